using Moqsoa;

namespace ProjectIdentifierPlugin;

[Component("component-name", "Moves one variable of each child by a uniform step.")]
public sealed class Mutation(Mutation.Settings settings) : IVariation
{
    public sealed record Settings([Setting("The largest step, as a share of the variable's range.", Min = 0, Max = 1)] double Step = 0.1);

    // A crossover asks for 1 mate, and reads it with brood.Mate(child, 0).
    public int MateCount => 0;

    public void Apply(Brood brood, IRun run)
    {
        for (var child = 0; child < brood.Children.Count; child++)
        {
            // All chance comes from run.Random, so that a seed repeats a run. Evaluation clamps a child to the bounds.
            var variable = run.Random.NextIndex(run.Space.VariableCount);
            var range = run.Space.Upper[variable] - run.Space.Lower[variable];
            brood.Children.Variables(child)[variable] += (2 * run.Random.NextDouble() - 1) * settings.Step * range;
        }
    }
}
