namespace Moqsoa.Tests.Running;

public sealed class DeterminismTests(DeterminismTests.Baseline baseline) : IClassFixture<DeterminismTests.Baseline>
{
    private static IEnumerable<string> Algorithms => ShippedComponents.Algorithms
        .Where(name => !ShippedComponents.NeedsPoints(name) && name is not ("bayes" or "parego"));

    /// <summary>
    /// On a processor without these instructions, a setting changes nothing and the test only repeats the study.
    /// </summary>
    [Theory]
    [InlineData("DOTNET_EnableAVX2=0")]
    [InlineData("DOTNET_MaxVectorTBitWidth=512", "DOTNET_PreferredVectorBitWidth=512")]
    public void The_width_of_vectors_changes_no_byte(params string[] environment) =>
        Assert.Equal(baseline.Fronts, Run(["--workers", "1"], environment));

    [Fact]
    public void Two_workers_write_the_same_bytes_as_one() => Assert.Equal(baseline.Fronts, Run(["--workers", "2"]));

    [Fact]
    public void The_other_entries_of_a_study_change_no_byte()
    {
        var few = Run(
        [
            "--workers", "1",
            "--set", "problems=[dtlz2]",
            "--set",
            $"algorithms=[{{use: nsga2, population: 21}}, {{use: hybrid, {ShippedComponents.Size("hybrid", 21)}}}]",
        ]);

        Assert.Equal(2, few.Count);
        Assert.All(few, front => Assert.Equal(baseline.Fronts[front.Key], front.Value));
    }

    /// <summary>These need settings in objective space, or a budget that suits their models.</summary>
    [Theory]
    [InlineData(
        4, "runs=2", "problems=[dtlz2]",
        "algorithms=[{use: r-nsga2, points: [[0.2, 0.2, 0.6]]}, {use: eps-moea, epsilon: 0.1}]")]
    [InlineData(6, "evaluations=100", "algorithms=[{use: bayes, training: 32}, {use: parego, training: 32}]")]
    public void The_other_algorithms_give_the_same_bytes_at_any_width_and_with_any_workers(
        int count, params string[] changes)
    {
        string[] study = [.. changes.SelectMany(change => new[] { "--set", change })];
        string[] widest = ["DOTNET_MaxVectorTBitWidth=512", "DOTNET_PreferredVectorBitWidth=512"];

        var fronts = Run([.. study, "--workers", "1"]);

        Assert.Equal(count, fronts.Count);
        Assert.Equal(fronts, Run([.. study, "--workers", "2"], "DOTNET_EnableAVX2=0"));
        Assert.Equal(fronts, Run([.. study, "--workers", "2"], widest));
    }

    private static SortedDictionary<string, string> Run(string[] options, params string[] environment)
    {
        using var sandbox = new Sandbox();
        var algorithms = Algorithms.Select(name => $"{{ use: {name}, {ShippedComponents.Size(name, 21)} }}");
        sandbox.Write("p.yaml", $$"""
            evaluations: 2500
            metrics: []
            problems: [{ use: zdt3, variables: 11 }, dtlz2, { use: dtlz1, objectives: 5 }]
            algorithms: [{{string.Join(", ", algorithms)}}]
            """);
        var start = Tool.StartInfo(sandbox.Root, ["run", "p.yaml", .. options]);
        foreach (var setting in environment.Select(text => text.Split('=')))
            start.Environment[setting[0]] = setting[1];
        Tool.Run(start).Expect();
        return sandbox.ReadAll("results/p/fronts");
    }

    public sealed class Baseline
    {
        public Baseline() => Assert.Equal(3 * Algorithms.Count(), Fronts.Count);

        public SortedDictionary<string, string> Fronts { get; } = Run(["--workers", "1"]);
    }
}
