namespace Moqsoa.Operators;

/// <summary>A move. Each kind of <see cref="Neighbourhood"/> says what its four numbers mean.</summary>
internal readonly record struct Move(int A, int B, int C = -1, int D = -1);

/// <summary>
/// Some variables of a design, the moves among them, and their features for an <see cref="AdditiveModel"/>. Every
/// design has one feature for each of these variables, so a move replaces some features by as many others.
/// </summary>
internal abstract class Neighbourhood
{
    /// <summary>More effects than this could not be learnt in a run, and would only take memory.</summary>
    private const long MaxEffects = 2_000_000;

    /// <summary>A shorter permutation has too few moves to need a model, and a longer one too many features.</summary>
    private const int ShortestOrder = 5, LongestOrder = 1000;

    /// <summary>The number of its variables.</summary>
    public abstract int Length { get; }

    public abstract int FeatureCount { get; }

    /// <summary>The number of its first feature among those of all neighbourhoods.</summary>
    protected int Offset { get; private set; }

    /// <summary>
    /// The neighbourhoods of a space: of its permutations if <paramref name="order"/> is given, or else of its
    /// booleans, choices and subsets. Any that would make the model too large is left out.
    /// </summary>
    public static Neighbourhood[] AllOf(SearchSpace space, OrderFeatures? order)
    {
        List<Neighbourhood> all = order is null && !space.HasOnlyNumbers ? [new ChoiceNeighbourhood(space)] : [];
        foreach (var group in space.Groups)
        {
            var isModelledOrder =
                group is { Kind: VariableKind.Permutation, Count: >= ShortestOrder and <= LongestOrder };
            if (group.Kind == VariableKind.Subset && order is null)
                all.Add(new SubsetNeighbourhood(group, space.VariableCount));
            else if (isModelledOrder && order == OrderFeatures.Places)
                all.Add(new PlaceNeighbourhood(group));
            else if (isModelledOrder && order is not null)
                all.Add(new TourNeighbourhood(group, isDirected: order == OrderFeatures.Successors));
        }

        var (kept, offset) = (new List<Neighbourhood>(), 0);
        foreach (var neighbourhood in all)
        {
            var effects = ((long)offset + neighbourhood.FeatureCount) * (space.ObjectiveCount + space.ConstraintCount);
            if (neighbourhood.Length == 0 || effects > MaxEffects)
                continue;
            neighbourhood.Offset = offset;
            offset += neighbourhood.FeatureCount;
            kept.Add(neighbourhood);
        }

        return [.. kept];
    }

    /// <summary>Makes a point the current design, which the other methods work on.</summary>
    public abstract void Load(ReadOnlySpan<double> point);

    public abstract void Store(Span<double> point);

    public abstract void ListFeatures(Span<int> features);

    public abstract Move Draw(RandomSource random);

    /// <summary>Adds to <paramref name="changes"/> what the model expects a move to add to each output.</summary>
    public abstract void Predict(Move move, AdditiveModel model, Span<double> changes);

    public abstract void Make(Move move);
}
