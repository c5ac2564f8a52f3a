using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Scoring;
using Moqsoa.Toolkit;

namespace Moqsoa.Analysis.Picking;

/// <summary>
/// The non-dominated designs of many runs, without duplicates and in the order in which they were given. Its memory
/// is bounded however many runs there are.
/// </summary>
internal sealed class DesignPool
{
    private const int MinAddedBetweenReductions = 10_000;

    /// <summary>Whenever more than <paramref name="maxDesigns"/> designs are non-dominated, they are thinned.</summary>
    public DesignPool(
        IEnumerable<Design> designs,
        ProblemInfo problem,
        int maxDesigns = GridThinner.MaxPooledPoints,
        Penalties? penalties = null)
    {
        var reduceAt = MinAddedBetweenReductions;
        foreach (var design in designs)
        {
            Designs.Add(design);
            if (Designs.Count < reduceAt)
                continue;
            Reduce(problem, maxDesigns);

            // Letting the list double keeps the sorts few. The second term bounds the memory once the list is long.
            reduceAt = Math.Min(2 * Designs.Count, maxDesigns + Designs.Count / 2) + MinAddedBetweenReductions;
        }

        Reduce(problem, maxDesigns);
        if (penalties is { Found.Count: > 0 })
        {
            var resistant = DominanceResistance.Find(Design.Objectives(Designs, problem, minimized: true), penalties);
            Designs = [.. Designs.Where((_, i) => !resistant.Contains(i))];
        }
    }

    public List<Design> Designs { get; private set; } = [];

    /// <summary>A sentence that says that there were too many designs to keep, or null if all are here.</summary>
    public string? ThinningNote { get; private set; }

    /// <summary>Reads one front at a time, and leaves out the designs that have a penalty value.</summary>
    public static IEnumerable<Design> Read(
        ResultsFolder folder, ProblemInfo problem, IEnumerable<RunKey> runs, Penalties penalties)
    {
        var columns = problem.Objectives.Count + problem.Constraints.Count + problem.Variables.Count;
        foreach (var run in runs)
        {
            var front = FrontFiles.Read(folder.StandIns.Newest(folder.Front(run)), problem, columns);
            for (var i = 0; i < front.Count; i++)
            {
                var values = new double[columns];
                values.AsSpan().Fill(double.NaN);
                front[i].CopyTo(values);
                var design = new Design(run, values);
                if (!design.HasPenalty(penalties, problem))
                    yield return design;
            }
        }
    }

    private static List<Design> DistinctNonDominated(List<Design> designs, ProblemInfo problem)
    {
        if (designs.Count == 0)
            return designs;
        var objectives = Design.Objectives(designs, problem, minimized: true);
        var fronts = new FrontSorter().Sort(objectives.Values, problem.Objectives.Count, needed: 1);
        var kept = new List<Design>();
        var seen = new HashSet<double[]>(new ValuesComparer());
        for (var i = 0; i < designs.Count; i++)
        {
            if (fronts[i] == 0 && seen.Add(designs[i].Values))
                kept.Add(designs[i]);
        }

        return kept;
    }

    private void Reduce(ProblemInfo problem, int maxDesigns)
    {
        Designs = DistinctNonDominated(Designs, problem);
        if (Designs.Count <= maxDesigns)
            return;
        var kept = GridThinner.Choose(Design.Objectives(Designs, problem, minimized: true), maxDesigns / 2);
        Designs = [.. kept.Select(i => Designs[i])];
        ThinningNote = $"They are an even spread of the more than {TextFormat.Whole(maxDesigns)} found.";
    }

    /// <summary>Compares arrays by their elements.</summary>
    private sealed class ValuesComparer : IEqualityComparer<double[]>
    {
        public bool Equals(double[]? x, double[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(double[] values)
        {
            var hash = 0;
            foreach (var value in values)
                hash = 31 * hash + value.GetHashCode();
            return hash;
        }
    }
}
