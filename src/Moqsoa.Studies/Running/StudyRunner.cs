using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Running;

/// <summary>How to carry a study out. None of it changes a digit of the results.</summary>
internal sealed record RunnerOptions(int Workers)
{
    public Shard? Shard { get; init; }

    public bool Fresh { get; init; }

    /// <summary>Called a few times a second, from another thread, and once at the end.</summary>
    public Action<StudyProgress> Progress { get; init; } = _ => { };

    public Action<string> Note { get; init; } = _ => { };
}

/// <summary>Runs what a results folder lacks of a study.</summary>
internal sealed class StudyRunner(IServiceProvider services)
{
    public static ResultsFolder FolderOf(Study study, string? chosen) => new(chosen ?? Path.Join("results", FileNames.Of(study.Name)));

    /// <summary>Makes the folder hold this study, without running anything, and returns what is missing. The caller holds its lock.</summary>
    public static List<PlannedRun> Prepare(Study study, ResultsFolder folder, bool fresh)
    {
        if (fresh)
            FolderCleaner.RemoveResults(folder);
        var missing = Survey.Missing(study, folder);
        foreach (var origin in study.Problems.Select(entry => entry.Origin).Concat(study.Algorithms.Select(entry => entry.Origin)))
            WholeFile.Write(folder.Origin(origin.Id), Json.Line(origin.Facts, Json.Indented.DictionaryStringString));
        foreach (var problem in study.Problems.Where(problem => problem.Reference is not null))
            WholeFile.Write(folder.Reference(problem.Name), Csv.WriteNumbers(problem.Shape.Objectives.Select(objective => objective.Name), problem.Reference!));
        WholeFile.Write(folder.Study, FrozenStudy.Yaml(study, folder));
        WholeFile.Write(folder.Manifest, Json.Line(FrozenStudy.Manifest(study, folder), Json.Indented.Manifest));
        return missing;
    }

    public static FileStream? Lock(ResultsFolder folder, bool shared, Action<string> note, CancellationToken stopping) =>
        FolderLock.Take(folder, shared, () => note($"Another process is using {NamedFiles.Shown(folder.Root)}; waiting for it."), stopping);

    /// <summary>
    /// Returns the runs that failed. <paramref name="whenEnded"/> is called, with the folder locked, unless other shards
    /// still have runs to do.
    /// </summary>
    public IReadOnlyList<RunFailure> Run(Study study, ResultsFolder folder, RunnerOptions options, Action whenEnded, CancellationToken stopping)
    {
        Survey.RequireOwnFolder(folder);
        IReadOnlyList<RunFailure> failures;
        using (Lock(folder, shared: options.Shard is not null, options.Note, stopping))
        {
            var missing = Prepare(study, folder, options.Fresh);
            var total = study.Runs.Count();
            if (options.Shard is { } shard)
            {
                var share = study.Runs.Where((_, position) => shard.Has(position)).Select(planned => planned.Key).ToHashSet();
                (missing, total) = (missing.FindAll(planned => share.Contains(planned.Key)), share.Count);
            }

            if (missing.Count < total)
                options.Note($"{total - missing.Count} of {total} runs are already done.");
            failures = Complete(study, folder, missing, options, stopping);
            if (options.Shard is null)
            {
                FolderCleaner.RemoveTemporaries(folder);
                whenEnded();
                return failures;
            }
        }

        if (study.Runs.All(planned => File.Exists(folder.Record(planned.Key))))
        {
            using var alone = Lock(folder, shared: false, options.Note, stopping);
            FolderCleaner.RemoveTemporaries(folder);
            whenEnded();
        }

        return failures;
    }

    /// <summary>Carries out and stores the given runs. The caller has prepared the folder and holds its lock.</summary>
    public IReadOnlyList<RunFailure> Complete(Study study, ResultsFolder folder, List<PlannedRun> runs, RunnerOptions options, CancellationToken stopping)
    {
        if (runs.Count == 0)
            return [];
        var tally = new Tally(runs);
        var worker = new RunWorker(study, folder, services, tally, stopping);
        using (new Ticker(() => options.Progress(tally.Progress())))
        {
            Threads.ForEach(runs.FindAll(planned => !planned.Problem.Shape.IsCostly), options.Workers, planned => worker.Complete(planned, null));

            // One costly problem at a time, so that there are never more simulators than workers.
            foreach (var group in runs.Where(planned => planned.Problem.Shape.IsCostly).GroupBy(planned => planned.Problem.Name))
            {
                using var pool = worker.StartPool(group.First().Problem, options.Workers);
                Threads.ForEach([.. group], options.Workers, planned => worker.Complete(planned, pool));
            }
        }

        stopping.ThrowIfCancellationRequested();
        options.Progress(tally.Progress());
        return tally.Failures;
    }
}
