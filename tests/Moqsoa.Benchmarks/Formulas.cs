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

    private const string Functions = """
        use: formula
        variables: { a: { min: 0.1, max: 1 }, b: { min: 0.1, max: 1 }, y: { min: 0.1, max: 1 } }
        minimize: { wave: exp(-a) * sin(9 * b) + cos(9 * y), growth: log(a) + b^y }
        """;

    public static void Measure(BenchmarkHarness harness)
    {
        Compare(harness, "`formula` beside the same C#", Truss, new CompiledTruss());
        Compare(harness, "`exp`, `sin`, `cos`, `log` and `^` beside the C library's", Functions, new CompiledWave());
    }

    private static void Compare(BenchmarkHarness harness, string work, string yaml, IProblem compiled)
    {
        var seconds = Timing.Medians(7, TimeOneCall(harness.Build<IProblem>(yaml)), TimeOneCall(compiled));
        var measured = $"{Timing.Format(seconds[0])}, C# {Timing.Format(seconds[1])}";
        harness.AtMost(work, measured, seconds[0] / seconds[1], 3);
    }

    private static TimedWork TimeOneCall(IProblem problem)
    {
        var designs = new double[3 * 1024];
        var objectives = new double[2];
        new RandomSource(1).Fill(designs);
        return Timing.WarmUp(_ => Timing.Seconds(() =>
        {
            for (var call = 0; call < Calls; call++)
                problem.Evaluate(designs.AsSpan(call % 1024 * 3, 3), objectives, []);
        }) / Calls);
    }

    private sealed class CompiledWave : IProblem
    {
        public ProblemShape Shape { get; } = ProblemShape.UnitBox(3, objectives: 2);

        public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
        {
            objectives[0] = Math.Exp(-x[0]) * Math.Sin(9 * x[1]) + Math.Cos(9 * x[2]);
            objectives[1] = Math.Log(x[0]) + Math.Pow(x[1], x[2]);
        }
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
