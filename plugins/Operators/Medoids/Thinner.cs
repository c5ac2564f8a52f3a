using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moqsoa.Operators;

/// <summary>Thins a non-dominated set evenly, keeping of two close members the one that is further ahead.</summary>
internal sealed class Thinner
{
    private readonly IndexSorter sorter = new();
    private readonly FrontSorter frontSorter = new();
    private readonly Scratch<double> rows = new();
    private readonly Scratch<double> storage = new();
    private readonly Scratch<int> kept = new();
    private readonly Scratch<int> nearestOfEach = new();
    private readonly PriorityQueue<int, double> closest = new();
    private int width;
    private int stride;

    public void Thin(Population members, int size)
    {
        width = members.Space.ObjectiveCount;
        DropStragglers(members, size);
        if (members.Count > size)
            DropCrowded(members, size);
    }

    /// <summary>
    /// A member that gains next to nothing in one objective for a great loss in another is not dominated, yet is of no use
    /// and distorts the scale. Slanting the objectives toward their sum makes it dominated.
    /// </summary>
    private void DropStragglers(Population members, int size)
    {
        var objectives = members.AllObjectives;
        var slanted = rows.Take(objectives.Length);
        for (var m = 0; m < width; m++)
        {
            var order = sorter.Order(objectives, width, m);
            var low = objectives[order[0] * width + m];
            var range = Math.Max(objectives[order[order.Length * 9 / 10] * width + m] - low, 0.01 * (objectives[order[^1] * width + m] - low));
            for (var i = m; i < objectives.Length; i += width)
                slanted[i] = range > 0 ? (objectives[i] - low) / range : 0;
        }

        var slant = Math.Clamp(0.001 * (width - 2) * (width - 2), 0.001, 0.01);
        for (var start = 0; start < slanted.Length; start += width)
        {
            var sum = PortableMath.Sum(slanted.Slice(start, width));
            foreach (ref var value in slanted.Slice(start, width))
                value += slant * sum;
        }

        var fronts = frontSorter.Sort(slanted, width, needed: 1);
        for (var i = fronts.Length - 1; i >= 0 && members.Count > size; i--)
        {
            if (fronts[i] > 0)
                members.SwapRemove(i);
        }
    }

    private void DropCrowded(Population members, int size)
    {
        var count = members.Count;
        var scaled = rows.Take(count * width);
        Geometry.ScaleToUnit(members.AllObjectives, width, scaled);
        var order = sorter.Order(scaled, width);

        // Column 0 keeps the first objective for the sweep; the others hold the point, or infinity once it is dropped.
        stride = (count + Vector<double>.Count - 1) & -Vector<double>.Count;
        var columns = storage.Filled(stride * (width + 1), double.PositiveInfinity);
        for (var k = 0; k < count; k++)
        {
            columns[k] = scaled[order[k] * width];
            for (var m = 0; m < width; m++)
                columns[(m + 1) * stride + k] = scaled[order[k] * width + m];
        }

        var nearest = nearestOfEach.Take(count);
        closest.Clear();
        for (var k = 0; k < count; k++)
            closest.Enqueue(k, Nearest(columns, k, out nearest[k]));
        for (var left = count; left > size;)
        {
            var k = closest.Dequeue();
            if (IsDropped(columns, k))
                continue;
            if (!IsDropped(columns, nearest[k]))
            {
                var loser = Lag(scaled.Slice(order[k] * width, width), scaled.Slice(order[nearest[k]] * width, width)) > 0 ? k : nearest[k];
                columns[stride + loser] = double.PositiveInfinity;
                left--;
            }

            if (!IsDropped(columns, k))
                closest.Enqueue(k, Nearest(columns, k, out nearest[k]));
        }

        var survivors = kept.Take(size);
        for (int k = 0, next = 0; k < count; k++)
        {
            if (!IsDropped(columns, k))
                survivors[next++] = order[k];
        }

        members.Keep(survivors);
    }

    /// <summary>Above 0 if the first point lies behind the second. A point at the best end of an objective is never behind.</summary>
    private static double Lag(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var lag = 0.0;
        for (var m = 0; m < first.Length; m++)
            lag += first[m] - second[m] + (second[m] == 0 ? 1 : 0) - (first[m] == 0 ? 1 : 0);
        return lag;
    }

    private bool IsDropped(ReadOnlySpan<double> columns, int k) => columns[stride + k] == double.PositiveInfinity;

    /// <summary>Searches outward in the order of the first objective, until that alone is further than the nearest so far.</summary>
    private double Nearest(Span<double> columns, int k, out int nearest)
    {
        var lanes = Vector<double>.Count;
        var best = double.PositiveInfinity;
        nearest = k;
        for (var start = k & -lanes; start < stride && Square(Math.Max(0, columns[start] - columns[k])) <= best; start += lanes)
            Examine(columns, k, start, ref best, ref nearest);
        for (var start = (k & -lanes) - lanes; start >= 0 && Square(columns[k] - columns[start + lanes - 1]) <= best; start -= lanes)
            Examine(columns, k, start, ref best, ref nearest);
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Examine(Span<double> columns, int k, int start, ref double best, ref int nearest)
    {
        var sum = Vector<double>.Zero;
        for (var column = stride; column < columns.Length; column += stride)
        {
            var step = Vector.LoadUnsafe(ref columns[column + start]) - new Vector<double>(columns[column + k]);
            sum += step * step;
        }

        if (!Vector.LessThanOrEqualAny(sum, new Vector<double>(best)))
            return;
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            if (start + lane != k && (sum[lane] < best || (sum[lane] == best && start + lane < nearest)))
                (best, nearest) = (sum[lane], start + lane);
        }
    }

    private static double Square(double value) => value * value;
}
