namespace Moqsoa.Metrics;

[Component("igd", "The mean distance from each point of the reference front to the nearest solution.")]
public sealed class Igd : IMetric
{
    public bool NeedsReferenceFront => true;

    public Score Measure(PointSet front, MetricContext context) => Nearest.MeanRoot<SquaredDistance>(context.ReferenceFront, front);
}
