using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Running;

public sealed class OptimizerTests
{
    private static readonly ProblemShape Shape = new(
        [new("x", 0, 2), new("n", 1, 5) { IsInteger = true }],
        [new("cost"), new("gain", Maximize: true)],
        []);

    private static readonly Optimizer Optimizer = Installed.Services.GetRequiredService<Optimizer>();
    private static readonly OptimizationOptions Options = new() { Evaluations = 377, Seed = 5 };

    private static CancellationToken Stopping => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_function_gives_what_the_first_run_of_a_study_does()
    {
        using var sandbox = new Sandbox();
        var file = sandbox.Write("p.yaml", """
            seed: 5
            evaluations: 377
            problems:
              - use: formula
                variables: { x: { min: 0, max: 2 }, n: { min: 1, max: 5, type: integer } }
                minimize: { cost: x * x + n }
                maximize: { gain: x * n }
            """);

        var study = await Optimizer.RunStudyAsync(file, new() { Out = sandbox.At("out"), Workers = 1 }, null, Stopping);
        var result = await Optimizer.OptimizeAsync(Shape, Evaluate, Options, null, Stopping);

        Assert.Empty(study.Failures);
        Assert.InRange(result.Front.Count, 10, 100);
        var stored = File.ReadLines(Path.Join(study.Folder, "fronts/formula/hybrid/1.csv"))
            .Skip(1)
            .SelectMany(line => line.Split(','))
            .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture));
        Assert.Equal(stored, Numbers(result));
    }

    [Fact]
    public async Task Workers_call_the_function_at_once_and_change_no_digit()
    {
        var calls = 0;
        using var barrier = new Barrier(3);
        var together = await Optimizer.OptimizeAsync(Shape, (x, f, g) =>
        {
            if (Interlocked.Increment(ref calls) <= 3)
                Assert.True(barrier.SignalAndWait(TimeSpan.FromMinutes(1), Stopping));
            Evaluate(x, f, g);
        }, Options with { Workers = 3 }, null, Stopping);

        Assert.Equal(377, calls);
        var alone = await Optimizer.OptimizeAsync(Shape, Evaluate, Options, null, Stopping);
        Assert.Equal(Numbers(alone), Numbers(together));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Cancelling_ends_the_task_within_a_generation(int workers)
    {
        var calls = 0;
        using var source = new CancellationTokenSource();
        var task = Optimizer.OptimizeAsync(Shape, (x, f, g) =>
        {
            if (Interlocked.Increment(ref calls) == 250)
                source.Cancel();
            Evaluate(x, f, g);
        }, new() { Algorithm = "nsga2", Evaluations = 100_000, Workers = workers }, null, source.Token);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => task);
        Assert.True(task.IsCanceled);
        Assert.InRange(calls, 250, 300);
    }

    [Fact]
    public async Task Progress_comes_while_it_runs_rises_and_ends_at_one()
    {
        var progress = new ProgressRecorder();
        var calls = 0;
        bool HasReportedProgress() => progress.Reports.Any(report => report.Share > 0);
        await Optimizer.OptimizeAsync(Shape, (x, f, g) =>
        {
            if (++calls == 400)
                Assert.True(SpinWait.SpinUntil(HasReportedProgress, TimeSpan.FromMinutes(1)));
            Evaluate(x, f, g);
        }, Options, progress, Stopping);

        Assert.Equal(progress.Reports.OrderBy(report => report.Share), progress.Reports);
        Assert.True(progress.Reports.Last() is { Finished: 1, Failed: 0, Total: 1, Share: 1 });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public Task An_exception_of_the_function_reaches_the_caller(int workers) =>
        Assert.ThrowsAsync<DivideByZeroException>(() => Optimizer.OptimizeAsync(
            Shape, (_, _, _) => throw new DivideByZeroException(), Options with { Workers = workers }, null, Stopping));

    [Fact]
    public async Task With_nothing_feasible_the_nearest_designs_are_returned()
    {
        var infeasible = Shape with { Constraints = [new("reach", 3, double.PositiveInfinity)] };
        var result = await Optimizer.OptimizeAsync(infeasible, (x, f, g) =>
        {
            Evaluate(x, f, g);
            g[0] = x[0];
        }, Options, null, Stopping);

        Assert.Empty(result.Front);
        Assert.Equal(2, result.LeastInfeasible[0].Constraints[0], 0.01);
    }

    [Fact]
    public async Task A_slip_in_the_algorithm_is_explained()
    {
        var options = new OptimizationOptions { Algorithm = "{use: nsga2, populaton: 5}" };
        var error = await Assert.ThrowsAsync<InputException>(
            () => Optimizer.OptimizeAsync(Shape, Evaluate, options, null, Stopping));
        Assert.Contains("Did you mean 'population'?", error.Message, StringComparison.Ordinal);
    }

    private static void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        objectives[0] = x[0] * x[0] + x[1];
        objectives[1] = x[0] * x[1];
    }

    private static IEnumerable<double> Numbers(OptimizationResult result) =>
        result.Front.SelectMany(solution => solution.Objectives.Concat(solution.Variables));

    private sealed class ProgressRecorder : IProgress<StudyProgress>
    {
        public ConcurrentQueue<StudyProgress> Reports { get; } = new();

        public void Report(StudyProgress value) => Reports.Enqueue(value);
    }
}
