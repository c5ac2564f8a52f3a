using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moqsoa.Metrics;

/// <summary>
/// Estimates the volume of boxes that share one corner from how far rays out of that corner run inside them.
/// A ray stands for a thin cone, which a box that it leaves at length t fills in proportion to t^M. Unlike
/// a point that hits or misses, every ray tells something, however small the volume. The rays are a fixed quasi-random
/// sequence, and each has a lane of its own, so the vector width changes no result.
/// </summary>
internal sealed class RayEstimate
{
    private const int Bundle = 64;
    private const int PilotBundles = 16;
    private const double NearlyFull = 0.8;

    private readonly int dimension;
    private readonly uint[] increments;
    private readonly uint[] phases;
    private readonly Quad[] inverses;
    private readonly float longest;
    private readonly float[] largestFills = new float[Bundle];
    private readonly float[] totalFills = new float[Bundle];

    public RayEstimate(int dimension)
    {
        // Richtmyer's sequence: coordinate m of ray i is i sqrt(prime m), from a seeded start, modulo 1.
        var primes = Enumerable.InfiniteSequence(2, 1).Where(n => Enumerable.Range(2, (int)Math.Sqrt(n) - 1).All(factor => n % factor != 0));
        var random = new RandomSource(1);
        this.dimension = dimension;
        increments = [.. primes.Take(dimension).Select(prime => (uint)(Math.Sqrt(prime) % 1 * (1L << 32)) | 1)];
        phases = Array.ConvertAll(increments, _ => (uint)random.NextBits());
        inverses = new Quad[dimension];

        // No fill may overflow a float.
        longest = (float)PortableMath.Pow(2, 100.0 / dimension);
    }

    /// <summary>The volume of boxes given by their sides, row after row, from about <paramref name="samples"/> rays.</summary>
    public double Volume(ReadOnlySpan<double> boxes, int samples)
    {
        var (min, hull) = (new double[dimension], new double[dimension]);
        Geometry.Bounds(boxes, min, hull);
        var sides = new float[boxes.Length];
        for (var i = 0; i < sides.Length; i++)
            sides[i] = (float)Math.Max(boxes[i] / hull[i % dimension], 1e-20);

        var bundles = (samples + Bundle - 1) / Bundle;
        var share = AimAtHull(sides, PilotBundles) > NearlyFull ? AimAtHull(sides, bundles) : AimAtBoxes(sides, bundles);
        return hull.Aggregate(share, (volume, side) => volume * side);
    }

    /// <summary>Spreads the rays over the box that holds all others. The error vanishes as they fill it.</summary>
    private double AimAtHull(float[] sides, int bundles)
    {
        var hull = Enumerable.Repeat(1f, dimension).ToArray();
        var sum = 0.0;
        for (var bundle = 0; bundle < bundles; bundle++)
        {
            Cast(bundle, hull, sides);
            foreach (var fill in largestFills)
                sum += fill;
        }

        return sum / bundles / Bundle;
    }

    /// <summary>
    /// Gives each box rays by its volume, and discounts what several cover, as Karp and Luby do with points. The relative
    /// error is then the same however little of the hull is filled.
    /// </summary>
    private double AimAtBoxes(float[] sides, int bundles)
    {
        double[] volumes = [.. sides.Chunk(dimension).Select(box => box.Aggregate(1.0, (volume, side) => volume * side))];
        var volumePerBundle = volumes.Sum() / bundles;
        var (sum, next, owed) = (0.0, 0, 0.0);
        for (var box = 0; box < volumes.Length && volumePerBundle > 0; box++)
        {
            // Boxes too small for a bundle each take turns.
            var due = volumes[box] / volumePerBundle;
            var count = (int)Math.Round(due >= 1 ? due : owed += due);
            owed -= due >= 1 ? 0 : count;
            var weight = due >= 1 ? volumes[box] / count : volumePerBundle;
            for (var bundle = 0; bundle < count; bundle++)
            {
                Cast(next++, sides.AsSpan(box * dimension, dimension), sides);
                for (var ray = 0; ray < Bundle; ray++)
                    sum += weight * (largestFills[ray] / totalFills[ray]);
            }
        }

        return sum / Bundle;
    }

    /// <summary>Sends one bundle through the far faces of the target, and notes how the boxes fill each cone, where the target counts 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cast(int bundle, ReadOnlySpan<float> target, ReadOnlySpan<float> sides)
    {
        var columns = inverses.AsSpan();
        for (var first = 0; first < Bundle; first += Quad.Lanes)
        {
            Aim(bundle * Bundle + first, target);
            Quad largest = default, total = default;
            for (var start = 0; start < sides.Length; start += columns.Length)
            {
                var length = new Quad(longest);
                var box = sides.Slice(start, columns.Length);
                for (var m = 0; m < columns.Length; m++)
                    length = Quad.Min(length, new Quad(box[m]) * columns[m]);

                var fill = length;
                for (var bit = BitOperations.Log2((uint)dimension) - 1; bit >= 0; bit--)
                {
                    fill *= fill;
                    if ((dimension >> bit & 1) != 0)
                        fill *= length;
                }

                largest = Quad.Max(largest, fill);
                total += fill;
            }

            MemoryMarshal.Cast<float, Quad>(largestFills.AsSpan(first))[0] = largest;
            MemoryMarshal.Cast<float, Quad>(totalFills.AsSpan(first))[0] = total;
        }
    }

    /// <summary>Each ray passes through a uniform point of the target. Its coordinates are stored inverted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Aim(int firstRay, ReadOnlySpan<float> target)
    {
        var columns = MemoryMarshal.Cast<Quad, Vector<float>>(inverses.AsSpan());
        for (var v = 0; v < Quad.Vectors; v++)
        {
            var ray = Vector<uint>.Indices + new Vector<uint>((uint)(firstRay + v * Vector<float>.Count));
            var largest = Vector<float>.Zero;
            for (var m = 0; m < dimension; m++)
            {
                // Folding at the sign keeps the coordinate continuous where the sequence wraps, which speeds convergence.
                var wrapped = Vector.AsVectorInt32(ray * increments[m] + new Vector<uint>(phases[m])) | Vector<int>.One;
                largest = Vector.MaxNative(largest, columns[m * Quad.Vectors + v] = Vector.Abs(Vector.ConvertToSingle(wrapped)));
            }

            for (var m = 0; m < dimension; m++)
                columns[m * Quad.Vectors + v] = largest / (columns[m * Quad.Vectors + v] * target[m]);
        }
    }
}
