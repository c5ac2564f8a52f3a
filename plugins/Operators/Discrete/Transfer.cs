namespace Moqsoa.Operators;

/// <summary>Mutation of a list with a fixed sum.</summary>
[Component("transfer", "Moves an amount from one share to another, which keeps their sum.")]
public sealed class Transfer(Transfer.Settings settings)
    : GroupMutation(VariableKind.Share, settings.Probability, isGuided: false)
{
    public sealed record Settings([Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1);

    protected override void Move(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random) =>
        ShareOperators.Transfer(group, x, random);
}
