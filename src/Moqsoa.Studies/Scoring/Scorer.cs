using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.Extensions.Logging;
using Moqsoa.Hosting;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Scoring;

/// <summary>
/// Scores the fronts of a results folder by each metric, and writes runs.csv. Scores are cached with a digest of what
/// they derive from, so a finished folder opens without its metric plugins, and adding a metric computes only that one.
/// </summary>
internal sealed partial class Scorer(
    ResultsFolder folder, IServiceProvider services, int workers, CancellationToken stopping)
{
    private readonly ILogger logger = services.CreateLogger<Scorer>();
    private readonly ConcurrentDictionary<string, string> errorByMetric = new();

    /// <summary>
    /// One line for each metric that threw, whose scores are undefined where it did, and for each file of the folder
    /// that another program has kept out of date.
    /// </summary>
    public IEnumerable<string> Errors =>
        errorByMetric.Values.Order(StringComparer.Ordinal).Concat(folder.StandIns.Errors);

    /// <summary>Scores a study that has just run.</summary>
    public StudyResults Score(Study study) => Score(
        StudySerializer.ToManifest(study, folder),
        new MetricSource(study.Folder, metric => study.Metrics[metric].Component));

    /// <summary>Scores a folder from its manifest. Plugins are looked for only if some score is not cached.</summary>
    public StudyResults Score(IEnumerable<string> plugins)
    {
        var manifest = folder.ReadManifest();
        var studyPlugins = manifest.PluginPaths.Select(path => Path.GetFullPath(path, folder.Root)).Where(Path.Exists);
        var packages = new StoredPackages(folder, manifest);
        var catalog = new Lazy<Catalog>(() => new Catalog([.. plugins, .. studyPlugins, .. packages.Folders]));
        var location = new SourceLocation(folder.Manifest);
        return Score(manifest, new MetricSource(Path.GetFullPath(manifest.Directory, folder.Root), Bind));

        BoundValue Bind(int metric)
        {
            var info = manifest.Metrics[metric];
            var lacksPlugin = info.OwnPlugin is { } name
                && !catalog.Value.Plugins.Any(plugin => plugin.Name == name && plugin.LoadError is null);
            if (lacksPlugin && packages.Faults.Any())
                throw new InputException(string.Join('\n', packages.Faults));
            return StoredMetricBinder.Bind(catalog.Value, manifest, info, location);
        }
    }

    /// <summary>By each metric, a run has a score for its final front and then one for each snapshot.</summary>
    private static int ScoresPerRun(ProblemInfo problem) => 1 + problem.Snapshots.Count;

    /// <summary>A digest of all that a problem's scores depend on, apart from the metric.</summary>
    private static string DigestOfInputs(ProblemRuns runs, MetricScaling scaling) => Digest.Of(
    [
        Digest.Of(scaling.Reference.Values),
        runs.Info.Reference.ToString(),
        .. runs.Info.Snapshots.Select(count => count.ToString(CultureInfo.InvariantCulture)),
        .. runs.Runs.Select(run => $"{run.Record?.FrontDigest} {run.Record?.SnapshotsDigest}"),
        .. scaling.Penalties.Found.Select(penalty => Digest.Of([penalty.Objective, penalty.Lowest])),
        .. scaling.IsPublished ? [Digest.Of(scaling.Ideal), Digest.Of(scaling.Nadir)] : Array.Empty<string>(),
    ]);

    private static RunResult ToRunResult(ProblemRuns runs, int index, StoredScores[] scores, Penalties penalties)
    {
        var run = runs.Runs[index];
        var start = index * ScoresPerRun(runs.Info);
        var end = start + ScoresPerRun(runs.Info);
        var hasPenalties = penalties.Found.Count > 0;
        return new RunResult(run.Key.Run, run.State)
        {
            Seed = run.Record?.Seed,
            Evaluations = run.Record?.Evaluations,
            Seconds = run.Record?.Seconds,
            Solutions = hasPenalties && penalties.Without(runs.Front(run)).Count == 0 ? 0 : run.Solutions,
            MayHavePenalties = hasPenalties,
            FailedEvaluations = run.Record?.FailedEvaluations ?? 0,
            Error = run.Record?.Error,
            MostBrokenConstraint = run.Record?.MostBrokenConstraint,
            EarlyEnd = run.Record?.EarlyEnd,
            Diagnostics = run.Record?.Diagnostics,
            SoFar = run.SoFar,
            Scores = Array.ConvertAll(scores, metric => new Score(metric.Values[start], metric.Estimates[start])),
            SnapshotScores = Array.ConvertAll(scores, metric => metric.Values[(start + 1)..end]),
        };
    }

    private StudyResults Score(Manifest manifest, MetricSource source)
    {
        var problems = new List<ProblemResults>();
        for (var problem = 0; problem < manifest.Problems.Count; problem++)
            problems.Add(ScoreProblem(manifest, new ProblemRuns(folder, manifest, problem), source));
        var results = new StudyResults(folder, manifest, problems);
        RunTables.Write(results);
        return results;
    }

    private ProblemResults ScoreProblem(Manifest manifest, ProblemRuns runs, MetricSource source)
    {
        var isPooled = runs.Info.Reference == ReferenceKind.Pooled;
        var penalties = StoredReference.FindPenalties(folder, runs);
        var reference = isPooled
            ? StoredReference.WritePooled(folder, runs, penalties)
            : StoredReference.Read(folder, runs);
        var range = runs.Info.PublishedRange is { } published ? runs.Flip(published.ToPoints()) : null;
        var scaling = new MetricScaling(reference, scalesEverything: isPooled, range) { Penalties = penalties };

        var (scores, pending) = LoadScores(manifest, runs, scaling, source);
        LogScoring(runs.Info.Name, pending.Count, scores.Length - pending.Count);
        if (pending.Count > 0)
            ComputeScores(runs, scaling, pending, source.StudyFolder);
        SaveScores(manifest, runs.Info, scores);
        if (OperatingSystem.IsWindows())
            ReplaceByStandIns(runs);

        var byAlgorithm = manifest.Algorithms.Select(_ => new List<RunResult>()).ToList();
        foreach (var (index, run) in runs.Runs.Index())
            byAlgorithm[run.Algorithm].Add(ToRunResult(runs, index, scores, penalties));
        return new ProblemResults(runs.Info, InUserSigns(scaling.Ideal), InUserSigns(scaling.Nadir), byAlgorithm)
        {
            Penalties = penalties,
            Agreement = runs.Info.IsBenchmark && manifest.Algorithms.Count > 1 ? null : RunAgreement.Of(runs, scaling),
        };

        double[] InUserSigns(double[] point) =>
            reference.Count == 0 ? [] : [.. runs.Flip(new PointSet(point.Length, point)).Values];
    }

    /// <summary>No score reads these files, so nothing else would bring them up to date once they are closed.</summary>
    private void ReplaceByStandIns(ProblemRuns runs)
    {
        foreach (var run in runs.Runs)
        {
            folder.StandIns.Newest(folder.Evaluations(run.Key));
            folder.StandIns.Newest(folder.Failures(run.Key));
        }
    }

    /// <summary>
    /// The scores of each metric, from the cache where it is up to date. Each other metric gets blank scores, and is
    /// also listed as pending.
    /// </summary>
    private (StoredScores[] Scores, List<PendingMetric> Pending) LoadScores(
        Manifest manifest, ProblemRuns runs, MetricScaling scaling, MetricSource source)
    {
        var inputs = DigestOfInputs(runs, scaling);
        var cache = ResultsJson.Read(folder.Scores(runs.Info.Name), ResultsJson.Compact.DictionaryStringStoredScores);
        var length = runs.Runs.Count * ScoresPerRun(runs.Info);
        var scores = new StoredScores[manifest.Metrics.Count];
        var pending = new List<PendingMetric>();
        foreach (var (index, metric) in manifest.Metrics.Index())
        {
            var key = inputs + metric.Identity;
            if (cache?.GetValueOrDefault(metric.Name) is { } cached && cached.Key == key)
            {
                scores[index] = cached;
            }
            else
            {
                scores[index] = new StoredScores(key, new double[length], new bool[length]);
                pending.Add(new PendingMetric(metric.Name, source.Bind(index), scores[index]));
            }
        }

        return (scores, pending);
    }

    /// <summary>Writes the cache. A metric that threw is left out, so that it is tried again next time.</summary>
    private void SaveScores(Manifest manifest, ProblemInfo problem, StoredScores[] scores)
    {
        var cache = new Dictionary<string, StoredScores>();
        foreach (var (index, metric) in manifest.Metrics.Index())
        {
            if (!errorByMetric.ContainsKey(metric.Name))
                cache.Add(metric.Name, scores[index]);
        }

        var content = ResultsJson.Line(cache, ResultsJson.Compact.DictionaryStringStoredScores);
        AtomicFile.Write(folder.Scores(problem.Name), content);
    }

    /// <summary>
    /// Fills in the scores of the pending metrics. Worker w takes the runs w, w + workers and so on, and builds its own
    /// instances, so that a metric need not be thread-safe.
    /// </summary>
    private void ComputeScores(ProblemRuns runs, MetricScaling scaling, List<PendingMetric> pending, string studyFolder)
    {
        Threads.ForEach([.. Enumerable.Range(0, workers)], Math.Min(workers, Environment.ProcessorCount), ScoreRunsOf);

        void ScoreRunsOf(int worker)
        {
            if (worker >= runs.Runs.Count)
                return;
            using var factory = new ComponentFactory(services, studyFolder, stopping);
            var instances = pending.ConvertAll(metric => factory.Build<IMetric>(metric.Component));
            for (var index = worker; index < runs.Runs.Count; index += workers)
            {
                stopping.ThrowIfCancellationRequested();
                var run = runs.Runs[index];
                var position = index * ScoresPerRun(runs.Info);
                foreach (var front in runs.Snapshots(run).Prepend(runs.Front(run)))
                {
                    foreach (var (metric, instance) in pending.Zip(instances))
                    {
                        var score = MeasureOrNaN(scaling, metric, instance, front);
                        metric.Scores.Values[position] = score.Value;
                        metric.Scores.Estimates[position] = score.IsEstimate;
                    }

                    position++;
                }
            }
        }
    }

    /// <summary>Gives NaN if the score is not finite or the metric throws. Its first error is kept.</summary>
    private Score MeasureOrNaN(MetricScaling scaling, PendingMetric metric, IMetric instance, PointSet front)
    {
        try
        {
            var score = scaling.Measure(instance, front);
            return double.IsFinite(score.Value) ? score : new Score(double.NaN);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            errorByMetric.TryAdd(metric.Name, $"the metric {ComponentErrors.Describe(error, metric.Component, null)}");
            return new Score(double.NaN);
        }
    }

    [LoggerMessage(
        LogLevel.Debug,
        "Scoring {Problem}. Metrics to compute: {Computed}, already stored: {Stored}.")]
    private partial void LogScoring(string problem, int computed, int stored);

    /// <summary>
    /// What is needed to build the study's metrics: the folder that their paths are relative to, and a function that
    /// gives a metric's component by its index in the manifest.
    /// </summary>
    private sealed record MetricSource(string StudyFolder, Func<int, BoundValue> Bind);

    /// <summary>A metric whose scores on one problem are not cached, and the arrays to put them in.</summary>
    private sealed record PendingMetric(string Name, BoundValue Component, StoredScores Scores);
}
