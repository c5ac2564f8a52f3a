namespace Moqsoa.Benchmarks;

/// <summary>What ten times the variables, evaluations or population costs.</summary>
internal static class Scaling
{
    public static void Measure(Bench bench)
    {
        foreach (var algorithm in new[] { "nsga2", "moqsoa" })
        {
            Steps(bench, $"`{algorithm}`, zdt1, variables", [100, 1_000, 10_000], 12, size => bench.Run(algorithm, $"{{use: zdt1, variables: {size}}}", 20_000));
            Steps(bench, $"`{algorithm}`, zdt1, evaluations", [100_000, 1_000_000], 12, size => bench.Run(algorithm, "zdt1", size));
        }

        foreach (var problem in new[] { "zdt1", "dtlz2" })
            Steps(bench, $"`nsga2`, {problem}, population", [100, 1_000, 10_000], 3, size => bench.Run($"{{use: nsga2, population: {size}}}", problem));
    }

    private static void Steps(Bench bench, string work, int[] sizes, double target, Func<int, Func<int, double>> run)
    {
        var seconds = Bench.Medians(5, [.. sizes.Select(run)]);
        for (var k = 1; k < sizes.Length; k++)
            bench.AtMost($"{work} {sizes[k - 1]:N0} to {sizes[k]:N0}", $"{Bench.Time(seconds[k - 1])} to {Bench.Time(seconds[k])}", seconds[k] / seconds[k - 1], target);
    }
}
