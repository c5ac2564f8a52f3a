namespace Moqsoa.Operators;

/// <summary>Edge recombination crossover (ERX).</summary>
[Component("edge", "Edge recombination of permutations: keeps the parents' neighbours. For tours.")]
[Citation(
    "Whitley, Darrell and Starkweather, Timothy and Fuquay, D'Ann",
    "Scheduling problems and traveling salesmen: The genetic edge recombination operator",
    1989, Proceedings = "Third International Conference on Genetic Algorithms", Pages = "133-140")]
public sealed class EdgeCrossover(EdgeCrossover.Settings settings)
    : GroupCrossover(VariableKind.Permutation, settings.Probability)
{
    private readonly PermutationCrossovers crossovers = new();

    public sealed record Settings([Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1);

    protected override void Cross(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random) =>
        crossovers.Edge(group, x, mate, random);
}
