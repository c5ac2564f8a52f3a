namespace Moqsoa.Metrics;

[Component("hypervolume", "The volume that the solutions dominate, up to a reference point; estimated, and marked so, where exact is too slow.")]
public sealed class HypervolumeMetric(HypervolumeMetric.Settings settings) : IMetric
{
    private readonly Hypervolume exact = new();

    public enum Calculation
    {
        Auto,
        Exact,
        Estimate,
    }

    public bool HigherIsBetter => true;

    public bool NeedsReferencePoint => true;

    public Score Measure(PointSet front, MetricContext context)
    {
        double[] reference = [.. context.ReferencePoint];
        if (reference.Length != front.Dimension)
            throw new ArgumentException($"The reference point has {reference.Length} objectives, but the front has {front.Dimension}.", nameof(context));

        var boxes = settings.Method == Calculation.Exact ? [] : Boxes(front, reference);
        var mostExact = settings.Method == Calculation.Auto ? MostExactPoints(reference.Length) : 0;
        return boxes.Length / reference.Length <= mostExact
            ? new Score(exact.Measure(front.Values, reference))
            : new Score(new RayEstimate(reference.Length).Volume(boxes, settings.Samples), IsEstimate: true);
    }

    /// <summary>Size decides, never the clock, so that every machine gives the same score. Each limit takes under a second.</summary>
    private static int MostExactPoints(int objectives) => objectives switch
    {
        <= 3 => int.MaxValue,
        4 => 20_000,
        5 => 5_000,
        6 => 1_000,
        7 => 300,
        8 => 128,
        9 => 64,
        10 => 40,
        <= 12 => 28,
        <= 20 => 20,
        _ => 16,
    };

    /// <summary>The sides of the box between the reference and each point that lies below it.</summary>
    private static Span<double> Boxes(PointSet front, double[] reference)
    {
        var sides = new double[front.Values.Length];
        var length = 0;
        for (var i = 0; i < front.Count; i++)
        {
            var isBelow = true;
            for (var m = 0; m < reference.Length; m++)
                isBelow &= (sides[length + m] = reference[m] - front[i][m]) > 0;
            length += isBelow ? reference.Length : 0;
        }

        return sides.AsSpan(0, length);
    }

    public sealed record Settings(
        [Setting("Whether to be exact or to estimate; auto decides by the number of solutions and objectives.")] Calculation Method = Calculation.Auto,
        [Setting("The rays of an estimate. The default errs by under 0.1% on 100 solutions with 10 objectives.", Min = 1_000, Max = 1_000_000_000)] int Samples = 150_000);
}
