using Microsoft.Extensions.DependencyInjection;
using Moqsoa.Conformance;
using Moqsoa.Hosting.Describing;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Scoring;
using Moqsoa.Tests.Pipeline;
using Moqsoa.Tests.Resuming;
using Moqsoa.Toolkit;
using Moqsoa.Tuning.Planning;

namespace Moqsoa.Tests.Plugins;

/// <summary>Every component, preset and suite of the plugin Namesakes has the name of a shipped one.</summary>
public sealed class HidingTests : IDisposable
{
    private static readonly string Dll = TestPlugins.Dll("Namesakes");
    private static readonly string PluginsKey = $"plugins: ['{Dll}']\n";
    private static readonly Catalog Catalog = new([Dll]);

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_name_in_a_study_means_the_users_component_unless_it_asks_for_the_shipped_one()
    {
        sandbox.Write("s.yaml", PluginsKey + """
            evaluations: 100
            problems: [zdt2]
            algorithms: [random-search]
            metrics: [IGD, shipped/igd, gd]
            """);

        var result = sandbox.Moqsoa("run", "s.yaml", "--out", "out", "--workers", "1").Expect();

        var scores = Table.Read(sandbox.At("out/runs.csv")).Select(["igd", "shipped/igd", "gd"])[0];
        Assert.Equal(42, scores[0]);
        Assert.InRange(scores[1], 0.1, 10);
        Assert.InRange(scores[2], 0.1, 10);
        Assert.Contains($"note: 'igd' in {Dll} hides the shipped metric", result.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("'gd'", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Shipped_defaults_presets_and_suites_give_the_results_that_they_give_without_the_plugin()
    {
        const string study = "evaluations: 200\nproblems: [zdt]\n";
        sandbox.Write("s.yaml", study);
        sandbox.RunInProcess("without");
        sandbox.Write("s.yaml", PluginsKey + study);

        sandbox.RunInProcess("with");

        sandbox.AssertSameResults("without", "with");
        Assert.Equal(0, sandbox.RunInProcess("without"));
    }

    [Fact]
    public void The_stored_study_runs_to_the_same_results_where_both_namesakes_are_used()
    {
        sandbox.Write("s.yaml", PluginsKey + """
            evaluations: 200
            problems: [zdt1, shipped/zdt1]
            algorithms: [nsga2, shipped/hybrid, { use: nsga2, name: both, variation: [shipped/sbx, sbx] }]
            metrics: [igd, shipped/igd]
            """);
        sandbox.RunInProcess("out");

        sandbox.Moqsoa("run", "out/study.yaml", "--out", "again", "--workers", "1").Expect();

        sandbox.AssertSameResults("out", "again");
    }

    [Fact]
    public void Swapping_a_shipped_component_for_its_namesake_changes_the_fingerprint()
    {
        var algorithms = Plan("""
            problems: [zdt2]
            algorithms:
              - { use: nsga2, name: a, variation: [sbx, shipped/sbx] }
              - { use: nsga2, name: b, variation: [shipped/sbx, sbx] }
            """).Algorithms;

        Assert.NotEqual(algorithms[0].Fingerprint.Id, algorithms[1].Fingerprint.Id);
    }

    [Fact]
    public void A_plugins_preset_hides_a_shipped_entry_and_may_build_on_it()
    {
        var algorithms = Plan("problems: [zdt2]\nalgorithms: [hybrid, rvea]").Algorithms;

        Assert.Equal(["nsga2", "shipped/rvea"], algorithms.Select(entry => entry.Component.Definition.Name));
        Assert.Equal(["6", "12"], algorithms.Select(entry => entry.Fingerprint.Parts["population"]));
    }

    [Theory]
    [InlineData("problems: [uf]", "uf:1")]
    [InlineData("problems: [wfg]", "zdt1:1 zdt2:30")]
    [InlineData("problems: [zdt]\npresets: { zdt: zdt4 }", "zdt:10")]
    [InlineData("problems: [shipped/zdt]\npresets: { zdt: zdt4 }", "zdt1:30 zdt2:30 zdt3:30 zdt4:10 zdt6:10")]
    public void A_users_name_hides_a_suite(string study, string variableCounts) => Assert.Equal(
        variableCounts.Split(' '), Plan(study).Problems.Select(entry => $"{entry.Name}:{entry.Shape.Variables.Count}"));

    [Fact]
    public void A_studys_preset_hides_only_in_its_own_role_and_gets_a_note_only_there()
    {
        var path = sandbox.Write("s.yaml", """
            presets: { spacing: [de], nsga2: { use: nsga2, variation: spacing } }
            problems: [zdt1]
            algorithms: [nsga2]
            metrics: [spacing]
            """);

        var study = Installed.ReadStudy(path);

        Assert.Equal("de", study.Algorithms[0].Fingerprint.Parts["variation.0.use"]);
        Assert.Equal("spacing", study.Metrics[0].Component.Definition.Name);
        Assert.Equal(
            $"{path}:1:27: the preset 'nsga2' hides the shipped algorithm of that name. "
                + "For that one, write shipped/nsga2.",
            Assert.Single(StudyFile.Open(path, [], []).Notes));
    }

    [Fact]
    public void A_plugin_that_cannot_be_loaded_is_not_replaced_by_its_shipped_namesake()
    {
        File.WriteAllBytes(sandbox.At("Namesakes.dll"), TestPlugins.BuiltForContract("Namesakes", new(99, 0, 0)));
        var start = $"plugins: ['{sandbox.At("Namesakes.dll")}']\nproblems: [zdt2]\n";

        var error = Assert.Single(Planner.Errors(start + "metrics: [igd]"));

        Assert.Matches("'igd' is in a plugin that is not loaded.* write shipped/igd", error);
        Assert.Equal("igd", Planner.Plan(start).Metrics[0].Info.Name);
    }

    [Fact]
    public void Scoring_stored_results_never_takes_one_namesake_for_the_other()
    {
        const string study = "evaluations: 100\nproblems: [zdt2]\nmetrics: [igd, gd]\n";
        sandbox.Write("s.yaml", study);
        sandbox.RunInProcess("shipped");
        var shippedScores = sandbox.Read("shipped/runs.csv");
        File.Copy(Dll, sandbox.At("Namesakes.dll"));
        sandbox.Write("s.yaml", study + "plugins: [Namesakes.dll]");
        sandbox.RunInProcess("own");

        ScoreAgain("shipped", Dll);
        var manifest = sandbox.Read("own/manifest.json");
        sandbox.Write("own/manifest.json", manifest.Replace("Namesakes.dll", "Gone.dll", StringComparison.Ordinal));
        var error = Assert.Throws<InputException>(() => ScoreAgain("own"));

        Assert.Equal(shippedScores, sandbox.Read("shipped/runs.csv"));
        Assert.Contains("'igd' is not the shipped one", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Describe_shows_the_users_entry_and_spells_shipped_defaults_so_that_they_can_be_pasted()
    {
        var describer = new CatalogDescriber(Catalog);

        var pasted = describer.Describe("nsga2").ReplaceLineEndings("\n    ");
        var algorithms = Plan($"problems: [zdt2]\nalgorithms:\n  - nsga2\n  - name: pasted\n    {pasted}").Algorithms;

        Assert.Equal(algorithms[0].Fingerprint.Id, algorithms[1].Fingerprint.Id);
        Assert.StartsWith("# sbx: a variation from Namesakes", describer.Describe("sbx"), StringComparison.Ordinal);
        Assert.DoesNotContain("Moqsoa.Operators", describer.Describe("sbx"), StringComparison.Ordinal);
        Assert.Contains("Simulated binary", describer.Describe("shipped/sbx"), StringComparison.Ordinal);
        Assert.Empty(Catalog.NameConflicts);
    }

    [Fact]
    public void The_plugin_check_tries_the_users_component_and_not_the_shipped_one()
    {
        var checker = new PluginChecker(Catalog, Installed.Services, TestContext.Current.CancellationToken);

        var result = checker.Check(Catalog.Plugins[^1]).First(result => result.Name == "uf10");

        Assert.Contains("does not write 'f1'", Assert.Single(result.Remarks), StringComparison.Ordinal);
    }

    [Fact]
    public void Tuning_reaches_the_settings_of_a_hidden_component_by_its_plain_name()
    {
        var study = Plan("""
            problems: [zdt2]
            tune: { algorithm: nsga2, vary: [population, variation.sbx.eta], test: [zdt3] }
            """);
        var space = study.Sections.OfType<TuningPlan>().Single().Space;

        var candidates = new[] { space.AlgorithmAt([0.5, 0.1])!, space.AlgorithmAt([0.5, 0.9])! };

        Assert.Distinct(candidates.Select(candidate => candidate.Fingerprint.Parts["variation.0.eta"]));
        Assert.Contains("shipped/sbx", YamlWriter.Inline(candidates[0].Component.Resolved), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_programs_default_algorithm_is_the_shipped_one()
    {
        using var services = new ServiceCollection().AddMoqsoa(Dll).BuildServiceProvider();
        async Task<int> FrontSize(OptimizationOptions options)
        {
            var result = await services.GetRequiredService<Optimizer>().OptimizeAsync(
                ProblemShape.UnitBox(1, 2),
                (x, f, _) => (f[0], f[1]) = (x[0], -x[0]),
                options with { Evaluations = 300 },
                cancellationToken: TestContext.Current.CancellationToken);
            return result.Front.Count;
        }

        Assert.InRange(await FrontSize(new()), 7, 100);
        Assert.InRange(await FrontSize(new() { Algorithm = "hybrid" }), 1, 6);
    }

    private static Study Plan(string study) => Planner.Plan(PluginsKey + study);

    private void ScoreAgain(string folder, params string[] plugins)
    {
        Directory.Delete(sandbox.At($"{folder}/scores"), recursive: true);
        new Scorer(new ResultsFolder(sandbox.At(folder)), Installed.Services, 1, CancellationToken.None).Score(plugins);
    }
}
