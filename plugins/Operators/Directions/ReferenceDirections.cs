namespace Moqsoa.Operators;

[Component("reference-directions", "NSGA-III's survival: whole fronts, then members of the reference directions that have the fewest.")]
public sealed class ReferenceDirections : ISurvival
{
    private readonly FrontSorter sorter = new();
    private readonly Scratch<int> considered = new();
    private readonly Scratch<bool> acceptances = new();
    private int places;
    private Niches niches = null!;
    private Normalization normalization = null!;

    public int Start(IRun run, int size)
    {
        var directions = new UnitVectors(Lattice.Create(size, run.Space.ObjectiveCount));
        niches = new Niches(directions, run.Space.ObjectiveCount);
        normalization = new Normalization(run.Space.ObjectiveCount);
        return places = directions.Count;
    }

    public void Select(Population population, Population children, IRun run)
    {
        normalization.Observe(children);
        if (!Contenders.Gather(population, children, places) || population.Count <= places)
            return;

        var fronts = sorter.Sort(population);
        var (last, accepted) = sorter.LastFront(fronts, places);
        var members = considered.Take(fronts.Length);
        fronts.CopyTo(members);
        members = Contenders.UpTo(members, last);

        var isAccepted = acceptances.Take(fronts.Length);
        for (var k = 0; k < members.Length; k++)
            isAccepted[k] = fronts[members[k]] < last;
        foreach (var k in niches.Choose(normalization.Apply(population, members), isAccepted, places - accepted, run.Random))
            fronts[members[k]] = last - 1;
        population.Keep(Contenders.UpTo(fronts, last - 1));
    }
}
