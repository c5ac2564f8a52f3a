namespace Moqsoa.Operators;

[Component("neighbours", "Mates are near their partner in objective space; late in the run, parents come from the archive's gaps.")]
public sealed class NeighbourSelection(NeighbourSelection.Settings settings) : ISelection
{
    private readonly PointCloud cloud = new();
    private readonly Scratch<int> firstParents = new();
    private readonly Scratch<int> near = new();
    private readonly Scratch<double> nearDistances = new();

    public sealed record Settings(double Local = 0.8, int Neighbours = 6, double Polish = 0.1, double Pressure = 0, int Sparse = 3, double Share = 0);

    public void Select(Population population, Population elite, int count, Brood brood, IRun run)
    {
        var random = run.Random;
        var polishing = (run.Progress >= 1 - settings.Polish || random.NextDouble() < settings.Share * run.Progress) && elite.Count >= 3;
        var parents = polishing ? elite : population;
        cloud.Load(parents);
        var firsts = firstParents.Take(count);
        foreach (ref var first in firsts)
        {
            first = random.NextIndex(parents.Count);
            if (!polishing && random.NextDouble() < settings.Pressure && random.NextIndex(parents.Count) is var other && parents.Standing(other) < parents.Standing(first))
                first = other;
            var gap = polishing && settings.Sparse > 1 ? cloud.TwoNearest(first).Second : 0;
            for (var round = 1; polishing && round < settings.Sparse; round++)
            {
                var rival = random.NextIndex(parents.Count);
                if (cloud.TwoNearest(rival).Second is var rivalGap && rivalGap > gap)
                    (first, gap) = (rival, rivalGap);
            }
        }

        brood.Reset(parents, elite, firsts);
        var draws = Math.Clamp(parents.Count / settings.Neighbours, 2, 64);
        for (var child = 0; child < count; child++)
        {
            var mates = brood.Mates(child);
            var tries = random.NextDouble() < settings.Local ? draws : 1;
            for (var k = 0; k < mates.Length; k++)
                mates[k] = Nearest(firsts[child], k > 0 ? mates[k - 1] : -1, tries, random);
        }
    }

    private int Nearest(int partner, int taken, int tries, RandomSource random)
    {
        var point = cloud.Point(partner);
        var (best, bestDistance) = (random.NextIndex(cloud.Count), double.PositiveInfinity);
        for (var round = 0; round < tries; round++)
        {
            var other = random.NextIndex(cloud.Count);
            var distance = Geometry.SquaredDistance(point, cloud.Point(other));
            if (distance < bestDistance && other != partner && other != taken)
                (best, bestDistance) = (other, distance);
        }

        return best;
    }
}
