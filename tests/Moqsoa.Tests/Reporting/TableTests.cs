using System.Globalization;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using static Moqsoa.Tests.Reporting.SyntheticStudy;

namespace Moqsoa.Tests.Reporting;

public class TableTests
{
    [Fact]
    public void Summary_holds_the_statistics_of_each_problem_algorithm_and_metric()
    {
        using var study = new SyntheticStudy { Runs = 5 };
        study.Report();

        // Scores 21 to 25 against 11 to 15: 2 of the 252 splits are as extreme, and Holm doubles that.
        var lines = study.Sandbox.Read("summary.csv").TrimEnd().Split('\n');
        Assert.Equal("problem,algorithm,metric,runs,mean,std,median,iqr,p,p_adjusted,a12,sign", lines[0]);
        Assert.Equal(1 + 2 * 3 * 2, lines.Length);
        Assert.Equal(FormattableString.Invariant($"first,good,igd,5,13,{Math.Sqrt(2.5)},13,2,,,,"), lines[1]);
        Assert.Equal(
            FormattableString.Invariant($"first,fair,igd,5,23,{Math.Sqrt(2.5)},23,2,{2 / 252.0},{4 / 252.0},1,-"),
            lines[3]);
        var hypervolume = study.Summary("first,fair,hypervolume");
        Assert.Equal(("0", "-"), (hypervolume["a12"], hypervolume["sign"]));
    }

    [Theory]
    [InlineData(true, "=")]
    [InlineData(false, "+")]
    public void Signed_rank_pairs_by_run_and_the_correction_can_decide_the_sign(bool holm, string sign)
    {
        using var study = new SyntheticStudy
        {
            Runs = 6,
            Test = SignificanceTest.SignedRank,
            Correction = holm ? Correction.Holm : Correction.None,
            Score = (_, algorithm, run) => 100 * run - algorithm,
        };
        study.Report();

        var row = study.Summary("first,fair,igd");
        Assert.Equal(("0.03125", sign), (row["p"], row["sign"]));
    }

    [Fact]
    public void Tables_show_mean_deviation_mark_best_totals_and_the_scaling()
    {
        using var study = new SyntheticStudy { Runs = 5 };
        var summary = study.Report();

        Assert.Contains(
            "| first     | **1.3000e+1 (1.58e+0)** | 2.3000e+1 (1.58e+0) - | 3.3000e+1 (1.58e+0) - |",
            study.Sandbox.Read("tables/igd.md"));
        var latex = study.Sandbox.Read("tables/igd.tex");
        Assert.Contains(@"first & \textbf{1.3000e+1 (1.58e+0)} & 2.3000e+1 (1.58e+0) $-$ & ", latex);
        Assert.Contains(@"+/-/= &  & 0/2/0 & 0/2/0 \\", latex);
        Assert.Contains("Reference front: the true front.", latex);
        Assert.Contains(
            "spans 0 to 1, the same for all algorithms, and the reference point is 1.1",
            study.Sandbox.Read("tables/hypervolume.md"));
        Assert.StartsWith(
            "good ranks first by igd, with mean rank 1.00 of 3 over 2 problems. "
                + "It is significantly better in 4 of its 4 comparisons",
            summary.Headline);

        // Two problems give a statistic of 4 on 2 degrees of freedom, so p = exp(-2).
        Assert.Contains("the ranks do not differ significantly (Friedman p = 0.14)", summary.Headline);
        Assert.All(
            summary.Tables,
            table => Assert.Equal([false, true, false, false], table.Rows[0].Select(cell => cell.IsBest)));
        Assert.Empty(summary.Warnings);
    }

