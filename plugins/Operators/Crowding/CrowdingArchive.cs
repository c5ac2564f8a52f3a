namespace Moqsoa.Operators;

[Component("crowding", "Drops the member with the smallest crowding distance, one at a time.")]
public sealed class CrowdingArchive(CrowdingArchive.Settings settings) : BoundedArchive(settings.Size)
{
    private readonly IndexSorter sorter = new();
    private readonly Scratch<(int Before, int After)> chains = new();
    private readonly Scratch<double> scaled = new();
    private readonly Scratch<double> distances = new();

    public sealed record Settings([Setting("The most members; the algorithm's population by default.", Min = 1, Max = 1_000_000)] int? Size = null);

    /// <summary>Members are chained in the order of each objective, so a removal only changes its neighbours' distances.</summary>
    protected override void Trim(Population members, int capacity, IRun run)
    {
        var width = run.Space.ObjectiveCount;
        var rows = scaled.Take(members.Count * width);
        Geometry.ScaleToUnit(members.AllObjectives, width, rows);
        var links = chains.Take(rows.Length);
        for (var m = 0; m < width; m++)
        {
            var order = sorter.Order(rows, width, m);
            for (var k = 0; k < order.Length; k++)
                links[order[k] * width + m] = (k > 0 ? order[k - 1] : -1, k + 1 < order.Length ? order[k + 1] : -1);
        }

        var distance = distances.Take(members.Count);
        for (var i = 0; i < distance.Length; i++)
            distance[i] = Distance(rows, links, width, i);
        for (var excess = members.Count - capacity; excess > 0; excess--)
        {
            var worst = 0;
            for (var i = 1; i < distance.Length; i++)
                worst = distance[i] < distance[worst] ? i : worst;
            distance[worst] = double.PositiveInfinity;
            Unlink(rows, links, width, worst, distance);
        }

        for (var i = distance.Length - 1; i >= 0; i--)
        {
            if (distance[i] == double.PositiveInfinity)
                members.SwapRemove(i);
        }
    }

    /// <summary>An end of a chain gets the largest finite distance; infinity marks a removed member.</summary>
    private static double Distance(ReadOnlySpan<double> rows, ReadOnlySpan<(int Before, int After)> links, int width, int member)
    {
        var sum = 0.0;
        for (var m = 0; m < width; m++)
        {
            var (before, after) = links[member * width + m];
            if (before < 0 || after < 0)
                return double.MaxValue;
            sum += rows[after * width + m] - rows[before * width + m];
        }

        return sum;
    }

    private static void Unlink(ReadOnlySpan<double> rows, Span<(int Before, int After)> links, int width, int member, Span<double> distance)
    {
        for (var m = 0; m < width; m++)
        {
            var (before, after) = links[member * width + m];
            if (before >= 0)
            {
                links[before * width + m].After = after;
                distance[before] = Distance(rows, links, width, before);
            }

            if (after >= 0)
            {
                links[after * width + m].Before = before;
                distance[after] = Distance(rows, links, width, after);
            }
        }
    }
}
