using Moqsoa.Hosting;

namespace Moqsoa.Studies.Model;

/// <summary>
/// The top-level keys of a pipeline file that hold no components. They are declared as a component's settings are, and
/// checked by the same code.
/// </summary>
internal sealed record StudySettings(
    [Setting("How algorithms are compared.", Default = "{}")]
    CompareSettings Compare,
    [Setting("The study's name, and its folder under results/. The file's name by default.")]
    string? Name = null,
    [Setting("With the run number, it sets each run's random numbers.")]
    long Seed = 1,
    [Setting("Runs of each algorithm on each problem.", Min = 1, Max = int.MaxValue)]
    int Runs = 1,
    [Setting("Evaluations in each run, unless a problem sets its own.", Min = 1, Max = Limits.Evaluations)]
    long Evaluations = 10_000,
    [Setting("Ends a run early after this long, unless a problem sets its own.", Min = 0.001)]
    TimeSpan? TimeLimit = null,
    [Setting("Evaluation counts at which the result so far is also scored.", Min = 1, Max = Limits.Evaluations)]
    IReadOnlyList<long>? Snapshots = null,
    [Setting("More plugin DLLs, folders of them, or NuGet packages.")]
    IReadOnlyList<string>? Plugins = null,
    [Setting("A CSV of published means to show beside the study's own.")]
    string? Published = null,
    [Setting("The folder that all paths are relative to. This file's by default.")]
    string? Directory = null)
{
    /// <summary>The other top-level keys, which hold components.</summary>
    public static IReadOnlyList<string> ComponentKeys { get; } =
        ["problems", "algorithms", "metrics", "observers", "presets", "tune"];
}

/// <summary>The keys under <c>compare</c>, as the user wrote them.</summary>
internal sealed record CompareSettings(
    [Setting("The algorithm that each other one is tested against. The first by default.")]
    string? Against = null,
    [Setting("Wilcoxon's test for independent runs, or for runs paired by number.")]
    SignificanceTest Test = SignificanceTest.RankSum,
    [Setting("The correction for testing several algorithms on one problem and metric.")]
    Correction Correction = Correction.Holm,
    [Setting("The significance level.", Min = 1e-12, Max = 0.5)]
    double Alpha = 0.05);
