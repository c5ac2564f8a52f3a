using System.Globalization;

namespace Moqsoa.Operators;

[Component("epsilon", "Keeps one solution for each non-dominated box of a grid, which is as fine as the size allows.")]
public sealed class EpsilonArchive : IArchive
{
    private const double Coarsening = 1.05;
    private const double MostDivisions = 1e12;

    private readonly Settings settings;
    private readonly Scratch<int> storage = new();
    private ParetoSet set = null!;
    private EpsilonBoxes boxes = null!;
    private double[]? resolution;
    private double divisions;
    private int size;

    public EpsilonArchive(Settings settings)
    {
        this.settings = settings;
        foreach (var side in settings.Epsilon?.Where(side => side <= 0) ?? [])
            throw new SettingException("epsilon", string.Create(CultureInfo.InvariantCulture, $"epsilon must be above 0, but is {side}."));
    }

    public Population Members => set.Members;

    public void Start(IRun run, int size)
    {
        var objectives = run.Space.ObjectiveCount;
        divisions = this.size = settings.Size ?? size;
        (set, boxes) = (new ParetoSet(run.Space), new EpsilonBoxes(objectives));
        resolution = settings.Epsilon switch
        {
            null => null,
            [var side] => [.. Enumerable.Repeat(side, objectives)],
            var sides when sides.Count == objectives => [.. sides],
            var sides => throw new InputException($"The epsilon archive has {sides.Count} values of epsilon, but the problem has {objectives} objectives. Give one, or one for each."),
        };
    }

    public void Add(Population candidates, IRun run)
    {
        set.Add(candidates);
        if (resolution is not null)
            Drop(boxes.Losers(Members.AllObjectives, stackalloc double[resolution.Length], resolution), Members.Count);
        if (Members.Count > size)
            Thin();
    }

    /// <summary>Tries a slightly finer grid than last time, over the members' own range, and coarsens it until they fit.</summary>
    private void Thin()
    {
        var width = Members.Space.ObjectiveCount;
        Span<double> min = stackalloc double[width];
        Span<double> max = stackalloc double[width];
        Span<double> sides = stackalloc double[width];
        Geometry.Bounds(Members.AllObjectives, min, max);
        divisions = Math.Min(divisions * Coarsening * Coarsening, MostDivisions);
        while (Members.Count > size)
        {
            divisions /= Coarsening;
            for (var m = 0; m < width; m++)
                sides[m] = (max[m] - min[m]) / divisions;
            var losers = boxes.Losers(Members.AllObjectives, min, sides);
            if (size > width)
                SpareExtremes(losers, min);
            Drop(losers, Members.Count - size);
        }
    }

    /// <summary>Boxes cut off the flat ends of a front. Without this, the range and so the grid would shrink with every cut.</summary>
    private void SpareExtremes(Span<bool> losers, ReadOnlySpan<double> min)
    {
        for (var m = 0; m < min.Length; m++)
        {
            var best = 0;
            while (Members.Objectives(best)[m] != min[m])
                best++;
            losers[best] = false;
        }
    }

    /// <summary>Drops up to <paramref name="most"/> of the losers, the last first.</summary>
    private void Drop(ReadOnlySpan<bool> losers, int most)
    {
        var kept = storage.Take(losers.Length);
        var start = kept.Length;
        for (var i = losers.Length - 1; i >= 0; i--)
        {
            if (!losers[i] || most-- <= 0)
                kept[--start] = i;
        }

        if (start > 0)
            Members.Keep(kept[start..]);
    }

    public sealed record Settings(
        [Setting("The most members; by default the algorithm's population.", Min = 1, Max = 100_000)] int? Size = null,
        [Setting("The smallest box, in the objectives' own units: one side, or one for each objective. By default only the size limits the grid.")] IReadOnlyList<double>? Epsilon = null);
}
