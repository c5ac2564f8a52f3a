namespace Moqsoa.Algorithms;

/// <summary>Gives good members new diversity variables, and keeps those that lie at the widest angles to each other.</summary>
internal sealed class Distribution(SearchSpace space, int[] convergenceVariables, IVariation variation)
{
    private readonly Brood brood = new(space, variation.MateCount);
    private readonly Mating mating = new();
    private readonly Scores scores = new();
    private readonly FrontSorter sorter = new();
    private readonly WidestAngles widest = new(space.ObjectiveCount);
    private readonly Scratch<int> lastFront = new();
    private readonly Scratch<double> gathered = new();

    public void Step(Population population, IRun run)
    {
        var size = population.Count;
        foreach (ref var pick in mating.Picks(brood, size))
            pick = run.Random.NextIndex(size);
        mating.Pair(population, population, size, brood);
        variation.Apply(brood, run);

        scores.Rate(population);
        for (var i = 0; i < size; i++)
        {
            var child = brood.Children.Variables(i);
            var winner = population.Variables(Scores.Tournament(population, run.Random));
            foreach (var j in convergenceVariables)
                child[j] = winner[j];
        }

        run.Evaluate(brood.Children);
        population.Add(brood.Children);
        Fill(population, size, run.Random);
        variation.Learn(brood.Children, population);
    }

    private void Fill(Population population, int places, RandomSource random)
    {
        var fronts = sorter.Sort(population.AllObjectives, space.ObjectiveCount);
        var (last, accepted) = sorter.LastFront(fronts, places);
        var contenders = Contenders.In(fronts, last, lastFront);
        foreach (var k in widest.Choose(Contenders.Objectives(population, contenders, gathered), places - accepted, random))
            fronts[contenders[k]] = last - 1;
        population.Keep(Contenders.UpTo(fronts, last - 1));
    }
}