    [Fact]
    public void An_algorithm_that_mostly_finds_nothing_feasible_loses_however_good_its_other_runs_are()
    {
        using var study = new SyntheticStudy
        {
            Algorithms = Named("steady", "lucky"),
            Runs = 10,
            Score = (_, algorithm, run) => algorithm == 0 ? 10 + run : 1,
            Change = (_, algorithm, run) => algorithm == 1 && run.Run > 1 ? Infeasible(run) : run,
        };
        var summary = study.Report();

        Assert.Equal(("1", "1", "0.9", "-"), Pick(study.Summary("first,lucky,igd")));
        Assert.Equal("-", study.Summary("first,lucky,hypervolume")["sign"]);
        Assert.StartsWith("steady ranks first", summary.Headline);
        Assert.Contains("1.0000e+0 - [9 of 10 infeasible]", study.Sandbox.Read("tables/igd.md"));
        Assert.Contains("median run: no feasible solution", study.Sandbox.Read("figures/fronts-first.svg"));
        Assert.Contains(
            summary.Warnings,
            warning => warning.Contains("in 18 runs")
                && warning.EndsWith("most often is margin.", StringComparison.Ordinal));

        static (string, string, string, string) Pick(Dictionary<string, string> row) =>
            (row["runs"], row["mean"], row["a12"], row["sign"]);
    }

    [Fact]
    public void Whatever_weakens_the_numbers_is_said()
    {
        using var study = new SyntheticStudy
        {
            Runs = 3,
            Change = (problem, algorithm, run) => (problem, algorithm, run.Run) switch
            {
                (0, 0, 1) => new RunResult(1, RunState.Failed),
                (0, 0, 2) => run with
                {
                    FailedEvaluations = 1234,
                    Scores = [new(double.NaN), new(0.5, IsEstimate: true)],
                },
                (0, 1, _) => run with { Solutions = 4 },
                (1, 2, _) => new RunResult(run.Run, RunState.Missing),
                _ => run,
            },
        };
        var warnings = string.Join('\n', study.Report().Warnings);

        Assert.Contains("Not run yet, and left out: 3 runs, of poor on second.", warnings);
        Assert.Contains("Failed, and left out: 1 run, of good on first.", warnings);
        Assert.Contains("1,234 evaluations failed", warnings);
        Assert.Contains("igd is undefined for 1 run", warnings);
        Assert.Contains("hypervolume is an estimate", warnings);
        Assert.Contains(
            "too few runs for any difference to be significant. This comparison needs at least 5 runs", warnings);
        Assert.Contains("returns 40 solutions on average, and fair returns 4", warnings);
        Assert.Contains("Mean ranks leave out second", warnings);
        Assert.Contains("second,poor,igd,0,,,,,,,,\n", study.Sandbox.Read("summary.csv"));
        Assert.Matches(@"~2\.8571e-1 .*\[2 of 3 runs\]", study.Sandbox.Read("tables/hypervolume.md"));
    }

    [Fact]
    public void Published_means_stand_beside_their_own_snapshot_with_the_geometric_mean_of_the_ratios()
    {
        using var study = new SyntheticStudy
        {
            Problems = [Benchmark("first", 2, 100, 200, 300, 400, 500, 600), Benchmark("second")],
            Score = (_, _, _) => 8,
            Published =
            [
                new("first", "fair", "igd", null, 4, 0.5),
                new("second", "fair", "igd", 1000, 1, null),
                new("first", "poor", "igd", null, null, null),
                new("first", "good", "igd", 200, 50, null),
            ],
        };
        study.Report();

        Assert.Contains(
            @"first & fair & 8.0000e+0 (0.00e+0) & 4.0000e+0 (5.00e-1) & 2.00 \\",
            study.Sandbox.Read("tables/igd-published.tex"));
        Assert.Contains(@"geometric mean & 4.00 & n/a \\", study.Sandbox.Read("tables/igd-ratios.tex"));
        Assert.Contains(@"first & 0.80 \\", study.Sandbox.Read("tables/igd-at-200-ratios.tex"));
        Assert.True(File.Exists(study.Sandbox.At("tables/igd-at-200.md")));
        Assert.False(File.Exists(study.Sandbox.At("tables/igd-at-300.md")));
    }

