namespace Moqsoa.Operators;

/// <summary>
/// Local search on a learnt additive model. Many objectives and constraints are nearly sums over the items taken, the
/// choices made or the edges of a tour. The difference between a child and its parent teaches what those add, and each
/// later child makes the best of many moves by that model, which cost no evaluations. It needs children that no other
/// operator has changed, so it belongs first in a list, or alone in a mix.
/// </summary>
[Component(
    "additive",
    "Learns what each boolean, choice, subset member or pair of neighbours adds to each output, "
    + "and makes the moves that promise most.")]
public sealed class AdditiveSearch(AdditiveSearch.Settings settings) : IVariation
{
    private readonly BroodState<Population> parentsByBrood = new(children => new Population(children.Space));
    private ModelSearch? search;

    public sealed record Settings(
        [Setting(
            "The moves that the model judges for each child; by default 4 for each variable, and at most 1000.",
            Min = 1, Max = 100_000)]
        int? Trials = null,
        [Setting("The most moves in a child. Each draws a limit up to this, on a log scale.", Min = 1, Max = 1000)]
        int Moves = 4,
        [Setting("If given, it models permutations by these features, instead of booleans, choices and subsets.")]
        OrderFeatures? Order = null);

    public bool Changes(VariableKind kind) => settings.Order is null
        ? kind is VariableKind.Boolean or VariableKind.Choice or VariableKind.Subset
        : kind == VariableKind.Permutation;

    public bool Suits(SearchSpace space) => Neighbourhood.AllOf(space, settings.Order).Length > 0;

    public void Apply(Brood brood, IRun run)
    {
        search ??= new ModelSearch(run.Space, settings);
        if (search.IsEmpty)
            return;
        var parents = parentsByBrood.Start(brood.Children);
        parents.Clear();
        parents.Add(brood.Children);

        // A constraint handling may have relaxed or penalised the parents, and the model needs their true values.
        parents.RestoreEvaluatedValues();
        search.Improve(brood, parents, run.Random);
    }

    public void Learn(Population children, Population survivors)
    {
        if (parentsByBrood.Find(children) is { } parents && parents.Count == children.Count)
            search!.Learn(parents, children);
    }
}
