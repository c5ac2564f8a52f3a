namespace Moqsoa.Operators;

/// <summary>
/// A permutation as a closed tour. A feature is an edge: two items that are neighbours. A move cuts the edges after the
/// places A and B, and reverses what lies between (2-opt). Or it takes the run of C items after A, and puts it after B
/// (Or-opt), reversed if D is 1. Where edges are directed, nothing is reversed, and a run may be of any length.
/// </summary>
internal sealed class TourNeighbourhood(VariableGroup group, bool isDirected) : Neighbourhood
{
    private const int LongestRun = 3;

    private readonly int[] order = new int[group.Count];

    public override int Length => order.Length;

    public override int FeatureCount => isDirected ? Length * Length : Length * (Length - 1) / 2;

    public override void Load(ReadOnlySpan<double> point) => group.ReadOrder(point, order);

    public override void Store(Span<double> point) => group.WriteOrder(order, point);

    public override void ListFeatures(Span<int> features)
    {
        for (var place = 0; place < Length; place++)
            features[place] = Edge(place, place + 1);
    }

    public override Move Draw(RandomSource random)
    {
        if (!isDirected && random.NextBoolean())
        {
            var first = random.NextIndex(Length);
            var second = Wrap(first + 2 + random.NextIndex(Length - 3));
            return new Move(Math.Min(first, second), Math.Max(first, second));
        }

        // A is -1 for a run at the very start.
        var length = 1 + random.NextIndex(isDirected && random.NextBoolean() ? Length - 2 : LongestRun);
        var before = random.NextIndex(Length - length + 1) - 1;
        var target = Wrap(before + length + 1 + random.NextIndex(Length - length - 1));
        return new Move(before, target, length, isDirected ? 0 : random.NextIndex(2));
    }

    public override void Predict(Move move, AdditiveModel model, Span<double> changes)
    {
        var (a, b, length, isReversed) = move;
        if (IsTwoOpt(move))
        {
            model.AddReplacement(Edge(a, a + 1), Edge(a, b), changes);
            model.AddReplacement(Edge(b, b + 1), Edge(a + 1, b + 1), changes);
            return;
        }

        var (head, tail) = isReversed == 1 ? (a + length, a + 1) : (a + 1, a + length);
        model.AddReplacement(Edge(a, a + 1), Edge(a, a + length + 1), changes);
        model.AddReplacement(Edge(a + length, a + length + 1), Edge(b, head), changes);
        model.AddReplacement(Edge(b, b + 1), Edge(tail, b + 1), changes);
    }

    public override void Make(Move move)
    {
        var (a, b, length, isReversed) = move;
        if (IsTwoOpt(move))
        {
            order.AsSpan((a + 1)..(b + 1)).Reverse();
            return;
        }

        if (isReversed == 1)
            order.AsSpan(a + 1, length).Reverse();
        PermutationMutations.MoveRun(order, a + 1, length, b > a ? b + 1 - length : b + 1);
    }

    private static bool IsTwoOpt(Move move) => move.C < 0;

    /// <summary>A place modulo the length, for one that is less than a whole tour out of range.</summary>
    private int Wrap(int place)
    {
        if (place < 0)
            return place + Length;
        return place < Length ? place : place - Length;
    }

    /// <summary>The feature of the items at two places.</summary>
    private int Edge(int place, int other)
    {
        var (a, b) = (order[Wrap(place)], order[Wrap(other)]);
        if (isDirected)
            return Offset + a * Length + b;
        var (smaller, larger) = (Math.Min(a, b), Math.Max(a, b));
        return Offset + larger * (larger - 1) / 2 + smaller;
    }
}
