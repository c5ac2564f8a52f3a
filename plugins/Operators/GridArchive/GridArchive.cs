namespace Moqsoa.Operators;

/// <summary>Section 3.7 of Wang et al. (2022). The paper leaves ties open; here the member nearest to its neighbours goes.</summary>
[Component("grid", "Drops the member with the most neighbours on an adaptive grid.")]
public sealed class GridArchive(GridArchive.Settings settings) : BoundedArchive(settings.Size)
{
    private const int Removed = int.MinValue / 2;

    private readonly Grid grid = new(settings.Divisions);
    private readonly PointCloud cloud = new();
    private readonly Scratch<int> densities = new();
    private readonly Scratch<(double First, double Second)> gaps = new();

    public sealed record Settings(
        [Setting("The most members; the algorithm's population by default.", Min = 1, Max = 1_000_000)] int? Size = null,
        [Setting(GridSettings.DivisionsSummary, Min = 1, Max = 100_000)] int? Divisions = null);

    protected override void Trim(Population members, int capacity, IRun run)
    {
        grid.Lay(members);
        cloud.Load(members);
        var density = densities.Take(members.Count);
        var gap = gaps.Filled(members.Count, (double.NaN, double.NaN));
        for (var i = 0; i < density.Length; i++)
            density[i] = grid.Density(i);

        for (var excess = members.Count - capacity; excess > 0; excess--)
        {
            var worst = MostCrowded(density, gap);
            density[worst] = Removed;
            foreach (var neighbour in grid.Neighbours(worst))
                density[neighbour]--;
            cloud.Remove(worst);
        }

        for (var i = density.Length - 1; i >= 0; i--)
        {
            if (density[i] < 0)
                members.SwapRemove(i);
        }
    }

    /// <summary>Gaps only grow as members go, so an old one is a lower bound, and is measured again only if it could still win.</summary>
    private int MostCrowded(Span<int> density, Span<(double First, double Second)> gap)
    {
        var highest = 0;
        foreach (var value in density)
            highest = Math.Max(highest, value);
        var worst = density.IndexOf(highest);
        if (worst == density.LastIndexOf(highest))
            return worst;

        gap[worst] = cloud.TwoNearest(worst);
        for (var i = worst; density[(i + 1)..].IndexOf(highest) is >= 0 and var ahead;)
        {
            i += ahead + 1;
            if (gap[i].First > gap[worst].First)
                continue;
            gap[i] = cloud.TwoNearest(i);
            if (gap[i].First < gap[worst].First || (gap[i].First == gap[worst].First && gap[i].Second < gap[worst].Second))
                worst = i;
        }

        return worst;
    }
}
