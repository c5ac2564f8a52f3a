namespace Moqsoa.Operators;

/// <summary>Insertion (shift) mutation.</summary>
[Component("insertion", "Moves one item of a permutation, or a short run of them, elsewhere.")]
public sealed class Insertion(Insertion.Settings settings)
    : GroupMutation(VariableKind.Permutation, settings.Probability, settings.Guided)
{
    private readonly PermutationMutations mutations = new();

    public sealed record Settings(
        [Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1,
        [Setting("Whether the run goes behind the item that it follows in a mate.")] bool Guided = false,
        [Setting("The most items in the run.", Min = 1, Max = 1_000_000)] int Longest = 1);

    protected override void Move(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random) =>
        mutations.Insert(group, x, guide, settings.Longest, random);
}