    [Fact]
    public void On_a_terminal_algorithms_with_long_names_are_the_rows()
    {
        using var study = new SyntheticStudy { Algorithms = Named(new string('a', 45), new string('b', 45)) };

        Assert.Equal(["algorithm", "first", "second"], study.Report().Tables[0].Header.Take(3));
    }

    [Fact]
    public void A_run_that_spent_little_of_its_budget_gets_a_warning()
    {
        using var study = new SyntheticStudy
        {
            Change = (problem, algorithm, run) =>
                run with { Evaluations = (problem, algorithm, run.Run) == (1, 2, 3) ? 120 : 900 },
        };

        Assert.StartsWith(
            "1 run ended well before the budget: run 3 of poor on second spent 120 of 1,000 evaluations.",
            Assert.Single(study.Report().Warnings));
    }

    [Fact]
    public void A_hypervolume_of_zero_is_explained()
    {
        using var study = new SyntheticStudy { Change = (_, _, run) => run with { Scores = [new(1), new(0)] } };
        study.Report();

        Assert.Contains("no solution came within the reference point", study.Sandbox.Read("tables/hypervolume.md"));
    }

    [Fact]
    public void An_ablation_tells_the_setting_that_matters_from_the_one_that_does_not()
    {
        static AlgorithmInfo Variant(string start, string size) => new(
            $"{start}-{size}", "", "base", new Dictionary<string, string> { ["start"] = start, ["size"] = size }, null);
        using var study = new SyntheticStudy
        {
            Algorithms = [Variant("obl", "1"), Variant("obl", "2"), Variant("random", "1"), Variant("random", "2")],
            Score = (_, algorithm, run) => (100 + run) * (algorithm >= 2 ? 3 : 1),
        };
        var summary = study.Report();

        var effects = study.Sandbox.Read("tables/igd-effects.tex");
        Assert.Contains(@"base & start & random & obl & 3.00 & 0 & 4 & 0 \\", effects);
        Assert.Contains(@"base & size & 2 & 1 & 1.00 & 0 & 0 & 4 \\", effects);
        Assert.StartsWith("obl-1 and obl-2 share first place", summary.Headline);
    }

    [Fact]
    public void An_imported_algorithm_is_tested_with_its_own_number_of_runs()
    {
        using var study = new SyntheticStudy { Problems = [Benchmark("first", 3, 500)], Runs = 4 };
        study.Algorithms[1] = study.Algorithms[1] with { ImportedRuns = [6] };
        study.Report();

        var row = study.Summary("first,fair,igd");
        Assert.Equal(("6", 2 / 210.0), (row["runs"], double.Parse(row["p"], CultureInfo.InvariantCulture)));
        Assert.Contains("of 4 to 6 runs", study.Sandbox.Read("tables/igd.md"));
    }

    [Fact]
    public void An_engineer_gets_the_knee_and_the_ranges_instead_of_scores()
    {
        using var study = new SyntheticStudy
        {
            Problems = [Amplifier()],
            Algorithms = Named("hybrid"),
            Front = (_, _) => AmplifierDesigns(),
        };
        var summary = study.Report();

        Assert.Equal("amplifier: 5 designs trade off gain and power.", summary.Headline);
        Assert.Equal(
            ["gain (dB)", "maximize", "45", "10", "50"],
            Assert.Single(summary.Tables).Rows[0].Select(cell => cell.Text));
        Assert.Equal(
            ["margin (deg)", "at least 60", "70", "61", "80"],
            summary.Tables[0].Rows[3].Select(cell => cell.Text));
    }

    [Fact]
    public void An_engineer_is_told_when_nothing_is_feasible()
    {
        using var study = new SyntheticStudy { Problems = [Amplifier()], Change = (_, _, run) => Infeasible(run) };

        Assert.Equal(
            "amplifier: no feasible design was found. The constraint broken most often is margin. "
                + "The least infeasible designs are in the results folder, under infeasible/amplifier/.",
            study.Report().Headline);
    }
}
