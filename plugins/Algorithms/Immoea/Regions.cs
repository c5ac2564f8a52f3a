namespace Moqsoa.Algorithms;

/// <summary>Divides objective space by angle. As in PlatEMO, the objectives are neither shifted nor scaled.</summary>
internal sealed class Regions(PointSet lattice, int size)
{
    private readonly int quota = (size + lattice.Count - 1) / lattice.Count;
    private readonly UnitVectors vectors = new(lattice);
    private readonly Groups groups = new();
    private readonly FrontSorter frontSorter = new();
    private readonly Crowding crowding = new();
    private readonly IndexSorter sorter = new();
    private readonly Scratch<double> gathered = new();
    private readonly Scratch<int> lastFront = new();
    private readonly Scratch<int> removals = new();

    public int Capacity => quota * lattice.Count;

    /// <summary>The members of each region, valid until the next call.</summary>
    public Groups Assign(Population population)
    {
        groups.Fill(vectors.Nearest(population.AllObjectives), vectors.Count);
        return groups;
    }

    /// <summary>Cuts each region down to its quota. What one leaves unused is not passed on.</summary>
    public void Trim(Population population)
    {
        Assign(population);
        var removed = removals.Filled(population.Count, 0);
        for (var region = 0; region < groups.Count; region++)
        {
            if (groups[region].Length > quota)
                MarkExcess(population, groups[region], removed);
        }

        population.Keep(Contenders.UpTo(removed, 0));
    }

    private void MarkExcess(Population population, ReadOnlySpan<int> members, Span<int> removed)
    {
        var fronts = frontSorter.Sort(Contenders.Objectives(population, members, gathered), lattice.Dimension);
        var (last, accepted) = frontSorter.LastFront(fronts, quota);
        for (var k = 0; k < members.Length; k++)
            removed[members[k]] = fronts[k] > last ? 1 : 0;

        var contenders = Contenders.In(fronts, last, lastFront);
        foreach (ref var contender in contenders)
            contender = members[contender];
        var keys = crowding.Distances(population, contenders);
        foreach (ref var key in keys)
            key = -key;
        foreach (var k in sorter.Order(keys)[(quota - accepted)..])
            removed[contenders[k]] = 1;
    }
}
