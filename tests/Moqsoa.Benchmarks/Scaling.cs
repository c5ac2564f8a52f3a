namespace Moqsoa.Benchmarks;

/// <summary>Measures how much longer a run takes with ten times the variables, evaluations or population.</summary>
internal static class Scaling
{
    public static void Measure(BenchmarkHarness harness)
    {
        foreach (var algorithm in new[] { "nsga2", "moqsoa" })
        {
            // At 10,000 variables a population no longer fits the processor's cache.
            MeasureGrowth(
                harness, $"`{algorithm}`, zdt1, variables", [100, 1_000, 10_000], targets: [12, 14],
                size => harness.TimeRun(algorithm, $"{{use: zdt1, variables: {size}}}", 20_000));
            MeasureGrowth(
                harness, $"`{algorithm}`, zdt1, evaluations", [100_000, 1_000_000], targets: [12],
                size => harness.TimeRun(algorithm, "zdt1", size));
        }

        foreach (var problem in new[] { "zdt1", "dtlz2" })
        {
            MeasureGrowth(
                harness, $"`nsga2`, {problem}, population", [100, 1_000, 10_000], targets: [3, 3],
                size => harness.TimeRun($"{{use: nsga2, population: {size}}}", problem));
        }
    }

    /// <summary>Prints a row for each step from one size to the next.</summary>
    private static void MeasureGrowth(
        BenchmarkHarness harness, string work, int[] sizes, double[] targets, Func<int, TimedWork> runOfSize)
    {
        var seconds = Timing.Medians(5, [.. sizes.Select(runOfSize)]);
        for (var k = 1; k < sizes.Length; k++)
        {
            harness.AtMost(
                $"{work} {sizes[k - 1]:N0} to {sizes[k]:N0}",
                $"{Timing.Format(seconds[k - 1])} to {Timing.Format(seconds[k])}",
                seconds[k] / seconds[k - 1],
                targets[k - 1]);
        }
    }
}
