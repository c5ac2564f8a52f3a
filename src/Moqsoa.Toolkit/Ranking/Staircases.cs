namespace Moqsoa.Toolkit;

/// <summary>
/// Sorts three objectives. Each front keeps the steps that its points so far form in the last two objectives, so one
/// binary search tells whether it dominates a point.
/// </summary>
internal sealed class Staircases
{
    private readonly Scratch<int> pending = new();
    private readonly Scratch<double> stepY = new();
    private readonly Scratch<double> stepZ = new();

    /// <summary>Peels off one front per pass over the points that are left.</summary>
    public void Sweep(ReadOnlySpan<double> rows, ReadOnlySpan<int> order, Span<int> fronts, int needed)
    {
        var left = pending.Take(order.Length);
        order.CopyTo(left);
        var front = 0;
        for (; !left.IsEmpty && front < needed; front++)
            left = left[..Peel(rows, left, fronts, front)];
        foreach (var point in left)
            fronts[point] = front;
    }

    private int Peel(ReadOnlySpan<double> rows, Span<int> points, Span<int> fronts, int front)
    {
        var ys = stepY.Take(points.Length + 1);
        var zs = stepZ.Take(points.Length + 1);
        var (steps, left) = (0, 0);
        var (lastX, lastY, lastZ) = (double.NaN, double.NaN, double.NaN);
        foreach (var point in points)
        {
            var (x, y, z) = (rows[3 * point], rows[3 * point + 1], rows[3 * point + 2]);
            fronts[point] = front;
            if (x == lastX && y == lastY && z == lastZ)
                continue;
            var place = Search.CountAtMost(ys[..steps], y);
            if (place > 0 && zs[place - 1] <= z)
            {
                points[left++] = point;
                continue;
            }

            var end = place;
            while (end < steps && zs[end] >= z)
                end++;
            if (end != place + 1)
            {
                ys[end..steps].CopyTo(ys[(place + 1)..]);
                zs[end..steps].CopyTo(zs[(place + 1)..]);
            }

            steps += place + 1 - end;
            (ys[place], zs[place]) = (y, z);
            (lastX, lastY, lastZ) = (x, y, z);
        }

        return left;
    }
}
