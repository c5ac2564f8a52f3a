namespace Moqsoa.Operators;

/// <summary>
/// Swap mutation of booleans and choices. It keeps how often each value is used, so it suits a limit on the items
/// taken, or on the jobs that each machine gets.
/// </summary>
[Component("trade", "Two booleans or choices with different values trade them, such as one item out and one in.")]
public sealed class Trade : IVariation
{
    /// <summary>Where this many draws find no partner, the first variable changes alone.</summary>
    private const int Draws = 50;

    public bool Changes(VariableKind kind) => kind is VariableKind.Boolean or VariableKind.Choice;

    public void Apply(Brood brood, IRun run)
    {
        var booleans = run.Space.Variables(VariableKind.Boolean);
        var choices = run.Space.Variables(VariableKind.Choice);
        var count = booleans.Length + choices.Length;
        for (var child = 0; child < brood.Children.Count && count > 0; child++)
        {
            var variables = run.Random.NextIndex(count) < booleans.Length ? booleans : choices;
            TradeAmong(variables, brood.Children.Variables(child), run.Space, run.Random);
        }
    }

    private static void TradeAmong(ReadOnlySpan<int> variables, Span<double> x, SearchSpace space, RandomSource random)
    {
        var j = variables[random.NextIndex(variables.Length)];
        for (var draw = 0; draw < Draws; draw++)
        {
            var k = variables[random.NextIndex(variables.Length)];
            var hasSameValues = space.Lower[k] == space.Lower[j] && space.Upper[k] == space.Upper[j];
            if (hasSameValues && ChoiceOperators.Read(space, x, k) != ChoiceOperators.Read(space, x, j))
            {
                (x[j], x[k]) = (x[k], x[j]);
                return;
            }
        }

        ChoiceOperators.Redraw(space, x, j, random);
    }
}
