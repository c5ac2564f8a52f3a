using Moqsoa.Analysis.Picking;
using Moqsoa.Studies.Model;
using static Moqsoa.Tests.Reporting.SyntheticStudy;

namespace Moqsoa.Tests.Reporting;

public sealed class OutlierTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("minimize: {f1: x, f2: 'if(bad, 1e12, h)'}", "f2 = 1e12 looks")]
    [InlineData("minimize: {f1: x, f2: 'if(bad, 1e300, h)'}", "f2 = 1e300 looks")]
    [InlineData("minimize: {f1: x, f2: 'if(bad, 9999, h)'}", "f2 = 9999 looks")]
    [InlineData("minimize: {f1: x, f2: 'if(bad, 1e12 + 1000 * (0.1 - x), h)'}", "f2 = 1e12 or worse looks")]
    [InlineData("minimize: {f1: x}, maximize: {f2: 'if(bad, -1e9, -h)'}", "f2 = -1e9 looks")]
    public async Task A_penalty_is_named_and_sets_no_scale(string objectives, string named)
    {
        var study = await Run("hybrid, nsga2", objectives, "metrics=[hypervolume, gd]");

        var warning = Assert.Single(study.Warnings, line => line.Contains("penalty", StringComparison.Ordinal));
        Assert.StartsWith($"On p, {named} like a penalty", warning);
        Assert.Contains("state a constraint instead, or fail the evaluation with NaN or 'error'", warning);
        Assert.Equal([warning], study.Outcome.Warnings);

        // The real front is h = 1 - sqrt(x) for x from 0.1 to 1. The sum of the scaled objectives is least where
        // 2 sqrt(x) = 0.9 / (1 - sqrt(0.1)), at x = 0.433. The hypervolume, by integration, is 0.797.
        var picked = study.Pick(new PickRequest { Top = 10_000 });
        Assert.Equal([warning], picked.Warnings);
        Assert.Equal(0.433, picked.Designs[0].Values[0], tolerance: 0.07);
        Assert.All(picked.Designs, design => Assert.True(design.Values[0] >= 0.1));
        var nsga2 = study.Results.Problems[0].Runs[1];
        Assert.All(nsga2, run => Assert.Equal(0.797, run.Scores[0].Value, tolerance: 0.05));
        Assert.All(nsga2, run => Assert.InRange(run.Scores[1].Value, 0, 0.01));

        var bestInF1 = study.Results.Folder.Front(new("p", "nsga2", 1));
        Assert.Matches(@"^(0|0\.0\d+|[\d.]+[eE]-\d+),", File.ReadLines(bestInF1).ElementAt(1));
        Assert.DoesNotMatch(@">[^<>]*\d(e[1-9]\d*|k)<", sandbox.Read("out/figures/fronts-p.svg"));
        Assert.DoesNotMatch(@">[^<>]*\d(e[1-9]\d*|k)<", sandbox.Read("out/figures/trade-off-p.svg"));
        Assert.DoesNotMatch(@">[^<>]*\d(e[1-9]\d*|k)<", sandbox.Read("out/figures/attainment-p.svg"));
        Assert.DoesNotMatch(@"""values"":\[(0|0\.0\d+),", sandbox.Read("out/report.html"));
    }

    [Fact]
    public void Poor_designs_at_the_edge_of_the_bad_region_do_not_move_the_knee()
    {
        var real = Enumerable.Range(10, 91).Select(i => new[] { i / 100.0, 1 - Math.Sqrt(i / 100.0), 0 });
        using var study = new SyntheticStudy
        {
            Problems = [Benchmark("p") with { IsBenchmark = false, Reference = ReferenceKind.Pooled }],
            Front = (_, _) => [[0, 1e12, 0], [0.1 - 2e-9, 2.7, 0], [0.1 - 1e-9, 2.1, 0], .. real],
        };

        var picked = DesignPicker.Pick(study.Folder, study.Build().Manifest, new PickRequest { Top = 100 });

        Assert.Equal((0.43, 91), (picked.Designs[0].Values[0], picked.Designs.Count));
    }

    [Fact]
    public async Task Runs_that_find_only_penalties_have_found_nothing_feasible()
    {
        var study = await Run("nsga2", "minimize: {f1: 1e30 + x, f2: 1e30 + y}");

        Assert.Contains(study.Warnings, line => line.StartsWith("No feasible solution", StringComparison.Ordinal));
        var picked = study.Pick(new PickRequest());
        Assert.Empty(picked.Designs);
        Assert.StartsWith("On p, f1 = 1e30 and f2 = 1e30 look like penalties", Assert.Single(picked.Warnings));
    }

    [Theory]
    [InlineData("g / (x + 1e-6)")]
    [InlineData("g * 10^(12 * (1 - x))")]
    public async Task A_steep_objective_is_left_alone(string formula) =>
        Assert.Empty((await Run("hybrid, nsga2", $"minimize: {{f1: x, f2: '{formula}'}}")).Outcome.Warnings);

    [Theory]
    [InlineData("welded-beam")]
    [InlineData("two-bar-truss")]
    public async Task The_samples_have_no_penalty(string sample)
    {
        var yaml = File.ReadAllText(Repository.At($"samples/{sample}/pipeline.yaml"));

        Assert.Empty((await ScoredStudy.RunAsync(sandbox, yaml, "evaluations=6000")).Results.PenaltyWarnings);
    }

    [Theory]
    [InlineData("moead", 1000, true)]
    [InlineData("moead", 1, false)]
    [InlineData("moead-de", 1000, true)]
    [InlineData("rvea", 1000, true)]
    [InlineData("immoea", 1000, true)]
    [InlineData("ctaea", 1000, true)]
    [InlineData("{use: nsga2, survival: subregions}", 1000, true)]
    [InlineData("{use: ccmo, auxiliary-survival: subregions}", 1000, true)]
    [InlineData("ccmo", 1000, false)]
    [InlineData("{use: compose, survival: angle-penalty}", 1000, true)]
    [InlineData("{use: moead, aggregation: normalized-tchebycheff}", 1000, false)]
    [InlineData("hybrid", 1000, false)]
    public async Task Unequal_ranges_are_reported_for_sensitive_algorithms(string algorithm, int factor, bool warns)
    {
        var study = await Run(algorithm, $"minimize: {{f1: x, f2: {factor} * h}}");

        Assert.Equal(warns, study.Warnings.Any(line => line.Contains("on p, f2 spans", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_hypervolume_of_0_is_explained()
    {
        using var study = new SyntheticStudy
        {
            Change = (problem, algorithm, run) =>
                (problem, algorithm) == (1, 2) ? run with { Scores = [new(50), new(0)] } : run,
        };

        Assert.StartsWith(
            "hypervolume is 0 for 8 runs, of poor on second, as no point lies inside the reference point.",
            Assert.Single(study.Report().Warnings));
    }

    [Fact]
    public void Score_explains_a_hypervolume_of_0()
    {
        sandbox.Write("front.csv", "1,5\n5,1\n");

        var result = Tool.Run(sandbox.Root, "score", "front.csv", "--metrics", "hypervolume", "--hv-point", "4,4");

        Assert.Contains("no point lies inside the reference point", result.Expect().Error);
    }

    private Task<ScoredStudy> Run(string algorithms, string objectives, params string[] changes)
    {
        const string Model = "name: p, use: formula, variables: {x: {min: 0, max: 1}, y: {min: 0, max: 1}}, "
            + "let: {g: 1 + (y - 0.3)^2, h: g * (1 - sqrt(x / g)), bad: x < 0.1}";
        var yaml = $"runs: 3\nevaluations: 6000\nalgorithms: [{algorithms}]\nproblems: [{{{Model}, {objectives}}}]";
        return ScoredStudy.RunAsync(sandbox, yaml, changes);
    }
}
