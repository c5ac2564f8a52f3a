namespace Moqsoa.Operators;

/// <summary>Random respectful recombination of subsets of a fixed size.</summary>
[Component("subset-crossover", "Keeps the members that both parents have, and draws the rest from either.")]
public sealed class SubsetCrossover(SubsetCrossover.Settings settings)
    : GroupCrossover(VariableKind.Subset, settings.Probability)
{
    private readonly SubsetOperators subsets = new();

    public sealed record Settings([Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1);

    protected override void Cross(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random) =>
        subsets.Cross(group, x, mate, random);
}
