namespace Moqsoa.Operators;

/// <summary>A move, in terms that its <see cref="Neighbourhood"/> gives a meaning to.</summary>
internal readonly record struct Move(int A, int B, int C = -1, int D = -1);

/// <summary>
/// Some variables of a design, the moves among them, and their features for an <see cref="AdditiveModel"/>. Every
/// design has one feature for each of these variables, so a move replaces some features by as many others.
/// </summary>
internal abstract class Neighbourhood
{
    /// <summary>More effects than this could not be learnt in a run, and would only take memory.</summary>
    private const long MaxFeatures = 500_000;

    /// <summary>The number of its variables.</summary>
    public abstract int Length { get; }

    public abstract int FeatureCount { get; }

    /// <summary>The number of its first feature among those of all neighbourhoods.</summary>
    protected int Offset { get; private set; }

    public static Neighbourhood[] AllOf(SearchSpace space, bool places)
    {
        List<Neighbourhood> all = [new ChoiceNeighbourhood(space)];
        foreach (var group in space.Groups)
        {
            if (group.Kind == VariableKind.Subset)
                all.Add(new SubsetNeighbourhood(group, space.VariableCount));
            else if (group.Kind == VariableKind.Permutation && group.Count >= TourNeighbourhood.LeastLength && (long)group.Count * group.Count <= 2 * MaxFeatures)
                all.Add(places ? new PlaceNeighbourhood(group) : new TourNeighbourhood(group));
        }

        var (kept, offset) = (new List<Neighbourhood>(), 0);
        foreach (var neighbourhood in all)
        {
            if (neighbourhood.Length == 0 || (long)offset + neighbourhood.FeatureCount > MaxFeatures)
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

    /// <summary>Gives what the model expects a move to add to each output.</summary>
    public abstract void Predict(Move move, AdditiveModel model, Span<double> changes);

    public abstract void Make(Move move);
}
