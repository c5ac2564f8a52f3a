using Moqsoa;

namespace OldGears;

[Component("old-teeth", "What version 1 of the library says.")]
public sealed class OldTeeth : IMetric
{
    public Score Measure(PointSet front, MetricContext context) => new(Gears.Gear.Teeth());
}
