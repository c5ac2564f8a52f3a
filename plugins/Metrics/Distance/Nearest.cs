using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moqsoa.Metrics;

/// <summary>A way to measure the gap from an origin to a target, one coordinate at a time.</summary>
internal interface IGap
{
    static virtual double Start => 0;

    /// <summary>Takes in one coordinate, by which the target exceeds the origin.</summary>
    static abstract Vector<double> Add(Vector<double> total, Vector<double> excess);
}

internal readonly struct SquaredDistance : IGap
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Add(Vector<double> total, Vector<double> excess) => total + excess * excess;
}

internal readonly struct SquaredExcess : IGap
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Add(Vector<double> total, Vector<double> excess) => SquaredDistance.Add(total, Vector.MaxNative(excess, Vector<double>.Zero));
}

internal readonly struct LargestExcess : IGap
{
    public static double Start => double.NegativeInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Add(Vector<double> total, Vector<double> excess) => Vector.MaxNative(total, excess);
}

/// <summary>Finds each origin's nearest target. Every origin has a lane of its own, so the vector width changes no result.</summary>
internal static class Nearest
{
    private const int Vectors = 4;

    public static Score MeanRoot<TGap>(PointSet origins, PointSet targets)
        where TGap : IGap
    {
        var gaps = Gaps<TGap>(origins, targets);
        foreach (ref var gap in gaps)
            gap = Math.Sqrt(gap);
        return new Score(PortableMath.Sum(gaps) / gaps.Length);
    }

    /// <summary>The smallest gap of each origin; none if either set is empty.</summary>
    public static Span<double> Gaps<TGap>(PointSet origins, PointSet targets)
        where TGap : IGap
    {
        if (origins.Count == 0 || targets.Count == 0)
            return [];
        if (origins.Dimension != targets.Dimension)
            throw new ArgumentException($"Points with {origins.Dimension} objectives cannot be compared with points that have {targets.Dimension}.");

        var (width, lanes) = (origins.Dimension, Vectors * Vector<double>.Count);
        var gaps = new double[origins.Count + lanes];
        Span<double> columns = new double[width * lanes];
        for (var start = 0; start < origins.Count; start += lanes)
        {
            var rows = origins.Values.Slice(start * width, Math.Min(lanes, origins.Count - start) * width);
            for (var m = 0; m < width; m++)
            {
                for (int source = m, target = m * lanes; source < rows.Length; source += width)
                    columns[target++] = rows[source];
            }

            Scan<TGap>(MemoryMarshal.Cast<double, Vector<double>>(columns), targets.Values, MemoryMarshal.Cast<double, Vector<double>>(gaps.AsSpan(start)));
        }

        return gaps.AsSpan(0, origins.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scan<TGap>(Span<Vector<double>> columns, ReadOnlySpan<double> targets, Span<Vector<double>> gaps)
        where TGap : IGap
    {
        Vector<double> leastA = new(double.PositiveInfinity), leastB = leastA, leastC = leastA, leastD = leastA;
        for (var next = 0; next < targets.Length;)
        {
            Vector<double> a = new(TGap.Start), b = a, c = a, d = a;
            for (var column = 0; column < columns.Length; column += Vectors)
            {
                var target = new Vector<double>(targets[next++]);
                ref var origin = ref columns[column];
                a = TGap.Add(a, target - origin);
                b = TGap.Add(b, target - Unsafe.Add(ref origin, 1));
                c = TGap.Add(c, target - Unsafe.Add(ref origin, 2));
                d = TGap.Add(d, target - Unsafe.Add(ref origin, 3));
            }

            (leastA, leastB) = (Vector.MinNative(leastA, a), Vector.MinNative(leastB, b));
            (leastC, leastD) = (Vector.MinNative(leastC, c), Vector.MinNative(leastD, d));
        }

        (gaps[0], gaps[1], gaps[2], gaps[3]) = (leastA, leastB, leastC, leastD);
    }
}
