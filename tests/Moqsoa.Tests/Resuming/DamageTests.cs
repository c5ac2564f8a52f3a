namespace Moqsoa.Tests.Resuming;

public sealed class DamageTests : IDisposable
{
    private const string Journal = "out/journals/sim/nsga2/1.journal";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("fronts/zdt1/nsga2/2.csv", 1)]
    [InlineData("records/zdt2/moqsoa/3.json", 1)]
    [InlineData("snapshots/zdt1/moqsoa/1.csv", 1)]
    [InlineData("manifest.json", 0)]
    [InlineData("study.yaml", 0)]
    [InlineData("references/zdt1.csv", 0)]
    [InlineData("scores/zdt1.json", 0)]
    [InlineData("summary.csv", 0)]
    public void A_torn_file_is_restored_and_costs_at_most_its_own_run(string file, int repeated)
    {
        sandbox.Write("s.yaml", TestStudy.Benchmarks + "\nsnapshots: [100]");
        sandbox.RunInProcess("out");
        var whole = sandbox.ReadAll("out");

        // A run whose record is lost gets a new run time, so then only the fronts are compared.
        var isRecord = file.StartsWith("records", StringComparison.Ordinal);
        var expected = whole.Where(pair => !isRecord || pair.Key.StartsWith("fronts", StringComparison.Ordinal));
        foreach (var share in new[] { 0.7, 0 })
        {
            sandbox.Truncate("out/" + file, share);

            Assert.Equal(repeated, sandbox.RunInProcess("out"));

            var restored = sandbox.ReadAll("out");
            Assert.All(expected, pair => Assert.Equal(pair.Value, restored[pair.Key]));
        }
    }

    [Fact]
    public void Torn_infeasible_designs_are_restored()
    {
        sandbox.Write(
            "s.yaml",
            "{evaluations: 200, algorithms: [nsga2], problems: ["
                + "{use: formula, variables: {x: {min: 0, max: 1}}, minimize: {a: x}, constraints: [x >= 2]}]}");
        sandbox.RunInProcess("out");
        var whole = sandbox.Results("out");
        sandbox.Truncate("out/infeasible/formula/nsga2/1.csv", 0.5);

        Assert.Equal(1, sandbox.RunInProcess("out"));

        Assert.Equal(whole, sandbox.Results("out"));
    }

    [Theory]
    [InlineData("manifest.json")]
    [InlineData("references/zdt1.csv")]
    public void Report_names_a_torn_file_that_only_run_can_restore(string file)
    {
        sandbox.Write("s.yaml", TestStudy.Benchmarks);
        sandbox.RunInProcess("out");
        sandbox.Truncate("out/" + file, 0.5);

        var error = sandbox.Moqsoa("report", "out").Expect(2).Error;

        Assert.Matches($"{Path.GetFileName(file)} is .*damaged. Run the study again", error);
    }

    [Fact]
    public void A_torn_journal_costs_only_the_evaluations_that_it_lost()
    {
        sandbox.Write("s.yaml", TestStudy.Simulated());
        sandbox.RunInProcess("out");
        var whole = sandbox.Results("out");
        var lines = File.ReadAllLines(sandbox.At(Journal));
        sandbox.Write(Journal, string.Join('\n', lines[..46]) + "\n" + lines[46][..30] + "\0\0\0");
        Directory.Delete(sandbox.At("out/records"), recursive: true);

        sandbox.RunInProcess("out");

        Assert.Equal(60 + 15, sandbox.SimulatorCalls().Count);
        Assert.Equal(whole, sandbox.Results("out"));
    }

    [Fact]
    public void A_journal_with_a_damaged_header_is_kept_and_not_replayed()
    {
        sandbox.Write("s.yaml", TestStudy.Simulated());
        sandbox.RunInProcess("out");
        var damaged = sandbox.Read(sandbox.Write(Journal, "x" + sandbox.Read(Journal)));
        Directory.Delete(sandbox.At("out/records"), recursive: true);

        var result = sandbox.Moqsoa("run", "s.yaml", "--out", "out").Expect(1);

        Assert.Contains("1.journal:1: the header is damaged", result.Error, StringComparison.Ordinal);
        Assert.Equal(damaged, sandbox.Read(Journal));
        Assert.Equal(60, sandbox.SimulatorCalls().Count);
    }

    [Fact]
    public void A_replay_that_stops_matching_says_where_and_keeps_the_journal()
    {
        sandbox.Write("s.yaml", TestStudy.Simulated());
        sandbox.RunInProcess("out");
        var lines = File.ReadAllLines(sandbox.At(Journal));
        lines[5] = lines[5].Replace("\"design\":[", "\"design\":[-", StringComparison.Ordinal);
        var edited = sandbox.Read(sandbox.Write(Journal, string.Join('\n', lines) + "\n"));
        Directory.Delete(sandbox.At("out/records"), recursive: true);

        var error = sandbox.Moqsoa("run", "s.yaml", "--out", "out").Expect(1).Error;

        Assert.Contains("no longer matches its journal: evaluation 5 had x1 = -", error, StringComparison.Ordinal);
        Assert.Equal(edited, sandbox.Read(Journal));
        Assert.Equal(60, sandbox.SimulatorCalls().Count);
    }

    [Fact]
    public void A_run_that_the_clock_ended_is_restored_to_the_same_bytes()
    {
        sandbox.Write(
            "s.yaml",
            "{evaluations: 1e11, time-limit: 0.05s, problems: [zdt1], algorithms: [nsga2], metrics: [igd]}");
        sandbox.RunInProcess("out");
        var whole = sandbox.ReadAll("out");
        sandbox.Truncate("out/fronts/zdt1/nsga2/1.csv", 0.5);

        Assert.Equal(1, sandbox.RunInProcess("out"));

        Assert.Equal(whole, sandbox.ReadAll("out"));
    }

    [Theory]
    [InlineData(false, 1100)]
    [InlineData(true, 40)]
    public void A_full_disk_ends_the_study_with_its_cause_and_loses_nothing(bool isCostly, int kilobytes)
    {
        var unshare = Programs.Require("unshare");
        Directory.CreateDirectory(sandbox.At("disk"));
        ToolResult OnSmallDisk(string commands) => Tool.Run(Tool.Program(
            unshare, sandbox.Root, "--map-root-user", "--mount",
            "sh", "-c", $"mount -t tmpfs -o size={kilobytes}k tmpfs disk && {commands}", "sh", Tool.Dotnet, Tool.Dll));
        Assert.SkipUnless(OnSmallDisk("true").ExitCode == 0, "This user cannot mount a small file system.");
        sandbox.Write("s.yaml", isCostly
            ? TestStudy.Simulated().Replace("evaluations: 60", "evaluations: 300", StringComparison.Ordinal)
            : TestStudy.Benchmarks.Replace("runs: 3", "runs: 20", StringComparison.Ordinal));

        var error = OnSmallDisk(
            """{ "$@" run s.yaml --out disk/out --workers 2; code=$?; cp -r disk/out out; exit $code; }""")
            .Expect(1).Error;

        Assert.Contains("No space left on device", error, StringComparison.Ordinal);
        Assert.DoesNotContain("failed", error, StringComparison.Ordinal);
        var done = isCostly ? sandbox.SimulatorCalls().Count : sandbox.Count("out/records", "*.json");
        Assert.InRange(done, 1, isCostly ? 299 : 79);
        sandbox.RunInProcess("out");
        Assert.InRange(sandbox.SimulatorCalls().Count, isCostly ? 300 : 0, 302);
        sandbox.RunInProcess("calm");
        sandbox.AssertSameResults("calm", "out");
    }

    [Fact]
    public void A_failed_run_is_recorded_while_the_others_go_on_and_is_tried_again()
    {
        sandbox.Write(
            "s.yaml",
            "{runs: 2, evaluations: 100, algorithms: [nsga2], problems: ["
                + "{use: command, run: [./absent], variables: {x: {min: 0, max: 1}}, minimize: [a, b]}, zdt1]}");

        var run = sandbox.Moqsoa("run", "s.yaml", "--out", "out").Expect(1);

        Assert.Contains("2 runs of nsga2 on command failed", run.Error, StringComparison.Ordinal);
        Assert.Equal(2, sandbox.Count("out/fronts/zdt1", "*.csv"));
        var report = sandbox.Moqsoa("report", "out").Expect(1);
        Assert.Contains("2 runs of nsga2 on command failed", report.Error, StringComparison.Ordinal);
        var status = sandbox.Moqsoa("status", "out").Expect(1).Output;
        Assert.Contains("2 of 4 runs done, 0 running, 2 failed, 0 missing", status, StringComparison.Ordinal);
        Assert.Contains("absent", status, StringComparison.Ordinal);
        Assert.Equal(2, sandbox.RunInProcess("out", "problems=[{use: zdt2, name: command}, zdt1]"));
    }
}
