namespace Moqsoa.Algorithms;

/// <summary>Rates members by their front, and within it by the sum of their raw objectives. Smaller is better.</summary>
internal sealed class Scores
{
    private readonly FrontSorter sorter = new();
    private readonly Scratch<double> joined = new();
    private readonly Scratch<double> scores = new();

    /// <summary>Writes each member's score within its population to its standing.</summary>
    public void Rate(Population population) => Rate(population, population.AllObjectives, children: null);

    /// <summary>Scores members and children as one set.</summary>
    public void Rate(Population population, Population children)
    {
        var rows = joined.Take(population.AllObjectives.Length + children.AllObjectives.Length);
        population.AllObjectives.CopyTo(rows);
        children.AllObjectives.CopyTo(rows[population.AllObjectives.Length..]);
        Rate(population, rows, children);
    }

    /// <summary>The better of two random members; a tie goes to the lower position.</summary>
    public static int Tournament(Population population, RandomSource random)
    {
        var (a, b) = (random.NextIndex(population.Count), random.NextIndex(population.Count));
        var (scoreOfA, scoreOfB) = (population.Standing(a), population.Standing(b));

        // A product, since a branch here is a coin toss.
        return a + (b - a) * ((scoreOfB < scoreOfA) | ((scoreOfB == scoreOfA) & (b < a)) ? 1 : 0);
    }

    private void Rate(Population population, ReadOnlySpan<double> rows, Population? children)
    {
        var width = population.Space.ObjectiveCount;
        var fronts = sorter.Sort(rows, width);
        var sums = scores.Filled(fronts.Length, 0);
        var (min, max) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var i = 0; i < sums.Length; i++)
        {
            foreach (var value in rows.Slice(i * width, width))
                sums[i] += value;
            if (rows[i * width] != Population.FailedObjective)
                (min, max) = (double.MinNative(min, sums[i]), double.MaxNative(max, sums[i]));
        }

        var range = Math.Max(0, max - min);
        for (var i = 0; i < population.Count; i++)
            population.Standing(i) = (fronts[i] + 1) * range + sums[i];
        for (int child = 0, i = population.Count; i < sums.Length; child++, i++)
            children!.Standing(child) = (fronts[i] + 1) * range + sums[i];
    }
}
