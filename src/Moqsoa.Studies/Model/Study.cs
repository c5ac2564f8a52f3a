using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Packages;

namespace Moqsoa.Studies.Model;

/// <summary>A checked pipeline file. <c>Folder</c> is the full path that its paths are relative to.</summary>
internal sealed record Study(
    StudySettings Settings,
    string Name,
    string Folder,
    Catalog Catalog,
    IReadOnlyList<string> PluginPaths,
    IReadOnlyList<ProblemEntry> Problems,
    IReadOnlyList<AlgorithmEntry> Algorithms,
    IReadOnlyList<MetricEntry> Metrics,
    Comparison Compare,
    IReadOnlyList<PublishedMean> Published,
    IReadOnlyList<string> Warnings)
{
    /// <summary>The checked top-level keys that later projects read, such as the <c>tune</c> block.</summary>
    public IReadOnlyList<object> Sections { get; init; } = [];

    public IReadOnlyList<BoundComponent> Observers { get; init; } = [];

    public IReadOnlyList<RestoredPackage> Packages { get; init; } = [];

    /// <summary>
    /// For a results folder's own study.yaml, the BibTeX entries beside it. That file has its presets expanded, and so
    /// no longer tells their sources.
    /// </summary>
    public string? StoredBibliography { get; init; }

    /// <summary>The component of each problem, algorithm and metric.</summary>
    public IEnumerable<BoundComponent> Components => Problems.Select(problem => problem.Component)
        .Concat(Algorithms.Select(algorithm => algorithm.Component))
        .Concat(Metrics.Select(metric => metric.Component));

    /// <summary>Every run, problem by problem.</summary>
    public IEnumerable<PlannedRun> Runs =>
        from problem in Problems
        from algorithm in Algorithms
        from run in Enumerable.Range(1, RunCount(problem, algorithm))
        select new PlannedRun(problem, algorithm, run);

    /// <summary>
    /// A run's seed, which depends only on the study's seed and the run's number. It has 48 bits, so that a
    /// spreadsheet shows it without rounding.
    /// </summary>
    public static long SeedOf(long studySeed, int run) =>
        (long)(RandomSource.Mix(RandomSource.Mix((ulong)studySeed) + (ulong)run) >> 16);

    /// <summary>The sheet of a measured problem is stored as one run of the first algorithm that can suggest.</summary>
    private int RunCount(ProblemEntry problem, AlgorithmEntry algorithm)
    {
        if (algorithm.Imported is { } imported)
            return imported[problem.Name].Count;
        if (problem.IsMeasured)
            return algorithm.Name == Algorithms.First(other => other.Imported is null).Name ? 1 : 0;
        return Settings.Runs;
    }
}
