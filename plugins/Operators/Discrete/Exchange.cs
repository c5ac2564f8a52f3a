namespace Moqsoa.Operators;

/// <summary>Exchange mutation of subsets.</summary>
[Component("exchange", "Exchanges a member of a subset for a number outside it.")]
public sealed class Exchange(Exchange.Settings settings)
    : GroupMutation(VariableKind.Subset, settings.Probability, settings.Guided)
{
    private readonly SubsetOperators subsets = new();

    public sealed record Settings(
        [Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1,
        [Setting("Whether the new member comes from a mate.")] bool Guided = false);

    protected override void Move(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random) =>
        subsets.Exchange(group, x, guide, random);
}
