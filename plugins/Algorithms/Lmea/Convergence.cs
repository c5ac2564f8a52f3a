namespace Moqsoa.Algorithms;

public enum GroupCrossover
{
    /// <summary>Simulated binary crossover of two tournament winners.</summary>
    Sbx,

    /// <summary>The member plus half the difference of two tournament winners.</summary>
    De,
}

/// <summary>Improves one group of convergence variables at a time, each member competing with its own child.</summary>
internal sealed class Convergence(SearchSpace space, List<int[]> groups, GroupCrossover crossover, double eta)
{
    private readonly Population children = new(space);
    private readonly Scores scores = new();
    private readonly SimulatedBinary sbx = new(eta);
    private readonly PolynomialMutation mutation = new(eta);
    private readonly Scratch<double> parts = new();
    private readonly Scratch<double> bounds = new();

    public void Sweep(Population population, IRun run)
    {
        if (groups.Count > 0)
            scores.Rate(population);
        foreach (var group in groups)
        {
            for (var repeat = 0; repeat < group.Length && run.Continue(population); repeat++)
            {
                Breed(population, group, run.Random);
                run.Evaluate(children);
                scores.Rate(population, children);
                for (var i = 0; i < population.Count; i++)
                {
                    if (children.Standing(i) < population.Standing(i))
                        population.Set(i, children, i);
                }
            }
        }
    }

    /// <summary>Only the group's variables are crossed and mutated, since a child takes no others.</summary>
    private void Breed(Population population, int[] group, RandomSource random)
    {
        var both = parts.Take(2 * population.Count * group.Length);
        var values = both[..(both.Length / 2)];
        var mates = both[values.Length..];
        for (int i = 0, next = 0; i < population.Count; i++)
        {
            var own = population.Variables(i);
            var first = population.Variables(Scores.Tournament(population, random));
            var second = population.Variables(Scores.Tournament(population, random));
            foreach (var j in group)
            {
                values[next] = crossover == GroupCrossover.De ? own[j] + (first[j] - second[j]) / 2 : first[j];
                mates[next++] = second[j];
            }
        }

        if (crossover == GroupCrossover.Sbx)
            sbx.Cross(values, mates, random);
        Mutate(values, group, random);

        children.Clear();
        children.Add(population);
        for (int i = 0, next = 0; i < children.Count; i++)
        {
            var child = children.Variables(i);
            foreach (var j in group)
                child[j] = values[next++];
        }
    }

    private void Mutate(Span<double> values, int[] group, RandomSource random)
    {
        var limits = bounds.Take(2 * group.Length);
        for (var k = 0; k < group.Length; k++)
            (limits[k], limits[group.Length + k]) = (space.Lower[group[k]], space.Upper[group[k]]);
        mutation.Mutate(values, limits[..group.Length], limits[group.Length..], 0.5 / group.Length, random);
    }
}
