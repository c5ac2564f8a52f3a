namespace Moqsoa.Operators;

/// <summary>The base of a mutation that makes one move in one list of its kind. Longer lists are likelier.</summary>
public abstract class GroupMutation(VariableKind ownKind, double probability, bool isGuided) : IVariation
{
    internal const string ProbabilitySummary = "The chance that a child is changed.";

    public int MateCount => isGuided ? 1 : 0;

    public bool Changes(VariableKind kind) => kind == ownKind;

    public void Apply(Brood brood, IRun run)
    {
        var variables = run.Space.Variables(ownKind);
        for (var child = 0; child < brood.Children.Count && !variables.IsEmpty; child++)
        {
            if (probability < 1 && run.Random.NextDouble() >= probability)
                continue;
            var group = run.Space.GroupOf(variables[run.Random.NextIndex(variables.Length)]);
            Move(group, brood.Children.Variables(child), isGuided ? brood.Mate(child, 0) : [], run.Random);
        }
    }

    /// <summary>The guide is a mate, or empty for a random move.</summary>
    protected abstract void Move(VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random);
}
