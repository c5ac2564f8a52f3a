namespace Moqsoa.Toolkit;

/// <summary>
/// The marginal likelihood of a Gaussian process, at its most likely constant mean and signal variance (Rasmussen and
/// Williams, 2006, section 5.4). Each method works on the points that the kernel has factorised.
/// </summary>
internal sealed class MarginalLikelihood(MaternKernel kernel, int variables)
{
    /// <summary>A constant output keeps this much variance, so that predictions have a scale.</summary>
    private const double LeastVariance = 1e-12;

    private readonly Scratch<Lanes> rowBuffer = new();
    private readonly Scratch<double> warpedBuffer = new();
    private readonly Scratch<double> onesBuffer = new();
    private readonly Scratch<double> residualBuffer = new();
    private readonly Lanes[] derivativeSums = new Lanes[variables];
    private int valueCount;

    public OutputWarp Warp { get; private set; }

    public double Mean { get; private set; }

    public double Variance { get; private set; }

    /// <summary>The solution u of L u = y - mean, for the warped values y.</summary>
    public ReadOnlySpan<double> Residuals => residualBuffer.Take(valueCount);

    /// <summary>Takes the most likely of the warps, and returns the negative log likelihood with it.</summary>
    public double Maximize(ReadOnlySpan<double> values, IReadOnlyList<OutputWarp> warps)
    {
        valueCount = values.Length;
        var rows = rowBuffer.Take(values.Length);
        var warped = warpedBuffer.Take(values.Length);
        var ones = onesBuffer.Take(values.Length);
        Span<double> logSlopes = stackalloc double[Lanes.Count];
        var lowest = double.PositiveInfinity;

        // Lane 0 solves for a column of ones, which gives the mean, and each other lane for one warp.
        for (var first = 0; first < warps.Count; first += Lanes.Count - 1)
        {
            var count = Math.Min(Lanes.Count - 1, warps.Count - first);
            rows.Clear();
            SetLane(rows, 0, onesBuffer.Filled(values.Length, 1));
            for (var k = 0; k < count; k++)
            {
                warps[first + k].Apply(values, warped);
                logSlopes[k] = warps[first + k].MeanLogSlope(warped);
                SetLane(rows, k + 1, warped);
            }

            kernel.Factor.SolveLower(rows);
            GetLane(rows, 0, ones);
            for (var k = 0; k < count; k++)
            {
                GetLane(rows, k + 1, warped);
                var (mean, variance) = RemoveMean(warped, ones);
                var cost = values.Length * (0.5 * PortableMath.Log(variance) - logSlopes[k]);
                if (cost < lowest || first + k == 0)
                {
                    (lowest, Warp, Mean, Variance) = (cost, warps[first + k], mean, variance);
                    warped.CopyTo(residualBuffer.Take(values.Length));
                }
            }
        }

        return lowest + 0.5 * kernel.Factor.LogDeterminant();
    }

    /// <summary>
    /// The gradient of what <see cref="Maximize"/> last returned, by each log length scale and then by the log nugget.
    /// Each is half the sum of the entries of W * dK, where W = inverse(K) - a a' / variance and K a = y - mean.
    /// </summary>
    public void Gradient(ReadOnlySpan<double> points, Span<double> gradient)
    {
        var rows = rowBuffer.Take(valueCount);
        var weights = warpedBuffer.Take(valueCount);
        rows.Clear();
        SetLane(rows, 0, Residuals);
        kernel.Factor.SolveUpper(rows);
        GetLane(rows, 0, weights);

        gradient.Clear();
        for (var first = 0; first < valueCount; first += Lanes.Count)
        {
            var count = Math.Min(Lanes.Count, valueCount - first);
            LowerColumnsOfW(rows, weights, first, count);
            for (var lane = 0; lane < count; lane++)
                gradient[^1] += 0.5 * kernel.Nugget * Lanes.Numbers(rows, first + lane)[lane];
            var block = points.Slice(first * variables, count * variables);
            kernel.SumDerivatives(block, first, rows[first..], derivativeSums);
            for (var j = 0; j < variables; j++)
            {
                foreach (var sum in Lanes.Numbers(derivativeSums, j)[..count])
                    gradient[j] += sum;
            }
        }
    }

    private static (double Mean, double Variance) RemoveMean(Span<double> solved, ReadOnlySpan<double> solvedOnes)
    {
        var mean = Geometry.Dot(solved, solvedOnes) / Geometry.Dot(solvedOnes, solvedOnes);
        for (var i = 0; i < solved.Length; i++)
            solved[i] -= mean * solvedOnes[i];
        return (mean, Math.Max(LeastVariance, Geometry.Dot(solved, solved) / solved.Length));
    }

    private static void SetLane(Span<Lanes> rows, int lane, ReadOnlySpan<double> values)
    {
        for (var i = 0; i < values.Length; i++)
            Lanes.Numbers(rows, i)[lane] = values[i];
    }

    private static void GetLane(Span<Lanes> rows, int lane, Span<double> values)
    {
        for (var i = 0; i < values.Length; i++)
            values[i] = Lanes.Numbers(rows, i)[lane];
    }

    /// <summary>
    /// Writes <paramref name="count"/> columns of W, from column <paramref name="first"/> on, each to a lane. W is
    /// symmetric, so the entries above its diagonal are set to 0 and not counted.
    /// </summary>
    private void LowerColumnsOfW(Span<Lanes> rows, ReadOnlySpan<double> weights, int first, int count)
    {
        Span<Lanes> ownWeights = [default];
        rows[first..].Clear();
        for (var lane = 0; lane < count; lane++)
        {
            Lanes.Numbers(rows, first + lane)[lane] = 1;
            Lanes.Numbers(ownWeights, 0)[lane] = -weights[first + lane] / Variance;
        }

        kernel.Factor.SolveLower(rows, first);
        kernel.Factor.SolveUpper(rows, first);
        for (var i = first; i < rows.Length; i++)
            rows[i].AddProduct(ownWeights[0], weights[i]);
        for (var lane = 0; lane < count; lane++)
            Lanes.Numbers(rows, first + lane)[(lane + 1)..].Clear();
    }
}
