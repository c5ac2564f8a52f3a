using System.Runtime.InteropServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// Epsilon box dominance (Laumanns, Thiele, Deb and Zitzler, 2002). A grid is laid over the objectives. A point is
/// dominated if another's box dominates its box, or if another in the same box is nearer to the box's best corner.
/// </summary>
/// <remarks>As an equality comparer, it treats two row numbers as equal if the rows lie in the same box.</remarks>
internal sealed class EpsilonBoxes : IEqualityComparer<int>
{
    private readonly int width;
    private readonly FrontSorter sorter = new();
    private readonly IndexSorter rowSorter = new();
    private readonly List<int> lastOrder = [];
    private readonly Scratch<double> boxBuffer = new();
    private readonly Scratch<double> distanceBuffer = new();
    private readonly Scratch<bool> isDominatedBuffer = new();

    /// <summary>The best row so far in each box. Looking up any row finds the best one in the same box.</summary>
    private readonly HashSet<int> bestInBox;

    public EpsilonBoxes(int objectiveCount)
    {
        width = objectiveCount;
        bestInBox = new HashSet<int>(this);
    }

    /// <summary>
    /// A value divided by the side of a box. A tiny side can make the quotient infinite, and its offset from the box's
    /// corner would then be NaN, so it is kept finite.
    /// </summary>
    public static double Coordinate(double value, double side) =>
        double.MinNative(double.MaxNative(value / side, double.MinValue), double.MaxValue);

    /// <summary>
    /// Whether each row of one Pareto front is dominated, valid until the next call. An objective whose side is 0 is
    /// not divided.
    /// </summary>
    public Span<bool> FindDominated(ReadOnlySpan<double> rows, ReadOnlySpan<double> origin, ReadOnlySpan<double> sides)
    {
        var boxes = boxBuffer.Take(rows.Length);
        var cornerDistances = distanceBuffer.Filled(rows.Length / width, 0);
        for (var m = 0; m < width; m++)
        {
            var (start, side) = (origin[m], sides[m]);
            for (int i = 0, k = m; i < cornerDistances.Length; i++, k += width)
            {
                var coordinate = side > 0 ? Coordinate(rows[k] - start, side) : 0;
                var corner = Math.Floor(coordinate);
                var offset = coordinate - corner;
                boxes[k] = corner;
                cornerDistances[i] += offset * offset;
            }
        }

        var isDominated = isDominatedBuffer.Filled(cornerDistances.Length, true);
        if (width == 2)
            KeepAlongCurve(OrderAlongCurve(rows), boxes, cornerDistances, isDominated);
        else
            KeepInFirstFront(boxes, cornerDistances, isDominated);
        return isDominated;
    }

    bool IEqualityComparer<int>.Equals(int first, int second) => Box(first).SequenceEqual(Box(second));

    int IEqualityComparer<int>.GetHashCode(int row)
    {
        var hash = default(HashCode);
        foreach (var coordinate in Box(row))
            hash.Add(coordinate);
        return hash.ToHashCode();
    }

    /// <summary>
    /// Along a front of two objectives, the first rises and the second falls. So the rows of a box follow each other,
    /// and a box is dominated only if the box before it is as low, or the one after it is as far left.
    /// </summary>
    private static void KeepAlongCurve(
        ReadOnlySpan<int> order, ReadOnlySpan<double> boxes, ReadOnlySpan<double> distances, Span<bool> isDominated)
    {
        var previousY = double.NaN;
        for (var k = 0; k < order.Length;)
        {
            var best = order[k];
            var (x, y) = (boxes[2 * best], boxes[2 * best + 1]);
            for (k++; k < order.Length && boxes[2 * order[k]] == x && boxes[2 * order[k] + 1] == y; k++)
            {
                if ((distances[order[k]], order[k]).CompareTo((distances[best], best)) < 0)
                    best = order[k];
            }

            isDominated[best] = previousY == y || (k < order.Length && boxes[2 * order[k]] == x);
            previousY = y;
        }
    }

    /// <summary>
    /// The rows by ascending first objective. An archive tries several grids on the same rows, so the last order often
    /// still holds.
    /// </summary>
    private Span<int> OrderAlongCurve(ReadOnlySpan<double> rows)
    {
        var holds = lastOrder.Count == rows.Length / 2;
        for (var k = 1; holds && k < lastOrder.Count; k++)
            holds = rows[2 * lastOrder[k - 1]] < rows[2 * lastOrder[k]];
        if (!holds)
        {
            lastOrder.Clear();
            lastOrder.AddRange(rowSorter.Order(rows, stride: 2));
        }

        return CollectionsMarshal.AsSpan(lastOrder);
    }

    private void KeepInFirstFront(ReadOnlySpan<double> boxes, ReadOnlySpan<double> distances, Span<bool> isDominated)
    {
        var fronts = sorter.Sort(boxes, width, needed: 1);
        bestInBox.Clear();
        for (var i = 0; i < isDominated.Length; i++)
        {
            if (fronts[i] > 0)
                continue;
            if (bestInBox.TryGetValue(i, out var best))
            {
                if (distances[best] <= distances[i])
                    continue;
                bestInBox.Remove(best);
                isDominated[best] = true;
            }

            bestInBox.Add(i);
            isDominated[i] = false;
        }
    }

    private Span<double> Box(int row) => boxBuffer.Take((row + 1) * width)[(row * width)..];
}
