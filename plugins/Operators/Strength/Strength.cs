namespace Moqsoa.Operators;

[Component("strength", "SPEA2's survival: the non-dominated members, thinned by nearest neighbours or filled up by strength fitness.")]
public sealed class Strength : ISurvival
{
    private readonly FrontSorter frontSorter = new();
    private readonly IndexSorter sorter = new();
    private readonly NeighbourSweep neighbours = new();
    private readonly Truncation truncation = new();
    private readonly Scratch<int> firstFront = new();
    private readonly Scratch<int> everyone = new();
    private readonly Scratch<int> beaten = new();
    private readonly Scratch<double> gathered = new();
    private readonly Scratch<double> scaled = new();
    private readonly Scratch<double> fitnesses = new();
    private readonly Scratch<double> distances = new();
    private int places;

    public int Start(IRun run, int size) => places = size;

    public void Select(Population population, Population children, IRun run)
    {
        if (!Contenders.Gather(population, children, places))
            return;

        var width = run.Space.ObjectiveCount;
        var fronts = frontSorter.Sort(population);
        var best = Contenders.In(fronts, 0, firstFront);
        var points = Scale(population.AllObjectives, Contenders.Objectives(population, best, gathered), width);
        neighbours.Load(points, width, Contenders.UpTo(everyone.Filled(population.Count, 0), 0));

        Span<int> survivors;
        if (best.Length >= places)
        {
            survivors = truncation.Thin(points, width, best, places);
            foreach (var member in survivors)
                population.Standing(member) = Density(member, population.Count);
        }
        else
        {
            var fitness = RawFitness(population, fronts);
            for (var i = 0; i < fitness.Length; i++)
                population.Standing(i) = fitness[i] += Density(i, population.Count);
            survivors = sorter.Order(fitness)[..Math.Min(places, fitness.Length)];
        }

        population.Keep(survivors);
    }

    /// <summary>Every feasible member dominates every infeasible one, and those are compared by violation alone.</summary>
    private static bool Dominates(Population population, ReadOnlySpan<int> fronts, int first, int second) =>
        fronts[first] < fronts[second] && Dominance.Compare(population, first, population, second) == Relation.Dominates;

    /// <summary>The sum of the strengths of a member's dominators, where a strength is the number of members dominated.</summary>
    private Span<double> RawFitness(Population population, ReadOnlySpan<int> fronts)
    {
        var fitness = fitnesses.Filled(population.Count, 0);
        var dominated = beaten.Take(population.Count);
        for (var i = 0; i < fitness.Length; i++)
        {
            var strength = 0;
            for (var j = 0; j < fitness.Length; j++)
            {
                if (Dominates(population, fronts, i, j))
                    dominated[strength++] = j;
            }

            foreach (var j in dominated[..strength])
                fitness[j] += strength;
        }

        return fitness;
    }

    /// <summary>Falls from 1/2 with the distance to the k-th nearest member, where k is the root of their number.</summary>
    private double Density(int member, int count)
    {
        var nearest = distances.Take((int)Math.Sqrt(count));
        neighbours.Nearest(member, nearest);
        return 1 / (Math.Sqrt(nearest[^1]) + 2);
    }

    /// <summary>Divides by the first front's ranges, which stray children cannot stretch, or by the whole range where it has none.</summary>
    private Span<double> Scale(ReadOnlySpan<double> rows, ReadOnlySpan<double> front, int width)
    {
        var result = scaled.Take(rows.Length);
        Geometry.ScaleToUnit(rows, width, result);
        Span<double> min = stackalloc double[width];
        Span<double> max = stackalloc double[width];
        Geometry.Bounds(front, min, max);
        for (var m = 0; m < width; m++)
        {
            for (var i = m; i < rows.Length && max[m] > min[m]; i += width)
                result[i] = (rows[i] - min[m]) / (max[m] - min[m]);
        }

        return result;
    }
}
