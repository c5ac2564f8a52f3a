namespace Moqsoa.Operators;

/// <summary>Restricts an operator to the numbers of a design, and gives the rest to the usual operators.</summary>
/// <param name="others">What becomes of the other kinds.</param>
/// <param name="takesShares">Whether real shares count as numbers.</param>
internal sealed class KindRouter(OtherKinds others, bool takesShares = false)
{
    public const string CrossoverSummary =
        "What becomes of variables that are not numbers: 'usual' applies the usual crossover of each kind.";

    public const string MutationSummary =
        "What becomes of variables that are not numbers: 'usual' applies the usual mutation of each kind.";

    private readonly Scratch<double> savedBuffer = new();
    private int[]? numbers, rest;
    private UsualOperators? usual;

    public UsualOperators Usual => usual ??= new UsualOperators { CrossesRealShares = !takesShares };

    /// <summary>Whether the operator takes every variable, and so needs nothing of this class.</summary>
    public bool TakesAll(SearchSpace space) => space.HasOnlyNumbers || Rest(space).IsEmpty;

    public bool Changes(VariableKind kind) =>
        others != OtherKinds.Unchanged || kind == VariableKind.Number || (takesShares && kind == VariableKind.Share);

    /// <summary>The variables that the operator itself changes.</summary>
    public ReadOnlySpan<int> Numbers(SearchSpace space) => numbers ??= Select(space, taken: true);

    /// <summary>Whether the operator itself changes this variable.</summary>
    public bool Takes(SearchSpace space, int variable) =>
        others == OtherKinds.AsNumbers
        || space.Kind(variable) == VariableKind.Number
        || (takesShares && space.IsOrdered(variable));

    /// <summary>Has an operator change the children, and undoes what it did to the other kinds.</summary>
    public void ApplyToNumbers<T>(T variation, Action<T, Brood, IRun> apply, Brood brood, IRun run)
    {
        if (Numbers(run.Space).IsEmpty)
            return;
        var all = brood.Children.AllVariables;
        var saved = savedBuffer.Take(all.Length);
        all.CopyTo(saved);
        apply(variation, brood, run);
        for (var start = 0; start < all.Length; start += run.Space.VariableCount)
        {
            foreach (var j in Rest(run.Space))
                all[start + j] = saved[start + j];
        }
    }

    /// <summary>Crosses the other kinds of each child with those of its first mate.</summary>
    public void CrossOthers(Brood brood, double probability, IRun run)
    {
        for (var child = 0; child < brood.Children.Count && others == OtherKinds.Usual; child++)
        {
            if (probability == 1 || run.Random.NextDouble() < probability)
                Usual.Cross(run.Space, brood.Children.Variables(child), brood.Mate(child, 0), run.Random);
        }
    }

    public void MutateOthers(Population children, double probability, IRun run)
    {
        for (var child = 0; child < children.Count && others == OtherKinds.Usual; child++)
            Usual.Mutate(run.Space, children.Variables(child), probability, run.Random);
    }

    private ReadOnlySpan<int> Rest(SearchSpace space) => rest ??= Select(space, taken: false);

    private int[] Select(SearchSpace space, bool taken) =>
        [.. Enumerable.Range(0, space.VariableCount).Where(j => Takes(space, j) == taken)];
}
