namespace Moqsoa.Operators;

/// <summary>Cycle crossover (CX).</summary>
[Component("cycle", "Cycle crossover of permutations: keeps the parents' places. For assignments.")]
[Citation(
    "Oliver, I. M. and Smith, D. J. and Holland, J. R. C.",
    "A study of permutation crossover operators on the traveling salesman problem",
    1987, Proceedings = "Second International Conference on Genetic Algorithms", Pages = "224-230")]
public sealed class CycleCrossover(CycleCrossover.Settings settings)
    : GroupCrossover(VariableKind.Permutation, settings.Probability)
{
    private readonly PermutationCrossovers crossovers = new();

    public sealed record Settings([Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1);

    protected override void Cross(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random) =>
        crossovers.Cycle(group, x, mate, random);
}
