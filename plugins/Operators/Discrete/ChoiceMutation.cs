namespace Moqsoa.Operators;

/// <summary>The base of a mutation that gives some booleans, or some choices, another value.</summary>
public abstract class ChoiceMutation(VariableKind ownKind, double? probability) : IVariation
{
    internal const string ProbabilitySummary =
        "The chance that each changes. By default it is 1 over their number, and at least one changes.";

    public bool Changes(VariableKind kind) => kind == ownKind;

    public void Apply(Brood brood, IRun run)
    {
        var variables = run.Space.Variables(ownKind);
        var chance = probability ?? 1.0 / variables.Length;
        for (var child = 0; child < brood.Children.Count && !variables.IsEmpty; child++)
        {
            var x = brood.Children.Variables(child);
            if (ChoiceOperators.Mutate(run.Space, variables, x, chance, run.Random) == 0 && probability is null)
                ChoiceOperators.Redraw(run.Space, x, variables[run.Random.NextIndex(variables.Length)], run.Random);
        }
    }
}
