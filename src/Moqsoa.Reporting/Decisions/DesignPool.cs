using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Reporting.Decisions;

/// <summary>Pools the fronts of many runs, in memory that grows with the result and not with their number.</summary>
internal static class DesignPool
{
    private const int FewestBetweenSifts = 10_000;

    public static IEnumerable<Design> Read(ResultsFolder folder, ProblemInfo problem, IEnumerable<RunKey> runs)
    {
        var width = problem.Objectives.Count + problem.Constraints.Count + problem.Variables.Count;
        foreach (var run in runs)
        {
            var front = FrontFiles.Read(folder.Front(run), problem, width);
            for (var i = 0; i < front.Count; i++)
            {
                var values = new double[width];
                values.AsSpan().Fill(double.NaN);
                front[i].CopyTo(values);
                yield return new Design(run, values);
            }
        }
    }

    /// <summary>The designs that no other dominates, each once, in their order.</summary>
    public static List<Design> Best(IEnumerable<Design> designs, ProblemInfo problem)
    {
        var (pool, limit) = (new List<Design>(), FewestBetweenSifts);
        foreach (var design in designs)
        {
            pool.Add(design);
            if (pool.Count < limit)
                continue;
            pool = Sift(pool, problem);
            limit = 2 * pool.Count + FewestBetweenSifts;
        }

        return Sift(pool, problem);
    }

    private static List<Design> Sift(List<Design> pool, ProblemInfo problem)
    {
        if (pool.Count == 0)
            return pool;
        var fronts = new FrontSorter().Sort(Design.Objectives(pool, problem, minimized: true).Values, problem.Objectives.Count, needed: 1);
        var (kept, seen) = (new List<Design>(), new HashSet<double[]>(new SameValues()));
        for (var i = 0; i < pool.Count; i++)
        {
            if (fronts[i] == 0 && seen.Add(pool[i].Values))
                kept.Add(pool[i]);
        }

        return kept;
    }

    private sealed class SameValues : IEqualityComparer<double[]>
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
