namespace Moqsoa.Operators;

/// <summary>Swap mutation.</summary>
[Component("swap", "Swaps two items of a permutation.")]
public sealed class Swap(Swap.Settings settings)
    : GroupMutation(VariableKind.Permutation, settings.Probability, settings.Guided)
{
    private readonly PermutationMutations mutations = new();

    public sealed record Settings(
        [Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1,
        [Setting("Whether one of the two items gets the place that it has in a mate.")] bool Guided = false);

    protected override void Move(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random) =>
        mutations.Swap(group, x, guide, random);
}
