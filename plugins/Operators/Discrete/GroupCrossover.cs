namespace Moqsoa.Operators;

/// <summary>The base of a crossover that crosses every list of one kind with that of the child's mate.</summary>
public abstract class GroupCrossover(VariableKind ownKind, double probability) : IVariation
{
    internal const string ProbabilitySummary = "The chance that a child is crossed with its mate.";

    public int MateCount => 1;

    public bool Changes(VariableKind kind) => kind == ownKind;

    public void Apply(Brood brood, IRun run)
    {
        for (var child = 0; child < brood.Children.Count && run.Space.Has(ownKind); child++)
        {
            if (probability < 1 && run.Random.NextDouble() >= probability)
                continue;
            foreach (var group in run.Space.Groups)
            {
                if (group.Kind == ownKind)
                    Cross(group, brood.Children.Variables(child), brood.Mate(child, 0), run.Random);
            }
        }
    }

    protected abstract void Cross(VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random);
}
