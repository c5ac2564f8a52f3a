using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Moqsoa.Problems;

/// <summary>
/// The distance terms of a UF problem with M objectives. Each variable x_j from j = M on deviates by y_j from its optimal
/// value, and counts toward objective (j - 1) mod M. A Deviate method sets the y_j; an Add method then adds their penalty
/// to the objectives. All arrays are padded to whole vectors, and the padding has no weight.
/// </summary>
internal sealed class Tails
{
    private readonly int first;
    private readonly int count;
    private readonly double[] values;
    private readonly double[] deviations;
    private readonly Waves waves;
    private readonly double[] frequencies;
    private readonly double[][] weights;

    public Tails(int variables, int objectives)
    {
        (first, count) = (objectives - 1, variables - objectives + 1);
        var step = Math.Max(Vector256<double>.Count, Vector<double>.Count);
        values = new double[(count + step - 1) / step * step];
        deviations = new double[values.Length];
        waves = new Waves(Table(j => j * Math.PI / variables));
        frequencies = Table(j => 20 * Math.PI / Math.Sqrt(j));
        weights = [.. Enumerable.Range(0, objectives).Select(objective =>
        {
            var member = Table(j => j <= variables && (j - 1) % objectives == objective ? 1 : 0);
            var weight = 2 / member.Sum();
            return Array.ConvertAll(member, value => value * weight);
        })];
    }

    /// <summary>One value for each j.</summary>
    public double[] Table(Func<int, double> entry) => [.. Enumerable.Range(first + 1, values.Length).Select(entry)];

    /// <summary>y_j = x_j - amplitude sin(angle + j pi / D).</summary>
    public void DeviateFromSine(ReadOnlySpan<double> x, double angle, double amplitude = 1)
    {
        x[first..].CopyTo(values);
        var optimum = waves.At(angle, amplitude);
        for (var i = 0; i < values.Length; i += Vector<double>.Count)
            (At(values, i) - optimum[i]).StoreUnsafe(ref deviations[i]);
    }

    /// <summary>y_j = x_j - optimum_j, where the optimum is as long as a <see cref="Table"/>.</summary>
    public void DeviateFrom(ReadOnlySpan<double> x, double[] optimum)
    {
        x[first..].CopyTo(values);
        for (var i = 0; i < values.Length; i += Vector<double>.Count)
            (At(values, i) - At(optimum, i)).StoreUnsafe(ref deviations[i]);
    }

    public void AddSquares(Span<double> objectives) => AddTwiceTheMeans(objectives, ofSquares: true);

    /// <summary>The penalty |y| / (1 + exp(2 |y|)), which fades far from the optimum.</summary>
    public void AddFading(Span<double> objectives)
    {
        for (var i = 0; i < deviations.Length; i += Vector<double>.Count)
        {
            var size = Vector.Abs(At(deviations, i));
            (size / (Vector<double>.One + PortableMath.Exp(size + size))).StoreUnsafe(ref deviations[i]);
        }

        AddTwiceTheMeans(objectives);
    }

    /// <summary>The penalty k y^2 - cos(2 k pi y) + 1.</summary>
    public void AddRipples(Span<double> objectives, double k)
    {
        for (var i = 0; i < deviations.Length; i += Vector<double>.Count)
        {
            var y = At(deviations, i);
            (y * y * k + (Vector<double>.One - PortableMath.Cos(y * (2 * k * Math.PI)))).StoreUnsafe(ref deviations[i]);
        }

        AddTwiceTheMeans(objectives);
    }

    /// <summary>The penalty 4 sum y^2 - 2 product cos(20 pi y_j / sqrt(j)) + 2.</summary>
    public void AddGriewank(Span<double> objectives)
    {
        for (var i = 0; i < deviations.Length; i += Vector<double>.Count)
        {
            var y = At(deviations, i);
            PortableMath.Cos(y * At(frequencies, i)).StoreUnsafe(ref values[i]);
            (y * y * 4).StoreUnsafe(ref deviations[i]);
        }

        AddTwiceTheMeans(objectives);
        for (var m = 0; m < objectives.Length; m++)
        {
            var (start, product) = ((m + 1) % objectives.Length, 1.0);
            for (var i = start; i < count; i += objectives.Length)
                product *= values[i];
            objectives[m] += weights[m][start] * (2 - 2 * product);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> At(double[] table, int index) => Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(table), (nuint)index);

    /// <summary>Always four lanes, so that the order of the additions is the same on every machine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTwiceTheMeans(Span<double> objectives, bool ofSquares = false)
    {
        ref var terms = ref MemoryMarshal.GetArrayDataReference(deviations);
        for (var m = 0; m < objectives.Length; m++)
        {
            ref var weight = ref MemoryMarshal.GetArrayDataReference(weights[m]);
            var lanes = Vector256<double>.Zero;
            for (nuint i = 0; i < (nuint)count; i += 4)
            {
                var term = Vector256.LoadUnsafe(ref terms, i);
                lanes += (ofSquares ? term * term : term) * Vector256.LoadUnsafe(ref weight, i);
            }

            var halves = lanes.GetLower() + lanes.GetUpper();
            objectives[m] += halves[0] + halves[1];
        }
    }
}
