using System.Numerics;
using System.Runtime.InteropServices;

namespace Moqsoa.Operators;

/// <summary>
/// Any number of Tchebycheff subproblems. Their directions are taken from a lattice that is large enough, each as far as
/// possible from those before it.
/// </summary>
internal sealed class Directions
{
    private readonly double[] inverses;
    private readonly double[] values;
    private readonly int stride;

    /// <summary>Weights are slanted as the objectives will be, which keeps each direction where it is and no weight near 0.</summary>
    public Directions(int size, int objectives, double slant)
    {
        var lattice = Lattice.Create(size, objectives);
        for (var request = 2L * size; lattice.Count < size; request *= 2)
            lattice = Lattice.Create((int)request, objectives);
        stride = (size + Vector<double>.Count - 1) & -Vector<double>.Count;
        inverses = new double[stride * objectives];
        values = new double[stride];
        var gaps = new double[lattice.Count];
        Array.Fill(gaps, double.PositiveInfinity);
        for (int i = 0, next = 0; i < size; i++)
        {
            var weights = lattice[next];
            for (var m = 0; m < objectives; m++)
                inverses[m * stride + i] = 1 / (weights[m] + slant);
            for (var j = 0; j < gaps.Length; j++)
                gaps[j] = Math.Min(gaps[j], Geometry.SquaredDistance(weights, lattice[j]));
            for (var j = 0; j < gaps.Length; j++)
                next = gaps[j] > gaps[next] ? j : next;
        }
    }

    /// <summary>A point's value in one subproblem; smaller is better.</summary>
    public double Value(ReadOnlySpan<double> point, int direction)
    {
        var value = double.NegativeInfinity;
        for (var m = 0; m < point.Length; m++)
            value = double.MaxNative(value, point[m] * inverses[m * stride + direction]);
        return value;
    }

    /// <summary>Of the subproblems in which a point is below <paramref name="toBeat"/>, the one that it suits best, or -1. NaN pads the last vector.</summary>
    public int BestImproved(ReadOnlySpan<double> point, ReadOnlySpan<double> toBeat)
    {
        var never = new Vector<double>(double.PositiveInfinity);
        var best = never;
        ref var inverse = ref MemoryMarshal.GetArrayDataReference(inverses);
        for (var i = 0; i < toBeat.Length; i += Vector<double>.Count)
        {
            var value = Vector.LoadUnsafe(ref inverse, (nuint)i) * point[0];
            for (var m = 1; m < point.Length; m++)
                value = Vector.MaxNative(value, Vector.LoadUnsafe(ref inverse, (nuint)(m * stride + i)) * point[m]);
            value = Vector.ConditionalSelect(Vector.LessThan(value, new Vector<double>(toBeat[i..])), value, never);
            value.StoreUnsafe(ref values[i]);
            best = Vector.MinNative(best, value);
        }

        var lowest = double.PositiveInfinity;
        for (var lane = 0; lane < Vector<double>.Count; lane++)
            lowest = double.MinNative(lowest, best[lane]);
        return lowest == double.PositiveInfinity ? -1 : Array.IndexOf(values, lowest);
    }
}
