namespace Moqsoa.Operators;

/// <summary>A subset. A feature is a member. A move replaces the member at position A by the outsider B.</summary>
internal sealed class SubsetNeighbourhood(VariableGroup group, int variableCount) : Neighbourhood
{
    private readonly double[] snapped = new double[variableCount];

    public override int Length => group.Count;

    public override int FeatureCount => (int)group.Max;

    /// <summary>They are kept in ascending order.</summary>
    private Span<double> Members => group.Of(snapped);

    public override void Load(ReadOnlySpan<double> point)
    {
        point.Slice(group.Start, group.Count).CopyTo(Members);
        group.Snap(snapped);
    }

    public override void Store(Span<double> point) => Members.CopyTo(group.Of(point));

    public override void ListFeatures(Span<int> features)
    {
        for (var i = 0; i < features.Length; i++)
            features[i] = Feature(Members[i]);
    }

    public override Move Draw(RandomSource random) =>
        new(random.NextIndex(Length), SubsetOperators.DrawOutside(Members, FeatureCount, random));

    public override void Predict(Move move, AdditiveModel model, Span<double> changes) =>
        model.AddReplacement(Feature(Members[move.A]), Feature(move.B), changes);

    public override void Make(Move move)
    {
        Members[move.A] = move.B;
        Members.Sort();
    }

    private int Feature(double member) => Offset + (int)member - 1;
}
