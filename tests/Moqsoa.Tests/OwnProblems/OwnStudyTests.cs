using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Moqsoa.Tests.OwnProblems;

public sealed class OwnStudyTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("moqsoa")]
    [InlineData("nsga2")]
    public void Maximising_f_finds_the_same_designs_as_minimising_minus_f(string algorithm)
    {
        var maximised = Front("minimize: {f1: x1}, maximize: {f2: 5 - h}", algorithm);
        var minimised = Front("minimize: {f1: x1, f2: -(5 - h)}", algorithm);

        Assert.True(maximised.Length > 20);
        Assert.Equal(minimised.Select(row => (double[])[row[0], -row[1], .. row[2..]]), maximised);
    }

    [Theory]
    [InlineData("moqsoa")]
    [InlineData("nsga2")]
    public void Objectives_of_wildly_different_sizes_spread_as_well_as_equal_ones(string algorithm)
    {
        var ratio = MeanGap("minimize: {f1: 1e-9 * x1, f2: 1e9 * h}") / MeanGap("minimize: {f1: x1, f2: h}");

        Assert.InRange(ratio, 0.8, 1.25);

        // The true front runs from x1 = 0 to x1 = 1, whatever the scale of the objectives. The gap is the distance in
        // x1 (column 2) from a point of that range to the nearest design.
        double MeanGap(string objectives) => Enumerable.Range(1, 5)
            .Select(seed => Front(objectives, algorithm, seed))
            .Average(front => Enumerable.Range(0, 1001).Average(i => front.Min(row => Math.Abs(row[2] - i / 1000.0))));
    }

    [Fact]
    public void Failures_are_logged_stay_out_of_the_front_and_do_not_depend_on_the_workers()
    {
        WriteStudy(OwnProblem.Command(["crash"], "name: p"));

        Tool.Run(sandbox.Root, "run", "study.yaml", "--workers", "1", "--out", "one").Expect();
        Tool.Run(sandbox.Root, "run", "study.yaml", "--workers", "3", "--out", "three").Expect();

        Assert.Equal(sandbox.ReadAll("one/fronts"), sandbox.ReadAll("three/fronts"));
        Assert.All(Rows(sandbox.Read("one/fronts/p/nsga2/1.csv")), row => Assert.InRange(Number(row["x1"]), 0, 0.9));
        var log = File.ReadAllLines(sandbox.At("one/failures/p/nsga2/1.jsonl"));
        Assert.NotEmpty(log);
        Assert.All(log, line => Assert.Matches(
            """^(?=.*"x1":(0\.9|1))(?=.*exited with code 3)(?=.*no licence left)""",
            JsonElement.Parse(line).GetRawText()));
    }

    [Fact]
    public void A_run_whose_first_evaluations_all_fail_stops_with_the_cause()
    {
        WriteStudy(OwnProblem.Command(["broken"]));

        var result = Tool.Run(sandbox.Root, "run", "study.yaml", "--workers", "1").Expect(1);

        Assert.Contains("no licence left", result.Error, StringComparison.Ordinal);
        Assert.Equal(10, sandbox.Children().Length);
    }

    [Theory]
    [InlineData("script.txt")]
    [InlineData("mesh.dat")]
    public void Results_are_not_reused_once_a_file_of_the_command_has_changed(string changed)
    {
        sandbox.Write("script.txt", "1");
        sandbox.Write("mesh.dat", "1");
        WriteStudy(OwnProblem.Command(["plain", "script.txt"], "files: [mesh.dat]"));
        Tool.Run(sandbox.Root, "run", "study.yaml", "--workers", "1").Expect();

        sandbox.Write(changed, "2");

        Assert.Contains(changed, Tool.Run(sandbox.Root, "run", "study.yaml").Expect(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_picked_amplifier_simulated_again_by_ngspice_gives_the_reported_figures()
    {
        var ngspice = Programs.Require("ngspice");
        RunSample("amplifier", 150);

        var design = Rows(Tool.Run(sandbox.Root, "pick", "out", "--csv").Expect().Output)[0];
        string[] resistors = ["rb1", "rb2", "rc", "re1", "re2", "rf"];
        var parameters = string.Join(' ', resistors.Select(name => $"{name}={design[name]}"));
        var netlist = Regex.Replace(sandbox.Read("amplifier.cir"), @"(?m)^\.param .*", $".param {parameters}");
        sandbox.Write("picked.cir", netlist);
        var printed = Tool.Run(Tool.Program(ngspice, sandbox.Root, "-b", "picked.cir")).Output;

        double Measured(string name) => Number(Regex.Match(printed, $@"(?m)^{name} *= *(\S+)").Groups[1].Value);
        Assert.All(
            ["gain", "bandwidth", "power", "v_emitter", "f_low"],
            name => Assert.Equal(Number(design[name]), Measured(name)));
        Assert.True(Number(design["gain"]) >= 15 && Number(design["vce"]) >= 2);
        File.AppendAllText(sandbox.At("models/npn.lib"), "* edited\n");
        var afterEdit = Tool.Run(sandbox.Root, "run", "pipeline.yaml", "--out", "out", "--set", "evaluations=150");
        Assert.Contains("npn.lib", afterEdit.Expect(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_truss_sample_comes_close_to_its_analytic_front()
    {
        var front = RunSample("two-bar-truss", 10_000).Where(row => Number(row["stress"]) >= 9000).ToList();

        // With both bars equally stressed, volume times stress is (400 + 100 drop^2) / drop, which is least at a drop
        // of 2.
        Assert.InRange(front.Average(row => Number(row["volume"]) * Number(row["stress"])), 400, 420);
    }

    [Fact]
    public void The_beam_sample_spans_its_known_range_of_costs()
    {
        var front = RunSample("welded-beam", 20_000);

        // The cheapest feasible beam costs 2.38. The stiffest has the largest section: 2.1952 / (5 * 10^3).
        Assert.InRange(front.Min(row => Number(row["cost"])), 2.38, 3.5);
        Assert.InRange(front.Min(row => Number(row["deflection"])), 0.000439, 0.00045);
    }

    [Fact]
    public void The_python_sample_gives_designs_that_meet_its_constraints()
    {
        Programs.Require("python3");

        var front = RunSample("python-simulator", 200);

        Assert.True(front.Count > 10);
        Assert.All(front, row => Assert.True(Number(row["fan_power"]) <= 0.3 && double.IsInteger(Number(row["fins"]))));
    }

    private static double[][] Front(string objectives, string algorithm, int seed = 1)
    {
        var problem = OwnProblem.Formula(
            $"{OwnProblem.UnitVariables(3)}, "
                + $"let: {{g: 1 + (x2 - 0.3)^2 + (x3 - 0.6)^2, h: g * (1 - sqrt(x1 / g))}}, {objectives}");
        var front = Installed.Optimize(problem, algorithm, 10_000, seed).Front;
        return [.. Enumerable.Range(0, front.Count).Select(i => front[i].ToArray()).OrderBy(row => row[2])];
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static List<Dictionary<string, string>> Rows(string csv)
    {
        var lines = csv.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => line.Split(','))
            .ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    private void WriteStudy(string problem) => sandbox.Write(
        "study.yaml",
        $"{{evaluations: 60, algorithms: [{{use: nsga2, population: 20}}], problems: [{problem}]}}");

    /// <summary>Runs a study of the samples folder, and returns the front of its first run.</summary>
    private List<Dictionary<string, string>> RunSample(string name, int evaluations)
    {
        sandbox.CopyFrom($"samples/{name}");
        Tool.Run(
            sandbox.Root, "run", "pipeline.yaml", "--out", "out", "--workers", "1",
            "--set", $"evaluations={evaluations}").Expect();
        var front = Directory.GetFiles(sandbox.At("out/fronts"), "1.csv", SearchOption.AllDirectories).Single();
        return Rows(File.ReadAllText(front));
    }
}
