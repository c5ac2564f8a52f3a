using System.Numerics;

namespace Moqsoa.Operators;

/// <summary>
/// Random scalarisation: the logarithm of the expected improvement of a Tchebycheff function, whose weights are drawn
/// anew for each design. Its cost grows only in proportion to the objectives.
/// </summary>
/// <remarks>
/// The function is below t if each objective is below its point on a ray from the ideal point. The objectives are
/// independent, so their chances multiply, and the expected improvement is the integral of that up to the front's best.
/// </remarks>
[Component("scalarized", "Expected improvement of a Tchebycheff function with random weights. For many objectives.")]
public sealed class Scalarized : IAcquisition
{
    /// <summary>The integral is taken in this many strips, each twice as wide as the one before.</summary>
    private const int Strips = 12;

    /// <summary>The ray starts this share of the front's extent below its best values, so they can improve.</summary>
    private const double Optimism = 0.05;

    private readonly double[] logWidths = new double[Strips];

    /// <summary>For each strip and objective, the warped value at the strip's middle.</summary>
    private double[] limits = [];
    private double[] leastDeviations = [];

    public void Prepare(PointSet front, ReadOnlySpan<double> reference, IReadOnlyList<ISurrogate> objectives, IRun run)
    {
        var width = front.Dimension;
        var (ideal, direction) = (new double[width], new double[width]);
        Geometry.Bounds(front.Values, ideal, direction);
        leastDeviations = new double[width];
        for (var m = 0; m < width; m++)
        {
            var extent = reference[m] - ideal[m];
            // Exponential numbers give weights that are uniform on the simplex.
            direction[m] = extent * (0.01 - PortableMath.Log(run.Random.NextDouble()));
            leastDeviations[m] = 1e-9 * (objectives[m].Warp(reference[m]) - objectives[m].Warp(ideal[m])) + 1e-100;
            ideal[m] -= Optimism * extent;
        }

        var best = Enumerable.Range(0, front.Count)
            .Min(point => Enumerable.Range(0, width).Max(m => (front[point][m] - ideal[m]) / direction[m]));
        limits = new double[Strips * width];

        // The strips run from the front's best value to three times as far below the ideal point.
        var (start, end) = (0.0, best / 512);
        for (var strip = 0; strip < Strips; strip++)
        {
            logWidths[strip] = PortableMath.Log((end - start) / best);
            for (var m = 0; m < width; m++)
                limits[strip * width + m] = objectives[m].Warp(ideal[m] + (best - (start + end) / 2) * direction[m]);
            (start, end) = (end, 2 * end);
        }
    }

    public void Score(ReadOnlySpan<double> means, ReadOnlySpan<double> deviations, Span<double> logScores)
    {
        var (count, width) = (logScores.Length, leastDeviations.Length);
        Span<Vector<double>> terms = stackalloc Vector<double>[Strips];
        for (var first = 0; first < count; first += Vector<double>.Count)
        {
            for (var strip = 0; strip < Strips; strip++)
                terms[strip] = new Vector<double>(logWidths[strip]);
            for (var m = 0; m < width; m++)
            {
                var mean = Vectors.Load(means, m, first, count);
                var deviation = Vector.Max(Vectors.Load(deviations, m, first, count), new(leastDeviations[m]));
                for (var strip = 0; strip < Strips; strip++)
                {
                    var z = (new Vector<double>(limits[strip * width + m]) - mean) / deviation;
                    terms[strip] += NormalDistribution.LogCdf(Vector.Clamp(z, new(-1e100), new(40)));
                }
            }

            Vectors.Store(LogSumExp(terms), logScores, first);
        }
    }

    private static Vector<double> LogSumExp(ReadOnlySpan<Vector<double>> terms)
    {
        var largest = terms[0];
        foreach (var term in terms)
            largest = Vector.Max(largest, term);
        var sum = Vector<double>.Zero;
        foreach (var term in terms)
            sum += PortableMath.Exp(term - largest);
        return largest + PortableMath.Log(sum);
    }
}
