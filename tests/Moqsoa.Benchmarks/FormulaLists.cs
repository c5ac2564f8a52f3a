namespace Moqsoa.Benchmarks;

/// <summary>Sums over lists and tables beside the same loops in C#, and how their cost grows.</summary>
internal static class FormulaLists
{
    private const int ItemsPerRound = 20_000_000;
    private const int Cities = 1000;

    public static void Measure(BenchmarkHarness harness)
    {
        var prices = WriteTable(harness, "items1000.csv", 1000, 1);
        WriteTable(harness, "items10000.csv", 10_000, 1);
        WriteTable(harness, "items100000.csv", 100_000, 1);
        var distances = WriteTable(harness, "distances.csv", Cities, Cities);
        double[] route = [.. Enumerable.Range(0, Cities).Select(i => i * 7 % Cities + 1.0)];

        var seconds = Timing.Medians(
            7,
            TimeOneCall(harness.Build<IProblem>(Knapsack(1000)), Takes(1000)),
            TimeOneCall(new CompiledKnapsack(prices), Takes(1000)),
            TimeOneCall(harness.Build<IProblem>(Knapsack(10_000)), Takes(10_000)),
            TimeOneCall(harness.Build<IProblem>(Tour), route),
            TimeOneCall(new CompiledTour(distances), route));
        Print("a knapsack's sum over 1,000 items beside C#", seconds[0], seconds[1], 3);
        Print("a tour's sum over 1,000 cities beside C#", seconds[3], seconds[4], 3);
        Print("a sum over 10,000 items beside 1,000", seconds[2], seconds[0], 12);

        seconds = Timing.Medians(7, TimeReading(harness, 100_000), TimeReading(harness, 10_000));
        Print("reading, checking and compiling 100,000 items beside 10,000", seconds[0], seconds[1], 12);

        void Print(string work, double time, double baseline, double target) =>
            harness.AtMost(work, $"{Format(time)} beside {Format(baseline)}", time / baseline, target);
    }

    private static string Tour => $$"""
        use: formula
        data: { distance: distances.csv }
        variables: { route: { permutation: {{Cities}} } }
        minimize:
          length: sum(i in 1..{{Cities - 1}}, distance[route[i], route[i + 1]])
        """;

    private static string Knapsack(int items, string name = "price") => $$"""
        use: formula
        data: { items: items{{items}}.csv }
        variables: { take: { type: boolean, count: {{items}} } }
        minimize:
          {{name}}: sum(i in 1..{{items}}, take[i] * items.c1[i])
        """;

    private static string Format(double seconds) =>
        seconds is >= 1e-6 and < 1e-3 ? $"{seconds * 1e6:G3} µs" : Timing.Format(seconds);

    private static double[] Takes(int items) => [.. Enumerable.Range(0, items).Select(i => i % 3 == 0 ? 1.0 : 0)];

    private static double[] WriteTable(BenchmarkHarness harness, string file, int rows, int columns)
    {
        var random = new Random(1);
        double[] cells = [.. Enumerable.Range(0, rows * columns).Select(_ => random.Next(1, 1000))];
        var header = string.Join(',', Enumerable.Range(1, columns).Select(column => $"c{column}"));
        var lines = cells.Chunk(columns).Select(row => string.Join(',', row));
        File.WriteAllLines(Path.Join(harness.Folder, file), lines.Prepend(header));
        return cells;
    }

    private static TimedWork TimeOneCall(IProblem problem, double[] design)
    {
        var (objectives, calls) = (new double[1], ItemsPerRound / design.Length);
        return Timing.WarmUp(_ => Timing.Seconds(() =>
        {
            for (var call = 0; call < calls; call++)
                problem.Evaluate(design, objectives, []);
        }) / calls);
    }

    /// <summary>
    /// Equal settings would share one model, so each objective gets a new name. A small model is read several times,
    /// since one alone would end before the first garbage collection, and not pay for its memory.
    /// </summary>
    private static TimedWork TimeReading(BenchmarkHarness harness, int items)
    {
        var (design, repeats, count) = (Takes(items), 100_000 / items, 0);
        return Timing.WarmUp(_ =>
        {
            GC.Collect();
            return Timing.Seconds(() =>
            {
                for (var i = 0; i < repeats; i++)
                    harness.Build<IProblem>(Knapsack(items, $"price{++count}")).Evaluate(design, [0], []);
            }) / repeats;
        });
    }

    private sealed class CompiledKnapsack(double[] prices) : IProblem
    {
        public ProblemShape Shape { get; } = ProblemShape.UnitBox(prices.Length, objectives: 1);

        public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
        {
            var total = 0.0;
            for (var i = 0; i < x.Length; i++)
                total += x[i] * prices[i];
            objectives[0] = total;
        }
    }

    private sealed class CompiledTour(double[] distances) : IProblem
    {
        public ProblemShape Shape { get; } = ProblemShape.UnitBox(Cities, objectives: 1);

        public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
        {
            var total = 0.0;
            for (var i = 0; i < x.Length - 1; i++)
                total += distances[((int)x[i] - 1) * Cities + (int)x[i + 1] - 1];
            objectives[0] = total;
        }
    }
}
