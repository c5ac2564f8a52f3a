using Moqsoa;

namespace NewGears;

[Role("ratio")]
public interface IRatio
{
    double Value { get; }
}

[Component("fixed-ratio", "Fills the slot that this plugin defines.")]
public sealed class FixedRatio(FixedRatio.Settings settings) : IRatio
{
    public sealed record Settings([Setting("The factor.", Min = 0, Max = 10)] double Value = 1);

    public double Value => settings.Value;
}

[Component("new-teeth", "What version 2 of the library says, times a ratio.")]
public sealed class NewTeeth(NewTeeth.Settings settings) : IMetric
{
    public sealed record Settings([Setting("Multiplies the teeth.", Default = "fixed-ratio")] IRatio Ratio);

    public Score Measure(PointSet front, MetricContext context) => new(Gears.Gear.CountTeeth() * settings.Ratio.Value);
}

[Component("blind-search", "Samples at random.")]
public sealed class BlindSearch : IAlgorithm
{
    public void Run(IRun run)
    {
        var (seen, sample) = (new Population(run.Space), new Population(run.Space, 1));
        do
        {
            run.Space.Sample(sample.Variables(0), run.Random);
            run.Evaluate(sample);
            seen.Add(sample);
        }
        while (run.Continue(seen));
    }
}
