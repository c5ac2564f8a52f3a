using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moqsoa.Operators;

/// <summary>
/// Estimates a point's share from rays that leave it toward the reference and end where another point dominates, after
/// Shang, Ishibuchi and Ni (2020). The share is in proportion to the sum of their lengths to the power M. All points get
/// the same rays for a whole run, so that a choice once made is not undone by chance.
/// </summary>
internal sealed class SampledContributions : IContributions
{
    private const int Vectors = 4;

    /// <summary>A multiple of the lanes in <see cref="Vectors"/> vectors on any machine.</summary>
    private const int Rays = 128;

    private readonly int objectives;
    private readonly float reference;
    private readonly float[] inverses;
    private readonly float[] lengths = new float[Rays];
    private readonly double[] powers = new double[Rays];
    private readonly Scratch<double> storage = new();
    private readonly Scratch<float> gapStorage = new();
    private int length;

    public SampledContributions(int objectives, double reference, RandomSource random)
    {
        (this.objectives, this.reference) = (objectives, (float)reference);
        inverses = new float[Rays * objectives];
        var direction = new double[objectives];
        var lanes = Vectors * Vector<float>.Count;
        for (var ray = 0; ray < Rays; ray++)
        {
            random.Fill(direction);
            var largest = direction.Max();
            for (var m = 0; m < objectives; m++)
                inverses[(ray / lanes * objectives + m) * lanes + ray % lanes] = (float)(largest / direction[m]);
        }
    }

    public void Load(ReadOnlySpan<double> rows) => rows.CopyTo(storage.Take(length = rows.Length));

    public void Remove(int point) => storage.Take(length)[point * objectives] = double.PositiveInfinity;

    public double Of(int point)
    {
        var gaps = Gaps(point);
        var columns = MemoryMarshal.Cast<float, Vector<float>>(inverses.AsSpan());
        var ends = MemoryMarshal.Cast<float, Vector<float>>(lengths.AsSpan());
        var own = storage.Take(length).Slice(point * objectives, objectives);
        for (var first = 0; first < ends.Length; first += Vectors)
            Cast(columns.Slice(first * objectives, Vectors * objectives), own, gaps, ends[first..]);

        for (var ray = 0; ray < Rays; ray++)
            powers[ray] = lengths[ray];
        PortableMath.Pow(powers, objectives);
        return PortableMath.Sum(powers);
    }

    /// <summary>By how much each other point that is left exceeds this one, row after row.</summary>
    private Span<float> Gaps(int point)
    {
        var rows = storage.Take(length);
        var own = rows.Slice(point * objectives, objectives);
        var gaps = gapStorage.Take(length);
        var count = 0;
        for (var start = 0; start < rows.Length; start += objectives)
        {
            if (start == point * objectives || rows[start] == double.PositiveInfinity)
                continue;
            for (var m = 0; m < own.Length; m++)
                gaps[count++] = (float)(rows[start + m] - own[m]);
        }

        return gaps[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cast(Span<Vector<float>> columns, ReadOnlySpan<double> own, ReadOnlySpan<float> gaps, Span<Vector<float>> ends)
    {
        for (var v = 0; v < Vectors; v++)
        {
            ends[v] = new Vector<float>(float.PositiveInfinity);
            for (var m = 0; m < own.Length; m++)
                ends[v] = Vector.MinNative(ends[v], columns[m * Vectors + v] * (reference - (float)own[m]));
        }

        var (endA, endB, endC, endD) = (ends[0], ends[1], ends[2], ends[3]);
        for (var start = 0; start < gaps.Length; start += own.Length)
        {
            var other = gaps.Slice(start, own.Length);
            Vector<float> a = default, b = default, c = default, d = default;
            for (var m = 0; m < other.Length; m++)
            {
                var gap = new Vector<float>(other[m]);
                ref var inverse = ref columns[m * Vectors];
                a = Vector.MaxNative(a, gap * inverse);
                b = Vector.MaxNative(b, gap * Unsafe.Add(ref inverse, 1));
                c = Vector.MaxNative(c, gap * Unsafe.Add(ref inverse, 2));
                d = Vector.MaxNative(d, gap * Unsafe.Add(ref inverse, 3));
            }

            (endA, endB, endC, endD) = (Vector.MinNative(endA, a), Vector.MinNative(endB, b), Vector.MinNative(endC, c), Vector.MinNative(endD, d));
        }

        (ends[0], ends[1], ends[2], ends[3]) = (endA, endB, endC, endD);
    }
}
