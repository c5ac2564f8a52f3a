using System.Numerics;
using System.Runtime.InteropServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// Nearest-neighbour distances between objective vectors that are scaled to their ranges. The points are stored by
/// objective, so that one instruction works on the distances to several of them.
/// </summary>
public sealed class PointCloud
{
    private readonly Scratch<double> storage = new();
    private readonly Scratch<double> scaled = new();
    private readonly Scratch<double> distances = new();
    private int stride;
    private int objectiveCount;

    /// <summary>The number of points, removed ones included.</summary>
    public int Count { get; private set; }

    /// <summary>
    /// Takes the objectives of <paramref name="members"/>, each scaled from its range among them to [0, 1].
    /// </summary>
    public void Load(Population members)
    {
        Count = members.Count;
        objectiveCount = members.Space.ObjectiveCount;

        // Columns are padded to whole vectors, with points that are infinitely far away.
        stride = (Count + Vector<double>.Count - 1) & -Vector<double>.Count;
        var rows = scaled.Take(Count * objectiveCount);
        Geometry.ScaleToUnit(members.AllObjectives, objectiveCount, rows);
        var columns = storage.Filled(stride * objectiveCount, double.PositiveInfinity);
        for (var m = 0; m < objectiveCount; m++)
        {
            for (var i = 0; i < Count; i++)
                columns[m * stride + i] = rows[i * objectiveCount + m];
        }
    }

    /// <summary>A point's scaled objectives.</summary>
    public ReadOnlySpan<double> Point(int index) =>
        scaled.Take(Count * objectiveCount).Slice(index * objectiveCount, objectiveCount);

    /// <summary>Puts a point infinitely far from all others.</summary>
    public void Remove(int index) => storage.Take(stride * objectiveCount)[index] = double.PositiveInfinity;

    /// <summary>The squared distance from one point to each, valid until the next call.</summary>
    public Span<double> SquaredDistances(int from) => PaddedSquaredDistances(from)[..Count];

    /// <summary>
    /// The squared distances from a point to the nearest and second nearest other one; infinite where there is none.
    /// </summary>
    public (double First, double Second) TwoNearest(int from)
    {
        var all = PaddedSquaredDistances(from);
        all[from] = double.PositiveInfinity;

        // Each lane finds its own two smallest distances, and the lanes are merged afterwards.
        var firsts = new Vector<double>(double.PositiveInfinity);
        var seconds = firsts;
        for (var i = 0; i < all.Length; i += Vector<double>.Count)
        {
            var values = Vector.LoadUnsafe(ref all[i]);
            seconds = Vector.MinNative(seconds, Vector.MaxNative(firsts, values));
            firsts = Vector.MinNative(firsts, values);
        }

        var (first, second) = (double.PositiveInfinity, double.PositiveInfinity);
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            second = double.MinNative(double.MinNative(second, seconds[lane]), double.MaxNative(first, firsts[lane]));
            first = double.MinNative(first, firsts[lane]);
        }

        return (first, second);
    }

    private Span<double> PaddedSquaredDistances(int from)
    {
        var result = distances.Take(stride);
        var point = Point(from);
        ref var columns = ref MemoryMarshal.GetReference(storage.Take(stride * objectiveCount));
        ref var sums = ref MemoryMarshal.GetReference(result);

        // Two objectives are the usual case, and take one pass. Each further one takes another.
        var length = (nuint)stride;
        var yObjective = Math.Min(1, objectiveCount - 1);
        var yColumn = (nuint)yObjective * length;
        var (x, y) = (new Vector<double>(point[0]), new Vector<double>(point[yObjective]));
        for (nuint i = 0; i < length; i += (nuint)Vector<double>.Count)
        {
            var dx = Vector.LoadUnsafe(ref columns, i) - x;
            var dy = Vector.LoadUnsafe(ref columns, yColumn + i) - y;
            var squares = yObjective == 0 ? dx * dx : dx * dx + dy * dy;
            squares.StoreUnsafe(ref sums, i);
        }

        for (var m = 2; m < point.Length; m++)
        {
            var value = new Vector<double>(point[m]);
            for (nuint i = 0; i < length; i += (nuint)Vector<double>.Count)
            {
                var difference = Vector.LoadUnsafe(ref columns, (nuint)m * length + i) - value;
                (Vector.LoadUnsafe(ref sums, i) + difference * difference).StoreUnsafe(ref sums, i);
            }
        }

        return result;
    }
}
