namespace Moqsoa.Operators;

/// <summary>
/// Thins one front by dropping, again and again, the member that adds least hypervolume, with each objective scaled to
/// the front's range. A removal can only raise the others' shares, so an old value is a lower bound, and only the member
/// at the head of the queue is ever measured again.
/// </summary>
internal sealed class LeastContributors(IRun run, double reference)
{
    public const string ReferenceSummary = "The reference point, where the front spans 0 to 1. A larger one favours the edges of the front.";
    public const double DefaultReference = 1.5;

    private const int MostExactObjectives = 4;

    private readonly IContributions contributions = run.Space.ObjectiveCount switch
    {
        2 => new PlaneContributions(reference),
        <= MostExactObjectives => new ExactContributions(run.Space.ObjectiveCount, reference),
        _ => new SampledContributions(run.Space.ObjectiveCount, reference, run.Random),
    };

    private readonly PriorityQueue<(int Point, int Removals), double> queue = new();
    private readonly IndexSorter sorter = new();
    private readonly Scratch<double> storage = new();

    /// <summary>Reorders <paramref name="front"/> so that it starts with the <paramref name="places"/> members that stay, in their order.</summary>
    public void Thin(Population population, Span<int> front, int places)
    {
        if (front.Length <= places)
            return;

        var order = Load(population, front);
        queue.Clear();
        for (var point = 0; point < order.Length; point++)
            queue.Enqueue((point, 0), contributions.Of(point));
        for (var removals = 0; queue.Count > places;)
        {
            var (point, measuredAt) = queue.Dequeue();
            if (measuredAt < removals && queue.TryPeek(out _, out var next) && contributions.Of(point) is var share && share > next)
            {
                queue.Enqueue((point, removals), share);
                continue;
            }

            contributions.Remove(point);
            front[order[point]] = -1;
            removals++;
        }

        var kept = 0;
        foreach (var member in front)
        {
            if (member >= 0)
                front[kept++] = member;
        }
    }

    /// <summary>Returns the position in the front of each point loaded.</summary>
    private Span<int> Load(Population population, ReadOnlySpan<int> front)
    {
        var width = population.Space.ObjectiveCount;
        var rows = storage.Take(front.Length * width);
        for (var i = 0; i < front.Length; i++)
            population.Objectives(front[i]).CopyTo(rows[(i * width)..]);
        var order = sorter.Order(rows, width, width - 1);
        for (var i = 0; i < front.Length; i++)
            population.Objectives(front[order[i]]).CopyTo(rows[(i * width)..]);
        Geometry.ScaleToUnit(rows, width, rows);
        contributions.Load(rows);
        return order;
    }
}
