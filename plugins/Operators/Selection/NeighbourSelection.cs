namespace Moqsoa.Operators;

[Component("neighbours", "Mates are near their partner in objective space; late in the run, parents come from the archive's thin places.")]
public sealed class NeighbourSelection(NeighbourSelection.Settings settings) : ISelection
{
    private const int MostDraws = 64;
    private const int LonelinessTournament = 6;
    private const int IndexMask = (1 << 24) - 1;

    private readonly PointCloud cloud = new();
    private readonly Scratch<int> firstParents = new();
    private int turn = -1;

    public sealed record Settings(
        [Setting("The chance that a child's mates are neighbours of its first parent, and not just any members.", Min = 0, Max = 1)] double Local = 0.7,
        [Setting("About how many of the nearest members are neighbours.", Min = 1, Max = 1_000_000)] int Neighbours = 6,
        [Setting("The last share of the budget, in which parents come from the archive.", Min = 0, Max = 1)] double Polish = 0.1);

    public void Select(Population population, Population elite, int count, Brood brood, IRun run)
    {
        var random = run.Random;
        var polishing = run.Progress >= 1 - settings.Polish && elite.Count >= 3;
        var parents = polishing ? elite : population;
        cloud.Load(parents);
        var firsts = firstParents.Take(count);
        foreach (ref var first in firsts)
            first = polishing ? Loneliest(random) : turn = (turn + 1) % parents.Count;

        brood.Reset(parents, elite, firsts);
        var draws = Math.Clamp(parents.Count / settings.Neighbours, 2, MostDraws);
        for (var child = 0; child < count; child++)
        {
            var mates = brood.Mates(child);
            if (random.NextDouble() < settings.Local)
            {
                ChooseNear(firsts[child], mates, draws, random);
                continue;
            }

            foreach (ref var mate in mates)
                mate = random.NextIndex(parents.Count);
        }
    }

    private int Loneliest(RandomSource random)
    {
        var (loneliest, widest) = (0, -1.0);
        for (var round = 0; round < LonelinessTournament; round++)
        {
            var member = random.NextIndex(cloud.Count);
            if (cloud.TwoNearest(member).Second is var gap && gap > widest)
                (loneliest, widest) = (member, gap);
        }

        return loneliest;
    }

    /// <summary>Each mate is the nearest of some members drawn at random, which needs no sorting.</summary>
    private void ChooseNear(int partner, Span<int> mates, int draws, RandomSource random)
    {
        var distances = cloud.SquaredDistances(partner);
        distances[partner] = double.MaxValue;
        foreach (ref var mate in mates)
        {
            // The member's position rides in the distance's last bits, so that the minimum needs no branch.
            var nearest = double.PositiveInfinity;
            for (var round = 0; round < draws; round++)
            {
                var member = random.NextIndex(distances.Length);
                nearest = double.MinNative(nearest, BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(distances[member] + 1e-300) & ~IndexMask | (uint)member));
            }

            mate = (int)BitConverter.DoubleToInt64Bits(nearest) & IndexMask;
            distances[mate] = double.MaxValue;
        }
    }
}
