using System.Diagnostics;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>A run in progress, with the number of evaluations that it has made.</summary>
internal sealed record ActiveRun(RunKey Key, long Evaluations);

/// <summary>A process that is working in a results folder, as its <see cref="Heartbeat"/> describes it.</summary>
internal sealed record ActiveProcess(string Machine, int Id, IReadOnlyList<ActiveRun> Runs);

/// <summary>
/// Tells other processes which runs this one is working on. It keeps a status file up to date, and holds a lock file
/// to show that it is alive. Both are named as temporary files, so those of a killed process are removed with the rest.
/// </summary>
internal sealed class Heartbeat : IDisposable
{
    private const string Prefix = ".running-";
    private const string LockSuffix = ".lock" + AtomicFile.TemporarySuffix;
    private const string StatusSuffix = ".json" + AtomicFile.TemporarySuffix;

    // Writes are rare, since hundreds of shards may share one file server.
    private const int SecondsBetweenWritesIfSameRuns = 10;
    private const int SecondsBetweenWritesIfOtherRuns = 1;

    private readonly string basePath;
    private readonly FileStream lockFile;
    private ActiveRun[] lastRuns = [];
    private long lastWriteTimestamp;

    public Heartbeat(ResultsFolder folder, CancellationToken stopping)
    {
        basePath = folder.At($"{Prefix}{Guid.NewGuid():N}");
        lockFile = FolderLock.Open(basePath + LockSuffix, shared: false, () => { }, stopping);
    }

    /// <summary>The processes that are working in a folder now. Reading does not disturb them.</summary>
    public static IReadOnlyList<ActiveProcess> Read(ResultsFolder folder)
    {
        var includeHidden = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        return
        [
            .. Directory.GetFiles(folder.Root, $"{Prefix}*{LockSuffix}", includeHidden)
                .Where(FolderLock.IsHeld)
                .Select(lockPath => lockPath[..^LockSuffix.Length] + StatusSuffix)
                .Select(statusPath => ResultsJson.Read(statusPath, ResultsJson.Compact.ActiveProcess))
                .OfType<ActiveProcess>(),
        ];
    }

    /// <summary>Rewrites the status file, unless that was done only recently.</summary>
    public void Update(ActiveRun[] runs)
    {
        var areSameRuns = runs.Select(run => run.Key).SequenceEqual(lastRuns.Select(run => run.Key));
        var interval = areSameRuns ? SecondsBetweenWritesIfSameRuns : SecondsBetweenWritesIfOtherRuns;
        if (lastRuns.Length > 0 && Stopwatch.GetElapsedTime(lastWriteTimestamp).TotalSeconds < interval)
            return;
        lastRuns = runs;
        lastWriteTimestamp = Stopwatch.GetTimestamp();
        try
        {
            var process = new ActiveProcess(Environment.MachineName, Environment.ProcessId, runs);
            AtomicFile.Write(basePath + StatusSuffix, ResultsJson.Line(process, ResultsJson.Compact.ActiveProcess));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // No result depends on the status file. If the disk is full, the runs will report it.
        }
    }

    public void Dispose()
    {
        lockFile.Dispose();
        AtomicFile.DeleteTemporary(basePath + StatusSuffix);
        AtomicFile.DeleteTemporary(basePath + LockSuffix);
    }
}
