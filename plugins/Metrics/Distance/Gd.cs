namespace Moqsoa.Metrics;

[Component("gd", "The mean distance from each solution to the nearest point of the reference front.")]
public sealed class Gd : IMetric
{
    public bool NeedsReferenceFront => true;

    public Score Measure(PointSet front, MetricContext context) => Nearest.MeanRoot<SquaredDistance>(front, context.ReferenceFront);
}
