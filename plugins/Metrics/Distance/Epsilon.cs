namespace Moqsoa.Metrics;

/// <summary>The additive epsilon indicator of Zitzler et al. (2003).</summary>
[Component("epsilon", "The least amount to take off every objective so that the solutions cover the reference front.")]
public sealed class Epsilon : IMetric
{
    public bool NeedsReferenceFront => true;

    public Score Measure(PointSet front, MetricContext context)
    {
        var gaps = Nearest.Gaps<LargestExcess>(context.ReferenceFront, front);
        return new Score(gaps.IsEmpty ? double.NaN : gaps.ToArray().Max());
    }
}
