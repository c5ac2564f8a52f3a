using System.Runtime.CompilerServices;

namespace Moqsoa.Operators;

/// <summary>
/// Local search on a learnt additive model. Many objectives and constraints are nearly sums over the items taken, the
/// choices made or the edges of a tour. The difference between a child and its parent teaches what those add, and each
/// later child is the best of many moves by that model, which cost no evaluations.
/// </summary>
[Component(
    "additive",
    "Learns what each boolean, choice, subset member or pair of neighbours adds to each output, "
    + "and makes the moves that promise most.")]
public sealed class AdditiveSearch(AdditiveSearch.Settings settings) : IVariation
{
    /// <summary>An asynchronous run has several broods under way, which their children tell apart.</summary>
    private readonly ConditionalWeakTable<Population, Population> parentsByBrood = [];
    private Population? latestParents;
    private ModelSearch? search;

    public sealed record Settings(
        [Setting("The moves that the model judges for each child.", Min = 1, Max = 100_000)] int Trials = 100,
        [Setting("The most moves that a child makes.", Min = 1, Max = 1000)] int Moves = 4,
        int Replays = 8, bool Places = false);

    public bool Changes(VariableKind kind) => kind is not (VariableKind.Number or VariableKind.Share);

    public bool Suits(SearchSpace space) => (!settings.Places || space.Has(VariableKind.Permutation)) && Neighbourhood.AllOf(space, false).Length > 0;

    public void Apply(Brood brood, IRun run)
    {
        search ??= new ModelSearch(run.Space, settings);
        if (!parentsByBrood.TryGetValue(brood.Children, out latestParents))
            parentsByBrood.Add(brood.Children, latestParents = new Population(run.Space));
        latestParents.Clear();
        latestParents.Add(brood.Children);
        search.Improve(brood, run.Random);
    }

    public void Learn(Population children, Population survivors)
    {
        // An algorithm may pass a copy of its last brood's children instead of the children themselves.
        var parents = parentsByBrood.TryGetValue(children, out var own) ? own : latestParents;
        if (parents?.Count == children.Count)
            search!.Learn(parents, children);
    }
}
