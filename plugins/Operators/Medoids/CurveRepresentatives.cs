namespace Moqsoa.Operators;

/// <summary>
/// Chooses the members that best stand for a front of two objectives. Along a curve, both the distance to the nearest chosen
/// member and the hypervolume lost add up gap by gap, so dynamic programming finds the best choice.
/// </summary>
internal sealed class CurveRepresentatives
{
    private readonly int[] order;
    private readonly double[] xs;
    private readonly double[] ys;
    private readonly double[] weights;

    public CurveRepresentatives(Population members)
    {
        var scaled = new double[2 * members.Count];
        Geometry.ScaleToUnit(members.AllObjectives, 2, scaled);
        order = [.. new IndexSorter().Order(scaled, 2)];
        xs = Array.ConvertAll(order, member => scaled[2 * member]);
        ys = Array.ConvertAll(order, member => scaled[2 * member + 1]);

        // A member stands for the stretch of curve around it, but not for a break in the front.
        double[] steps = [.. Enumerable.Range(1, order.Length - 1).Select(i => Distance(i - 1, i))];
        var longest = 3 * steps.Order().ElementAt(steps.Length * 9 / 10);
        weights = new double[order.Length];
        for (var i = 0; i < steps.Length; i++)
        {
            weights[i] += Math.Min(steps[i], longest);
            weights[i + 1] += Math.Min(steps[i], longest);
        }
    }

    /// <summary>Both losses count relative to those of an evenly spaced choice.</summary>
    public int[] Choose(int size, double volumeWeight)
    {
        var count = order.Length;
        var (evenDistance, evenVolume) = (1e-300, 1e-300);
        for (int k = 0, from = -1; k <= size; k++)
        {
            var to = k == size ? count : (int)((k + 0.5) * count / size);
            var (distance, volume) = Losses(from, to);
            (evenDistance, evenVolume, from) = (evenDistance + distance, evenVolume + volume, to);
        }

        // Positions are shifted by one, so that 0 and count + 1 stand for the two ends.
        var reach = Math.Min(count + 1, 4 * count / size + 2);
        var costs = new double[(count + 2) * reach];
        for (var to = 1; to <= count + 1; to++)
        {
            for (var gap = 1; gap <= Math.Min(reach, to) && gap <= count; gap++)
            {
                var (distance, volume) = Losses(to - gap - 1, to - 1);
                costs[to * reach + gap - 1] = distance / evenDistance + volumeWeight * volume / evenVolume;
            }
        }

        return [.. CheapestPath(costs, reach, size + 1).Select(position => order[position - 1])];
    }

    /// <summary>The stops on the cheapest way from one end to the other in exactly <paramref name="hops"/> hops.</summary>
    private int[] CheapestPath(double[] costs, int reach, int hops)
    {
        var length = order.Length + 2;
        var (best, next) = (new double[length], new double[length]);
        var gaps = new int[hops * length];
        best.AsSpan(1).Fill(double.PositiveInfinity);
        for (var hop = 0; hop < hops; hop++, (best, next) = (next, best))
        {
            Array.Fill(next, double.PositiveInfinity);
            for (var to = Math.Max(hop + 1, length - 1 - (hops - 1 - hop) * reach); to <= Math.Min((hop + 1) * reach, length - hops + hop); to++)
            {
                var (lowest, lowestGap) = (double.PositiveInfinity, 1);
                for (var gap = 1; gap <= Math.Min(reach, to); gap++)
                {
                    if (best[to - gap] + costs[to * reach + gap - 1] is var cost && cost < lowest)
                        (lowest, lowestGap) = (cost, gap);
                }

                (next[to], gaps[hop * length + to]) = (lowest, lowestGap);
            }
        }

        var stops = new int[hops - 1];
        for (int hop = hops - 1, at = length - 1; hop > 0; hop--)
            stops[hop - 1] = at -= gaps[hop * length + at];
        return stops;
    }

    /// <summary>What is lost between two neighbours in the choice; -1 and the count stand for none on that side.</summary>
    private (double Distance, double Volume) Losses(int from, int to)
    {
        var (distance, volume) = (0.0, 0.0);
        var ceiling = from < 0 ? MedoidArchive.ReferencePoint : ys[from];
        for (var i = from + 1; i < to; i++)
        {
            distance += weights[i] * double.MinNative(from < 0 ? double.MaxValue : Distance(from, i), to == xs.Length ? double.MaxValue : Distance(i, to));
            volume += ((i + 1 < xs.Length ? xs[i + 1] : MedoidArchive.ReferencePoint) - xs[i]) * (ceiling - ys[i]);
        }

        return (distance, volume);
    }

    private double Distance(int a, int b) => Math.Sqrt((xs[a] - xs[b]) * (xs[a] - xs[b]) + (ys[a] - ys[b]) * (ys[a] - ys[b]));
}
