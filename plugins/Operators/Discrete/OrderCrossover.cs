namespace Moqsoa.Operators;

/// <summary>Order crossover (OX).</summary>
[Component("order", "Order crossover of permutations: keeps a section, and the mate's order of the rest.")]
[Citation(
    "Davis, Lawrence", "Applying adaptive algorithms to epistatic domains",
    1985, Proceedings = "International Joint Conference on Artificial Intelligence", Pages = "162-164")]
public sealed class OrderCrossover(OrderCrossover.Settings settings)
    : GroupCrossover(VariableKind.Permutation, settings.Probability)
{
    private readonly PermutationCrossovers crossovers = new();

    public sealed record Settings([Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1);

    protected override void Cross(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random) =>
        crossovers.Order(group, x, mate, random);
}
