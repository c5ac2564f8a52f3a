namespace Moqsoa.Operators;

/// <summary>Uniform crossover.</summary>
[Component("uniform", "Uniform crossover: each boolean and choice comes from either parent with the same chance.")]
[Citation(
    "Syswerda, Gilbert", "Uniform crossover in genetic algorithms",
    1989, Proceedings = "Third International Conference on Genetic Algorithms", Pages = "2-9")]
public sealed class UniformCrossover(UniformCrossover.Settings settings) : IVariation
{
    public sealed record Settings(
        [Setting(GroupCrossover.ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1);

    public int MateCount => 1;

    public bool Changes(VariableKind kind) => kind is VariableKind.Boolean or VariableKind.Choice;

    public void Apply(Brood brood, IRun run)
    {
        for (var child = 0; child < brood.Children.Count; child++)
        {
            if (settings.Probability < 1 && run.Random.NextDouble() >= settings.Probability)
                continue;
            var x = brood.Children.Variables(child);
            ChoiceOperators.Cross(run.Space.Variables(VariableKind.Boolean), x, brood.Mate(child, 0), run.Random);
            ChoiceOperators.Cross(run.Space.Variables(VariableKind.Choice), x, brood.Mate(child, 0), run.Random);
        }
    }
}
