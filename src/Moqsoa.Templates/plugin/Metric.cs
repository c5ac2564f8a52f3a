using Moqsoa;
using Moqsoa.Toolkit;

namespace ProjectIdentifierPlugin;

[Component("component-name", "The diagonal of the box around a front; a larger one spans more.")]
public sealed class Metric : IMetric
{
    public bool HigherIsBetter => true;

    // Say true here to be given context.ReferenceFront.
    public bool NeedsReferenceFront => false;

    public Score Measure(PointSet front, MetricContext context)
    {
        var (min, max) = (new double[front.Dimension], new double[front.Dimension]);
        Geometry.Bounds(front.Values, min, max);
        return new Score(Math.Sqrt(Geometry.SquaredDistance(min, max)));
    }
}
