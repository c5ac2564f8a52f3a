namespace Moqsoa.Metrics;

/// <summary>Schott (1995), dividing by n - 1 as PlatEMO does. It is undefined for a single solution.</summary>
[Component("spacing", "The standard deviation of the Manhattan distance from each solution to its nearest neighbour.")]
public sealed class Spacing : IMetric
{
    private readonly IndexSorter sorter = new();

    public Score Measure(PointSet front, MetricContext context)
    {
        if (front.Count < 2)
            return new Score(double.NaN);

        var order = sorter.Order(front.Values, front.Dimension);
        var nearest = new double[front.Count];
        for (var k = 0; k < order.Length; k++)
            nearest[k] = Nearest(front, order, k, step: 1, Nearest(front, order, k, step: -1, double.PositiveInfinity));
        var mean = nearest.Average();
        return new Score(Math.Sqrt(nearest.Sum(distance => (distance - mean) * (distance - mean)) / (front.Count - 1)));
    }

    /// <summary>Walks along the first objective until that alone is as far as the best distance so far.</summary>
    private static double Nearest(PointSet front, ReadOnlySpan<int> order, int from, int step, double best)
    {
        var point = front[order[from]];
        for (var k = from + step; k >= 0 && k < order.Length; k += step)
        {
            var other = front[order[k]];
            var distance = Math.Abs(point[0] - other[0]);
            if (distance >= best)
                break;
            for (var m = 1; m < point.Length; m++)
                distance += Math.Abs(point[m] - other[m]);
            best = Math.Min(best, distance);
        }

        return best;
    }
}
