namespace Moqsoa.Operators;

/// <summary>
/// All booleans and choices. A feature is a variable with a value. A move gives variable A the value B. About half of
/// the moves are swaps, which also give variable C the value D: near a limit, an item can only come in if another goes.
/// </summary>
internal sealed class ChoiceNeighbourhood : Neighbourhood
{
    private const int PartnerDraws = 4;

    private readonly SearchSpace space;
    private readonly int[] variables, values;

    /// <summary>The first feature of each variable, and then the number of all features.</summary>
    private readonly int[] starts;

    public ChoiceNeighbourhood(SearchSpace space)
    {
        this.space = space;
        variables = [.. space.Variables(VariableKind.Boolean), .. space.Variables(VariableKind.Choice)];
        (values, starts) = (new int[variables.Length], new int[variables.Length + 1]);
        foreach (var (k, j) in variables.Index())
            starts[k + 1] = int.CreateSaturating(starts[k] + space.Upper[j] - space.Lower[j]);
    }

    public override int Length => variables.Length;

    public override int FeatureCount => starts[^1];

    public override void Load(ReadOnlySpan<double> point)
    {
        for (var k = 0; k < values.Length; k++)
            values[k] = ChoiceOperators.Read(space, point, variables[k]) - Lowest(k);
    }

    public override void Store(Span<double> point)
    {
        for (var k = 0; k < values.Length; k++)
            point[variables[k]] = Lowest(k) + values[k];
    }

    public override void ListFeatures(Span<int> features)
    {
        for (var k = 0; k < values.Length; k++)
            features[k] = Feature(k, values[k]);
    }

    public override Move Draw(RandomSource random)
    {
        var k = random.NextIndex(Length);
        var triesSwap = random.NextBoolean();
        for (var draw = 0; triesSwap && draw < PartnerDraws; draw++)
        {
            var partner = random.NextIndex(Length);
            if (values[partner] != values[k] && ValueCount(partner) == ValueCount(k))
                return new Move(k, values[partner], partner, values[k]);
        }

        var drawn = random.NextIndex(ValueCount(k) - 1);
        return new Move(k, drawn < values[k] ? drawn : drawn + 1);
    }

    public override void Predict(Move move, AdditiveModel model, Span<double> changes)
    {
        model.AddReplacement(Feature(move.A, values[move.A]), Feature(move.A, move.B), changes);
        if (move.C >= 0)
            model.AddReplacement(Feature(move.C, values[move.C]), Feature(move.C, move.D), changes);
    }

    public override void Make(Move move)
    {
        values[move.A] = move.B;
        if (move.C >= 0)
            values[move.C] = move.D;
    }

    private int Lowest(int k) => (int)(space.Lower[variables[k]] + 0.5);

    private int ValueCount(int k) => starts[k + 1] - starts[k];

    private int Feature(int k, int value) => Offset + starts[k] + value;
}
