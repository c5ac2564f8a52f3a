using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Moqsoa.Tests.OwnProblems;

namespace Moqsoa.Tests.Resuming;

public sealed class KillTests : IDisposable
{
    private const int Kills = 20;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_benchmark_study_killed_at_twenty_moments_ends_as_an_undisturbed_one()
    {
        var study = TestStudy.Benchmarks
            .Replace("runs: 3", "runs: 12\nsnapshots: [2000]", StringComparison.Ordinal)
            .Replace("200\n", "5000\n", StringComparison.Ordinal);
        sandbox.Write("s.yaml", study);
        sandbox.RunInProcess("calm");
        var random = new Random(1);
        int[] records = [.. Enumerable.Range(0, Kills - 4).Select(_ => random.Next(1, 48)).Order()];

        // The tool is killed while it makes the folder, among the runs, while it scores and while it writes the report.
        Func<bool>[] moments =
        [
            () => Directory.Exists(sandbox.At("killed")),
            () => Directory.Exists(sandbox.At("killed/origins")),
            .. records.Select(count => (Func<bool>)(() => sandbox.Count("killed/records", "*.json") >= count)),
            () => Directory.Exists(sandbox.At("killed/scores")),
            () => File.Exists(sandbox.At("killed/summary.csv")),
        ];
        foreach (var moment in moments)
        {
            // On a busy machine the tool may finish before the signal comes. That folder must be right too.
            for (var attempt = 0; !KillWhen(moment, random.Next(5)); attempt++)
            {
                sandbox.AssertSameResults("calm", "killed");
                Directory.Delete(sandbox.At("killed"), recursive: true);
                Assert.True(attempt < 10, "The tool always finished first.");
            }
        }

        sandbox.Moqsoa("run", "s.yaml", "--out", "killed").Expect();

        sandbox.AssertSameResults("calm", "killed");
        Assert.Equal(sandbox.ReadAll("calm").Keys, sandbox.ReadAll("killed").Keys);
    }

    [Fact]
    public void A_noisy_simulator_killed_at_twenty_moments_is_paid_twice_only_for_what_was_in_flight()
    {
        const int budget = 600;
        var study = TestStudy.Simulated(noise: 0.1, milliseconds: 1)
            .Replace("evaluations: 60", $"evaluations: {budget}", StringComparison.Ordinal);
        sandbox.Write("s.yaml", study);
        var random = new Random(2);
        var journaled = new List<string>();
        for (var kill = 0; kill < Kills; kill++)
        {
            // The simulators stall before the run can end, however late the signal comes.
            sandbox.Stall(14);
            var moment = sandbox.SimulatorCalls().Count + random.Next(1, 15);
            Assert.True(KillWhen(() => sandbox.SimulatorCalls().Count >= moment, random.Next(3)));
            journaled.Add(sandbox.Read("killed/journals/sim/nsga2/1.journal"));
        }

        sandbox.Stall(null);
        sandbox.Moqsoa("run", "s.yaml", "--out", "killed", "--workers", "2").Expect();

        var calls = sandbox.SimulatorCalls();
        Assert.InRange(calls.Count, budget, budget + 2 * Kills);
        var journal = sandbox.Read("killed/journals/sim/nsga2/1.journal");
        Assert.Equal(1 + budget, journal.Count(letter => letter == '\n'));
        Assert.All(journaled, earlier =>
            Assert.StartsWith(earlier[..(earlier.LastIndexOf('\n') + 1)], journal, StringComparison.Ordinal));
        Assert.All(
            File.ReadAllLines(sandbox.At("killed/fronts/sim/nsga2/1.csv")).Skip(1).Select(row => row.Split(',')),
            row => Assert.Contains(string.Join(' ', row[..2]), calls.Select(call => call.Answer)));

        // No two noisy runs agree, so the undisturbed run to compare with is a replay of the whole journal.
        var resumed = sandbox.Results("killed");
        Directory.Delete(sandbox.At("killed/records"), recursive: true);
        Assert.Equal(1, sandbox.RunInProcess("killed"));
        Assert.Equal(resumed, sandbox.Results("killed"));
        Assert.Equal(calls.Count, sandbox.SimulatorCalls().Count);
    }

    [Fact]
    public void Ctrl_C_gives_130_and_the_same_command_ends_as_an_undisturbed_study()
    {
        sandbox.Write("s.yaml", TestStudy.Simulated());
        sandbox.Stall(25);
        string[] command =
        [
            .. Programs.HeedingInterrupts(),
            Tool.Dotnet, Tool.Dll, "run", "s.yaml", "--out", "stopped", "--workers", "1",
        ];
        using var tool = Process.Start(Tool.Program(command[0], sandbox.Root, command[1..]))!;
        Wait.Until(() => sandbox.SimulatorCalls().Count == 25);

        Tool.Run(Tool.Program("sh", sandbox.Root, "-c", $"kill -s INT {tool.Id}")).Expect();

        Assert.Contains("Finished work is kept", Tool.Finish(tool).Expect(130).Error, StringComparison.Ordinal);
        sandbox.Stall(null);
        sandbox.RunInProcess("stopped");
        Assert.InRange(sandbox.SimulatorCalls().Count, 60, 61);
        sandbox.RunInProcess("calm");
        sandbox.AssertSameResults("calm", "stopped");
    }

    [Fact]
    public void A_time_limit_counts_the_time_before_a_kill()
    {
        sandbox.Write("s.yaml", TestStudy.Simulated(milliseconds: 50, more: "time-limit: 1h"));
        sandbox.Stall(25);
        Assert.True(KillWhen(() => sandbox.SimulatorCalls().Count == 25, 0, workers: 1));
        sandbox.Stall(null);

        // The journal is edited to say that each evaluation ended 0.2 s before the time limit of one hour.
        var journal = "killed/journals/sim/nsga2/1.journal";
        sandbox.Write(journal, Regex.Replace(sandbox.Read(journal), "\"seconds\":[0-9.]+", "\"seconds\":3599.8"));
        sandbox.RunInProcess("killed");

        var row = File.ReadAllLines(sandbox.At("killed/runs.csv"))[1].Split(',');
        Assert.InRange(Convert.ToInt32(row[4], null), 24, 30);
        Assert.True(Convert.ToDouble(row[6], CultureInfo.InvariantCulture) >= 3600);
    }

    /// <summary>
    /// Starts the study, and kills the tool some milliseconds after a moment has come. Returns false if the tool
    /// finished first.
    /// </summary>
    private bool KillWhen(Func<bool> moment, int milliseconds, int workers = 2)
    {
        using var tool = sandbox.Start("run", "s.yaml", "--out", "killed", "--workers", $"{workers}");
        Wait.Until(() => tool.HasExited || moment());
        Thread.Sleep(milliseconds);
        tool.Kill();
        var result = Tool.Finish(tool);
        if (result.ExitCode == 0)
            return false;
        result.Expect(OperatingSystem.IsWindows() ? -1 : 137);
        return true;
    }
}
