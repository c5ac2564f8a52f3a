namespace Moqsoa.Operators;

/// <summary>A permutation as an assignment. A feature is an item at a place. A move swaps those at A and B.</summary>
internal sealed class PlaceNeighbourhood(VariableGroup group) : Neighbourhood
{
    private readonly int[] order = new int[group.Count];

    public override int Length => order.Length;

    public override int FeatureCount => Length * Length;

    public override void Load(ReadOnlySpan<double> point) => group.ReadOrder(point, order);

    public override void Store(Span<double> point) => group.WriteOrder(order, point);

    public override void ListFeatures(Span<int> features)
    {
        for (var place = 0; place < Length; place++)
            features[place] = Feature(place, order[place]);
    }

    public override Move Draw(RandomSource random)
    {
        var (a, b) = random.NextPair(Length);
        return new Move(a, b);
    }

    public override void Predict(Move move, AdditiveModel model, Span<double> changes)
    {
        model.AddReplacement(Feature(move.A, order[move.A]), Feature(move.A, order[move.B]), changes);
        model.AddReplacement(Feature(move.B, order[move.B]), Feature(move.B, order[move.A]), changes);
    }

    public override void Make(Move move) => (order[move.A], order[move.B]) = (order[move.B], order[move.A]);

    private int Feature(int place, int item) => Offset + place * Length + item;
}
