namespace Moqsoa.Operators;

[Component("rank-crowding", "Whole Pareto fronts, then the least crowded of the last one, as in NSGA-II.")]
public sealed class RankCrowding : ISurvival
{
    private readonly FrontSorter frontSorter = new();
    private readonly IndexSorter sorter = new();
    private readonly Crowding crowding = new();
    private readonly Groups byFront = new();
    private readonly Scratch<int> survivors = new();
    private readonly Scratch<double> standings = new();
    private Population? everyone;
    private int size;

    public int Start(IRun run, int size) => this.size = size;

    public void Select(Population population, Population children, IRun run)
    {
        everyone ??= Population.WithoutVariables(run.Space);
        everyone.Clear();
        everyone.Add(population);
        everyone.Add(children);
        var kept = Rate(everyone);

        var parents = population.Count;
        var keptParents = 0;
        while (keptParents < kept.Length && kept[keptParents] < parents)
            keptParents++;
        population.Keep(kept[..keptParents]);
        foreach (var child in kept[keptParents..])
            population.Add(children, child - parents);
        for (var i = 0; i < kept.Length; i++)
            population.Standing(i) = everyone.Standing(kept[i]);
    }

    /// <summary>Rates the members of the fronts that get a place, and lists the survivors in ascending order.</summary>
    private Span<int> Rate(Population population)
    {
        var fronts = frontSorter.Sort(population);
        byFront.Fill(fronts, fronts.Length);
        var keep = survivors.Filled(fronts.Length, 0);

        for (int front = 0, start = 0; start < Math.Min(size, fronts.Length); start += byFront[front++].Length)
        {
            var members = byFront[front];
            var distances = crowding.Distances(population, members);
            var standing = standings.Take(members.Length);
            for (var k = 0; k < members.Length; k++)
            {
                // One number that orders by front, and within a front by falling distance.
                population.Standing(members[k]) = standing[k] = front + 1 / (2 + distances[k]);
                keep[members[k]] = 1;
            }

            if (start + members.Length > size)
            {
                foreach (var k in sorter.Order(standing)[(size - start)..])
                    keep[members[k]] = 0;
            }
        }

        var count = 0;
        for (var i = 0; i < keep.Length; i++)
        {
            var kept = keep[i];
            keep[count] = i;
            count += kept;
        }

        return keep[..count];
    }
}
