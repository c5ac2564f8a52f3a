namespace Moqsoa.Operators;

/// <summary>Inversion mutation.</summary>
[Component("inversion", "Reverses a section of a permutation: the 2-opt move.")]
public sealed class Inversion(Inversion.Settings settings)
    : GroupMutation(VariableKind.Permutation, settings.Probability, settings.Guided)
{
    private readonly PermutationMutations mutations = new();

    public sealed record Settings(
        [Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1,
        [Setting("Whether it joins two items that are neighbours in a mate.")] bool Guided = false);

    protected override void Move(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random) =>
        mutations.Invert(group, x, guide, random);
}
