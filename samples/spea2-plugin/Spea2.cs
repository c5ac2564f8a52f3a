using Moqsoa;
using Moqsoa.Toolkit;

namespace Spea2Plugin;

// Zitzler, Laumanns and Thiele, "SPEA2: Improving the Strength Pareto Evolutionary Algorithm", 2001.
[Component("spea2-sample", "The strength Pareto evolutionary algorithm 2.")]
public sealed class Spea2(Spea2.Settings settings) : IAlgorithm
{
    public sealed record Settings(
        [Setting("Makes the first population.", Default = "random")] IInitializer Initializer,
        [Setting("Chooses parents by their fitness.", Default = "tournament")] ISelection Selection,
        [Setting("Changes the children.", Default = "[sbx, polynomial]")] IVariation Variation,
        [Setting("The size of the population and of the archive.", Min = 2, Max = 2_000)] int Population = 100);

    public int PopulationSize => 2 * settings.Population;

    public void Run(IRun run)
    {
        var brood = new Brood(run.Space, settings.Variation.MateCount);
        var archive = settings.Initializer.Create(run, settings.Population);
        AssignFitness(archive);

        while (run.Continue(archive))
        {
            settings.Selection.Select(archive, archive, settings.Population, brood, run);
            settings.Variation.Apply(brood, run);
            run.Evaluate(brood.Children);
            archive.Add(brood.Children);
            AssignFitness(archive);
            archive.Keep(Survivors(archive));
            settings.Variation.Learn(brood.Children, archive);
        }
    }

    // The strengths of all who dominate a member, plus its density, which is below 1.
    private static void AssignFitness(Population members)
    {
        int[] all = [.. Enumerable.Range(0, members.Count)];
        bool Dominates(int a, int b) => Dominance.Compare(members, a, members, b) == Relation.Dominates;
        int[] strength = [.. all.Select(a => all.Count(b => Dominates(a, b)))];
        var k = Math.Min((int)Math.Sqrt(members.Count), members.Count - 1);
        foreach (var member in all)
            members.Standing(member) = all.Where(other => Dominates(other, member)).Sum(other => strength[other]) + 1 / (Distances(members, member, all)[k] + 2);
    }

    // Too few undominated members are joined by the fittest others. Of too many, the most crowded goes, again and again.
    private int[] Survivors(Population members)
    {
        int[] fittestFirst = [.. Enumerable.Range(0, members.Count).OrderBy(member => members.Standing(member))];
        List<int> kept = [.. fittestFirst.Where(member => members.Standing(member) < 1)];
        if (kept.Count <= settings.Population)
            return [.. fittestFirst.Take(settings.Population)];

        var neighbours = kept.ToDictionary(member => member, member => Distances(members, member, kept));
        var nearestFirst = Comparer<List<double>>.Create((a, b) => a.Zip(b, (x, y) => x.CompareTo(y)).FirstOrDefault(order => order != 0));
        while (kept.Count > settings.Population)
        {
            var crowded = kept.MinBy(member => neighbours[member], nearestFirst);
            kept.Remove(crowded);
            foreach (var member in kept)
                neighbours[member].Remove(Distance(members, member, crowded));
        }

        return [.. kept];
    }

    // Ascending, so the member's own 0 comes first and the k-th neighbour is at position k.
    private static List<double> Distances(Population members, int member, IEnumerable<int> others) =>
        [.. others.Select(other => Distance(members, member, other)).Order()];

    private static double Distance(Population members, int a, int b) => Math.Sqrt(Geometry.SquaredDistance(members.Objectives(a), members.Objectives(b)));
}
