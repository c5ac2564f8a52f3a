using System.Diagnostics;

namespace Moqsoa.Tests.OwnProblems;

public sealed class ChildLifetimeTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("parent-hang", "timeout: 5s")]
    [InlineData("parent-crash", "")]
    public void A_grandchild_ends_with_a_child_that_fails(string mode, string more)
    {
        Programs.Require("setsid");
        var problem = Installed.Build<IProblem>(OwnProblem.Command([mode], more), sandbox.Root);

        Assert.Throws<EvaluationFailedException>(() => problem.At(1, 0));

        Assert.Equal([false, false], sandbox.Children().Select(ChildProcesses.IsRunning));
    }

    [Fact]
    public void A_grandchild_ends_with_a_study_that_goes_well()
    {
        Programs.Require("setsid");
        var problem = Installed.Build<IProblem>(OwnProblem.Command(["parent"]), sandbox.Root);
        problem.At(0, 0);
        Assert.Equal([true, true], sandbox.Children().Select(ChildProcesses.IsRunning));

        ((IDisposable)problem).Dispose();

        Assert.Equal([false, false], sandbox.Children().Select(ChildProcesses.IsRunning));
    }

    [Theory]
    [InlineData("INT", 130)]
    [InlineData("KILL", 137)]
    public void No_child_or_grandchild_outlives_the_tool_and_none_counts_as_failed(string signal, int exitCode)
    {
        var setsid = Programs.Require("setsid");
        var problem = OwnProblem.Command(["parent-hang"]);
        sandbox.Write("study.yaml", $"{{name: s, evaluations: 1000, algorithms: [nsga2], problems: [{problem}]}}");

        // A terminal sends its signals to a whole process group, so setsid gives the tool a group of its own.
        string[] command = [Tool.Dotnet, Tool.Dll, "run", "study.yaml", "--workers", "1"];
        using var tool = Process.Start(
            Tool.Program(setsid, sandbox.Root, [.. Programs.HeedingInterrupts(), .. command]))!;
        Wait.Until(() => File.Exists(sandbox.At("hanging.txt")));
        Tool.Run(Tool.Program("sh", sandbox.Root, "-c", $"kill -s {signal} -- -{tool.Id}")).Expect();

        Tool.Finish(tool).Expect(exitCode);
        Assert.Equal(2, sandbox.Children().Length);
        if (signal == "KILL")
            Wait.Until(() => !sandbox.Children().Any(ChildProcesses.IsRunning));
        Assert.DoesNotContain(sandbox.Children(), ChildProcesses.IsRunning);
        Assert.False(Directory.Exists(sandbox.At("results/s/failures")));
    }

    [Fact]
    public void A_producer_in_a_childs_pipeline_ends_when_its_reader_does()
    {
        Programs.Require("sh");
        sandbox.Write("sim.sh", """echo "{\"f\": $(while :; do echo 1; done 2>/dev/null | head -1)}" """);
        var yaml = $"{{use: command, protocol: once, run: [sh, sim.sh], {OwnProblem.UnitVariables(1)}, minimize: [f]}}";
        var problem = Installed.Build<IProblem>(yaml, sandbox.Root);

        using ((IDisposable)problem)
            Assert.Equal([1], problem.At(0));
    }

    [Fact]
    public void A_child_that_a_signal_reaches_before_the_tool_is_no_failed_evaluation()
    {
        using var stopping = new CancellationTokenSource();
        var problem = Installed.Build<IProblem>(OwnProblem.Command(["interrupted"]), sandbox.Root, stopping.Token);
        var lateSignal = new Thread(() =>
        {
            SpinWait.SpinUntil(
                () => File.Exists(sandbox.At("interrupted.txt")) && !sandbox.Children().Any(ChildProcesses.IsRunning),
                TimeSpan.FromMinutes(1));
            Thread.Sleep(150);
            stopping.Cancel();
        });
        lateSignal.Start();

        var outcome = Record.Exception(() => problem.At(1, 0));

        lateSignal.Join();
        Assert.IsAssignableFrom<OperationCanceledException>(outcome);
    }
}
