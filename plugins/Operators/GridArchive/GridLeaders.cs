namespace Moqsoa.Operators;

public sealed record GridSettings([Setting(GridSettings.DivisionsSummary, Min = 1, Max = 100_000)] int? Divisions = null)
{
    public const string DivisionsSummary = "The cells along each objective; by default 100 for two objectives, 30 for three, 17 for four and 10 above.";
}

/// <summary>Section 3.2 of Wang et al. (2022).</summary>
[Component("grid-rank", "The member that is ahead of the most others on the grid, and then the least crowded.")]
public sealed class GridRankLeader(GridSettings settings) : ILeader
{
    private readonly Grid grid = new(settings.Divisions);
    private readonly Scratch<int> ranks = new();
    private readonly Scratch<int> counts = new();

    public int Choose(Population candidates, IRun run)
    {
        grid.Lay(candidates);
        var rank = ranks.Filled(candidates.Count, 0);
        for (var m = 0; m < run.Space.ObjectiveCount; m++)
        {
            var cells = grid.Cells(m);
            var fromCellOn = counts.Filled((settings.Divisions ?? Grid.DefaultDivisions(run.Space.ObjectiveCount)) + 1, 0);
            foreach (var cell in cells)
                fromCellOn[cell]++;
            for (var cell = fromCellOn.Length - 2; cell >= 0; cell--)
                fromCellOn[cell] += fromCellOn[cell + 1];
            for (var i = 0; i < rank.Length; i++)
                rank[i] += fromCellOn[cells[i] + 1];
        }

        return LeastCrowdedLeader.AmongHighest(rank, grid, run.Random);
    }
}

[Component("least-crowded", "The member with the fewest neighbours on the grid.")]
public sealed class LeastCrowdedLeader(GridSettings settings) : ILeader
{
    private readonly Grid grid = new(settings.Divisions);
    private readonly Scratch<int> ranks = new();

    public int Choose(Population candidates, IRun run)
    {
        grid.Lay(candidates);
        return AmongHighest(ranks.Filled(candidates.Count, 0), grid, run.Random);
    }

    /// <summary>The least crowded of the members with the highest rank; remaining ties are drawn at random.</summary>
    internal static int AmongHighest(ReadOnlySpan<int> rank, Grid grid, RandomSource random)
    {
        var highest = 0;
        foreach (var value in rank)
            highest = Math.Max(highest, value);
        var (chosen, lowest, ties) = (0, int.MaxValue, 0);
        for (var i = 0; i < rank.Length; i++)
        {
            if (rank[i] < highest || grid.Density(i) is var density && density > lowest)
                continue;
            (lowest, ties) = (density, density < lowest ? 1 : ties + 1);
            if (ties == 1 || random.NextIndex(ties) == 0)
                chosen = i;
        }

        return chosen;
    }
}
