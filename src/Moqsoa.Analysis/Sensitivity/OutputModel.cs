using Moqsoa.Toolkit;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>
/// A Gaussian process of one output, and the scale on which that is analysed. This is the output's own, unless the
/// process has warped it strongly: the few extreme values would then make up all of the variance.
/// </summary>
internal sealed class OutputModel
{
    /// <summary>A warp is strong if it is this many times as steep at one end of the values as at the other.</summary>
    private const double MinLogSlopeRatio = 10;

    private const int Folds = 5;

    /// <summary>A set this small gets twice the folds, as it cannot spare a fifth of its rows for testing.</summary>
    private const int MaxSmallCount = 60;

    private readonly TrainingSet data;
    private readonly bool isNoisy;
    private readonly GaussianProcess process;

    /// <summary>The values must not all be equal.</summary>
    public OutputModel(TrainingSet rows, bool isNoisy)
    {
        var (lowest, highest) = (rows.Values.Min(), rows.Values.Max());
        data = rows with { Values = Array.ConvertAll(rows.Values, value => (value - lowest) / (highest - lowest)) };
        this.isNoisy = isNoisy;
        process = Fit(data);

        const double Step = 1e-6;
        var slopeRatio = (process.Warp(Step) - process.Warp(0)) / (process.Warp(1) - process.Warp(1 - Step));
        IsLogScaled = Math.Max(slopeRatio, 1 / slopeRatio) >= MinLogSlopeRatio;
    }

    public bool IsLogScaled { get; }

    public int Count => data.Count;

    /// <summary>The mean at each point, on the scale of the analysis but for a positive factor and an offset.</summary>
    public double[] Predict(ReadOnlySpan<double> points)
    {
        var means = Predict(process, points).Means;
        return IsLogScaled ? means : Array.ConvertAll(means, process.Unwarp);
    }

    /// <summary>The share of the output's variance over these points that the model believes it knows.</summary>
    public double Certainty(ReadOnlySpan<double> points)
    {
        var (means, deviations) = Predict(process, points);
        var known = Moments.Variance(means);
        return known / (known + deviations.Average(deviation => deviation * deviation));
    }

    /// <summary>
    /// The coefficient of determination by k-fold cross-validation. Each fold tunes a new model, since length scales
    /// that have seen the held-out rows can explain even noise, given enough variables.
    /// </summary>
    public double CrossValidatedR2()
    {
        var scaled = IsLogScaled ? data with { Values = Array.ConvertAll(data.Values, process.Warp) } : data;
        var folds = Count <= MaxSmallCount ? 2 * Folds : Folds;
        var squaredErrors = 0.0;
        for (var fold = 0; fold < folds; fold++)
        {
            var isHeldOut = Enumerable.Range(0, Count).ToLookup(i => i % folds == fold);
            var model = Fit(scaled.Select([.. isHeldOut[false]]));
            var heldOut = scaled.Select([.. isHeldOut[true]]);
            var errors = Predict(model, heldOut.FlatPoints()).Means
                .Zip(heldOut.Values, (mean, value) => model.Unwarp(mean) - value);
            squaredErrors += errors.Sum(error => error * error);
        }

        return 1 - squaredErrors / Count / Moments.Variance(scaled.Values);
    }

    private GaussianProcess Fit(TrainingSet rows)
    {
        var model = new GaussianProcess(rows.Points[0].Length, isNoisy);
        model.Fit(rows.FlatPoints(), rows.Values, tune: true);
        return model;
    }

    private (double[] Means, double[] Deviations) Predict(GaussianProcess model, ReadOnlySpan<double> points)
    {
        var count = points.Length / data.Points[0].Length;
        var (means, deviations) = (new double[count], new double[count]);
        model.Predict(points, means, deviations);
        return (means, deviations);
    }
}
