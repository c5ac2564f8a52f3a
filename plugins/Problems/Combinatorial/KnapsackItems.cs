namespace Moqsoa.Problems;

/// <summary>One weight or profit of every item.</summary>
internal sealed record ItemColumn(string Name, double[] Values)
{
    /// <summary>Names the columns weight1, weight2 and so on, or just weight if there is one.</summary>
    public static ItemColumn[] Numbered(string name, IReadOnlyList<double[]> columns) =>
        [.. columns.Select((values, k) => new ItemColumn(columns.Count == 1 ? name : $"{name}{k + 1}", values))];
}

/// <summary>An instance of the knapsack problem. Its capacities are null unless its file states them.</summary>
internal sealed record KnapsackItems(ItemColumn[] Weights, ItemColumn[] Profits, double[]? Capacities = null)
{
    private const int Smallest = 10, Largest = 100;

    /// <summary>Uncorrelated whole numbers, as Zitzler and Thiele drew them.</summary>
    public static KnapsackItems Draw(int count, int weights, int profits, long seed)
    {
        var random = new RandomSource((ulong)seed);
        return new KnapsackItems(Columns("weight", weights), Columns("profit", profits));

        ItemColumn[] Columns(string name, int columns) =>
            ItemColumn.Numbered(name, [.. Enumerable.Range(0, columns).Select(_ => Column())]);

        double[] Column() =>
            [.. Enumerable.Range(0, count).Select(_ => Smallest + random.NextIndex(Largest - Smallest + 1))];
    }
}
