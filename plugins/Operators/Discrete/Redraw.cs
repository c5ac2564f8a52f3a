namespace Moqsoa.Operators;

/// <summary>Random resetting of categorical variables.</summary>
[Component("redraw", "Gives some of the choices another value, each with the same chance.")]
public sealed class Redraw(Redraw.Settings settings) : ChoiceMutation(VariableKind.Choice, settings.Probability)
{
    public sealed record Settings([Setting(ProbabilitySummary, Min = 0, Max = 1)] double? Probability = null);
}
