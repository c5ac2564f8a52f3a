namespace Moqsoa.Toolkit;

/// <summary>
/// Gaussian process regression (kriging) with a Matérn 5/2 kernel and a length scale for each variable. The length
/// scales, the noise and a logarithmic warp of the output are those of the highest posterior density. Fitting n points
/// takes about n^3 / 6 steps, tuning fifty times that, and a prediction n^2 / 2.
/// </summary>
public sealed class GaussianProcess : ISurrogate
{
    private const int TuningSteps = 15;

    private readonly int variables;
    private readonly MaternKernel kernel;
    private readonly MarginalLikelihood likelihood;
    private readonly Prior lengthPrior;
    private readonly Prior nuggetPrior;

    /// <summary>The logarithms of the length scales, and last that of the nugget.</summary>
    private readonly double[] parameters;
    private bool isTuned;

    /// <summary>Makes a model of an output over the unit cube of this many variables.</summary>
    public GaussianProcess(int variables, bool isNoisy)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(variables);
        this.variables = variables;
        kernel = new MaternKernel(variables);
        likelihood = new MarginalLikelihood(kernel, variables);

        // Distances in a cube grow as the root of its dimension, and so must the lengths (Hvarfner et al., 2024).
        lengthPrior = new Prior(PortableMath.Log(0.7 * Math.Sqrt(variables)), Deviation: 1.5, Min: -4.5, Max: 7);

        // Even without noise there is a nugget, which takes up kinks and jumps that a smooth function cannot follow.
        nuggetPrior = isNoisy
            ? new Prior(Centre: -4, Deviation: 2, Min: -14, Max: 2)
            : new Prior(Centre: -14, Deviation: 4, Min: -25, Max: -1);
        parameters = [.. Enumerable.Repeat(lengthPrior.Centre, variables), nuggetPrior.Centre];
    }

    /// <inheritdoc/>
    public void Fit(ReadOnlySpan<double> points, ReadOnlySpan<double> values, bool tune)
    {
        ArgumentOutOfRangeException.ThrowIfZero(values.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(points.Length, values.Length * variables);
        var warps = OutputWarp.Candidates(values);

        // Tuning on equal values would drive the length scales to their limit, and make the uncertainty uniform.
        if ((tune || !isTuned) && values.Length > 2 && values.ContainsAnyExcept(values[0]))
            Tune(points, values, warps);
        Factorize(points);
        likelihood.Maximize(values, warps);
    }

    /// <inheritdoc/>
    public void Believe(ReadOnlySpan<double> point) => kernel.TryAppend(point);

    /// <inheritdoc/>
    public void Predict(ReadOnlySpan<double> points, Span<double> means, Span<double> deviations)
    {
        Span<Lanes> sums = [default, default];
        for (var first = 0; first < means.Length; first += Lanes.Count)
        {
            // With L v = k, the mean is v . u and the variance 1 - v . v. A believed point adds a 0 to u.
            var count = Math.Min(Lanes.Count, means.Length - first);
            var rows = kernel.Correlations(points.Slice(first * variables, count * variables), kernel.Count);
            kernel.Factor.SolveLower(rows);
            sums[0] = TriangularFactor.Combine(likelihood.Residuals, rows);
            sums[1] = default;
            foreach (ref var row in rows)
                sums[1].AddProduct(row, row);
            for (var lane = 0; lane < count; lane++)
            {
                means[first + lane] = likelihood.Mean + Lanes.Numbers(sums, 0)[lane];
                var unexplained = Math.Max(1 - Lanes.Numbers(sums, 1)[lane], 1e-15);
                deviations[first + lane] = Math.Sqrt(likelihood.Variance * unexplained);
            }
        }
    }

    /// <inheritdoc/>
    public double Warp(double value) => likelihood.Warp.Apply(value);

    /// <inheritdoc/>
    public double Unwarp(double prediction) => likelihood.Warp.Invert(prediction);

    /// <summary>
    /// Resilient propagation (Igel and Hüsken's iRprop-) from the last estimate. It uses only the signs of the
    /// gradient, so it needs no line search, and the rounding errors of a nearly singular matrix do not upset it.
    /// </summary>
    private void Tune(ReadOnlySpan<double> points, ReadOnlySpan<double> values, List<OutputWarp> warps)
    {
        var gradient = new double[parameters.Length];
        var lastSigns = new int[parameters.Length];
        double[] steps = [.. Enumerable.Repeat(0.3, variables), 1];
        double[] best = [.. parameters];
        var lowestCost = double.PositiveInfinity;
        for (var iteration = 0; iteration < TuningSteps; iteration++)
        {
            Factorize(points);
            var cost = likelihood.Maximize(values, warps);
            likelihood.Gradient(points, gradient);
            for (var j = 0; j < parameters.Length; j++)
            {
                var standardized = (parameters[j] - PriorOf(j).Centre) / PriorOf(j).Deviation;
                cost += 0.5 * standardized * standardized;
                gradient[j] += standardized / PriorOf(j).Deviation;
            }

            if (cost < lowestCost)
            {
                lowestCost = cost;
                parameters.CopyTo(best, 0);
            }

            for (var j = 0; j < parameters.Length; j++)
            {
                var sign = gradient[j].CompareTo(0);
                var agreement = sign * lastSigns[j];
                steps[j] *= agreement switch { > 0 => 1.3, < 0 => 0.5, _ => 1 };
                lastSigns[j] = agreement < 0 ? 0 : sign;
                parameters[j] = Math.Clamp(parameters[j] - lastSigns[j] * steps[j], PriorOf(j).Min, PriorOf(j).Max);
            }
        }

        best.CopyTo(parameters, 0);
        isTuned = true;
    }

    private void Factorize(ReadOnlySpan<double> points) =>
        kernel.Factorize(points, parameters, PortableMath.Exp(parameters[^1]));

    private Prior PriorOf(int parameter) => parameter < variables ? lengthPrior : nuggetPrior;

    /// <summary>A normal prior on the logarithm of a hyperparameter, cut off at its limits.</summary>
    private sealed record Prior(double Centre, double Deviation, double Min, double Max);
}
