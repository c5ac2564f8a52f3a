namespace Moqsoa.Algorithms;

/// <summary>
/// The evaluations that the models are fitted to. Past its capacity it keeps the latest, so that a mistake is not
/// repeated; the best, where the search goes on; and a few that cover the rest of the space.
/// </summary>
internal sealed class TrainingSet(SearchSpace space, int capacity)
{
    private readonly ModelInputs inputs = new(space);

    public Population Members { get; } = new(space);

    public void Add(Population evaluated)
    {
        Members.Add(evaluated);
        if (Members.Count <= capacity)
            return;

        // Making room for many at once keeps this from running for every new design.
        var target = capacity * 7 / 8;
        var latest = target / 6;
        var subset = new SpreadSubset(inputs.From(Members.AllVariables), inputs.Count);
        for (var member = Members.Count - latest; member < Members.Count; member++)
            subset.Add(member);
        subset.AddFarthest(Ranking.BestIndices(Members, target * 2 / 3), upTo: target * 5 / 6);
        subset.AddFarthest([.. Enumerable.Range(0, Members.Count)], upTo: target);
        Members.Keep([.. subset.Chosen.Order()]);
    }
}
