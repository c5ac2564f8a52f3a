namespace Moqsoa.Benchmarks;

/// <summary>A formula beside the same arithmetic in C#, both called through the problem interface.</summary>
internal static class Formulas
{
    private const int Calls = 2_000_000;

    private const string Truss = """
        use: formula
        variables: { a: { min: 0.1, max: 1 }, b: { min: 0.1, max: 1 }, y: { min: 0.1, max: 1 } }
        let: { left: sqrt(16 + y^2), right: sqrt(1 + y^2) }
        minimize: { volume: a * left + b * right, stress: "max(20 * left / (y * a), 80 * right / (y * b))" }
        """;

    public static void Measure(Bench bench)
    {
        var pair = Bench.Medians(7, Timing(bench.Build<IProblem>(Truss)), Timing(new CompiledTruss()));
        bench.AtMost("`formula` beside the same C#", $"{Bench.Time(pair[0])}, C# {Bench.Time(pair[1])}", pair[0] / pair[1], 3);
    }

    private static Func<int, double> Timing(IProblem problem)
    {
        var (designs, objectives) = (new double[3 * 1024], new double[2]);
        new RandomSource(1).Fill(designs);
        return Bench.Warmed(_ => Bench.Seconds(() =>
        {
            for (var call = 0; call < Calls; call++)
                problem.Evaluate(designs.AsSpan(call % 1024 * 3, 3), objectives, []);
        }) / Calls);
    }

    private sealed class CompiledTruss : IProblem
    {
        public ProblemShape Shape { get; } = ProblemShape.UnitBox(3, objectives: 2);

        public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
        {
            var (left, right) = (Math.Sqrt(16 + x[2] * x[2]), Math.Sqrt(1 + x[2] * x[2]));
            objectives[0] = x[0] * left + x[1] * right;
            objectives[1] = Math.Max(20 * left / (x[2] * x[0]), 80 * right / (x[2] * x[1]));
        }
    }
}
