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

    /// <summary>Makes the folder hold this study, without running anything, and returns what is missing. The caller has it alone.</summary>
    public static List<PlannedRun> Prepare(Study study, ResultsFolder folder, bool fresh) => Prepare(study, folder, new Blueprint(study, folder), fresh);

    public static FileStream? Lock(ResultsFolder folder, bool shared, Action<string> note, CancellationToken stopping) =>
        FolderLock.Take(folder, shared, () => note(Waiting(folder)), stopping);

    /// <summary>
    /// Returns a shared lock on a folder that holds this study. Only a process that has the folder alone may change which
    /// study that is, so shards of two different studies never work side by side.
    /// </summary>
    public static FileStream? Join(Study study, ResultsFolder folder, Blueprint blueprint, Action<string> note, CancellationToken stopping)
    {
        FileStream? held = null;
        FolderLock.Await(
            () =>
            {
                if (!blueprint.IsInPlace() && FolderLock.TryTake(folder, shared: false, out var alone))
                {
                    using (alone)
                        Prepare(study, folder, blueprint, fresh: false);
                }

                if (FolderLock.TryTake(folder, shared: true, out held) && blueprint.Agrees())
                    return true;
                held?.Dispose();
                return false;
            },
            () => note(Waiting(folder)),
            stopping);
        return held;
    }

    /// <summary>
    /// Returns the runs that failed. <paramref name="whenEnded"/> is called, with the folder locked, unless other shards
    /// still have runs to do.
    /// </summary>
    public IReadOnlyList<RunFailure> Run(Study study, ResultsFolder folder, RunnerOptions options, Action whenEnded, CancellationToken stopping)
    {
        Survey.RequireOwnFolder(folder);
        if (options.Shard is { } shard)
            return RunShard(study, folder, shard, options, whenEnded, stopping);
        using var alone = Lock(folder, shared: false, options.Note, stopping);
        var failures = Resume(study, folder, Prepare(study, folder, options.Fresh), study.Runs.Count(), options, stopping);
        whenEnded();
        return failures;
    }

    /// <summary>Carries out and stores the given runs. The caller has prepared the folder and holds its lock.</summary>
    public IReadOnlyList<RunFailure> Complete(Study study, ResultsFolder folder, List<PlannedRun> runs, RunnerOptions options, CancellationToken stopping)
    {
        if (runs.Count == 0)
            return [];
        var tally = new Tally(runs);
        var worker = new RunWorker(study, folder, services, tally, stopping);
        using var presence = new Presence(folder, stopping);
        void Tick()
        {
            presence.Tell(tally.Active());

            // The end is announced once, below.
            if (tally.Progress() is var progress && progress.Finished < progress.Total)
                options.Progress(progress);
        }

        using (new Ticker(Tick))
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

    private static string Waiting(ResultsFolder folder) => $"Another process is using {NamedFiles.Shown(folder.Root)}; waiting for it.";

    private static List<PlannedRun> Prepare(Study study, ResultsFolder folder, Blueprint blueprint, bool fresh)
    {
        if (fresh)
            FolderCleaner.RemoveResults(folder);
        var missing = Survey.Missing(study.Runs, folder);
        FolderCleaner.RemoveTemporaries(folder);
        blueprint.Write();
        return missing;
    }

    private IReadOnlyList<RunFailure> RunShard(Study study, ResultsFolder folder, Shard shard, RunnerOptions options, Action whenEnded, CancellationToken stopping)
    {
        var blueprint = new Blueprint(study, folder);
        IReadOnlyList<RunFailure> failures;
        using (Join(study, folder, blueprint, options.Note, stopping))
        {
            var share = study.Runs.Where((_, position) => shard.Has(position)).ToList();
            failures = Resume(study, folder, Survey.Missing(share, folder), share.Count, options, stopping);
        }

        // A shard that still has the folder will come here after this one, so there is no need to wait for it.
        if (study.Runs.Reverse().All(planned => File.Exists(folder.Record(planned.Key))) && FolderLock.TryTake(folder, shared: false, out var alone))
        {
            using (alone)
            {
                FolderCleaner.RemoveTemporaries(folder);
                if (blueprint.Agrees())
                    whenEnded();
            }
        }

        return failures;
    }

    private IReadOnlyList<RunFailure> Resume(Study study, ResultsFolder folder, List<PlannedRun> missing, int total, RunnerOptions options, CancellationToken stopping)
    {
        if (missing.Count < total)
            options.Note(total == 1 ? "The run is already done." : $"{total - missing.Count} of {total} runs are already done.");
        return Complete(study, folder, missing, options, stopping);
    }
}
