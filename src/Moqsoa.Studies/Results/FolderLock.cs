using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Locks on a results folder and its files. They are the operating system's advisory locks, which end with the process
/// however it dies. Shards take a shared lock on the folder; a whole study or a report takes an exclusive one. Where a
/// file system has no locks, <see cref="AtomicFile"/> still keeps each file intact.
/// </summary>
internal static class FolderLock
{
    public const string FileName = ".lock";

    private const string ReportLockName = ".report-lock";
    private const int AttemptsBeforeNotice = 5;

    // EROFS, EWOULDBLOCK on Linux and on macOS, and ERROR_SHARING_VIOLATION, as IOException.HResult reports them.
    private const int ReadOnlyFileSystem = 30;
    private const int LockedOnLinux = 11;
    private const int LockedOnMacOS = 35;
    private const int LockedOnWindows = unchecked((int)0x80070020);

    /// <summary>
    /// Waits for the folder's lock, which lasts until the stream is disposed. Returns null for a read-only folder,
    /// which needs none.
    /// </summary>
    public static FileStream? Take(ResultsFolder folder, bool shared, Action onWaiting, CancellationToken stopping)
    {
        FileStream? lockFile = null;
        Retry(() => TryTake(folder, shared, out lockFile), onWaiting, stopping);
        return lockFile;
    }

    /// <summary>
    /// Returns false if another process holds a conflicting lock. A read-only folder gives true and no stream.
    /// </summary>
    /// <exception cref="InputException">There is no such folder, and it cannot be made.</exception>
    public static bool TryTake(ResultsFolder folder, bool shared, out FileStream? lockFile)
    {
        Create(folder);
        try
        {
            lockFile = TryOpen(folder.At(FileName), FileMode.OpenOrCreate, shared);
            return lockFile is not null;
        }
        catch (Exception error) when (IsReadOnly(error))
        {
            lockFile = null;
            return true;
        }
    }

    /// <summary>
    /// Waits for the lock that a report takes in a folder with costly runs, where it may be written while they go on.
    /// Returns null for any other folder, and for a read-only one.
    /// </summary>
    public static FileStream? TakeForReport(ResultsFolder folder, CancellationToken stopping)
    {
        try
        {
            return folder.HasCostlyRuns ? Open(folder.At(ReportLockName), shared: false, () => { }, stopping) : null;
        }
        catch (Exception error) when (IsReadOnly(error))
        {
            return null;
        }
    }

    /// <summary>Takes that lock only if some report has made its file, so that a refused study adds nothing.</summary>
    public static FileStream? WaitForReport(ResultsFolder folder) =>
        File.Exists(folder.At(ReportLockName)) ? TakeForReport(folder, CancellationToken.None) : null;

    /// <summary>Null if a report is being written.</summary>
    public static FileStream? TryTakeForReport(ResultsFolder folder) =>
        TryOpen(folder.At(ReportLockName), FileMode.OpenOrCreate, shared: false);

    /// <summary>Makes the folder if it does not exist.</summary>
    /// <exception cref="InputException">The folder cannot be made.</exception>
    public static void Create(ResultsFolder folder)
    {
        try
        {
            Directory.CreateDirectory(folder.Root);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{folder.Root} cannot be made: {error.Message} Choose another folder with --out.");
        }
    }

    /// <summary>Opens or creates any file with a lock on it, waiting while another process has it.</summary>
    public static FileStream Open(string path, bool shared, Action onWaiting, CancellationToken stopping)
    {
        FileStream? stream = null;
        Retry(() => (stream = TryOpen(path, FileMode.OpenOrCreate, shared)) is not null, onWaiting, stopping);
        return stream!;
    }

    /// <summary>Whether a process holds an exclusive lock on the file.</summary>
    public static bool IsHeld(string path)
    {
        try
        {
            using var probe = TryOpen(path, FileMode.Open, shared: true);
            return probe is null;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
        catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows())
        {
            // This is its answer for a file that is being deleted.
            return false;
        }
    }

    /// <summary>Tries until it succeeds, and calls <paramref name="onWaiting"/> once if that takes a while.</summary>
    public static void Retry(Func<bool> attempt, Action onWaiting, CancellationToken stopping)
    {
        for (var attempts = 0; !attempt(); attempts++)
        {
            if (attempts == AttemptsBeforeNotice)
                onWaiting();

            // With equal pauses, two processes that blocked each other once would do so at every attempt.
            stopping.WaitHandle.WaitOne(Random.Shared.Next(50, 150));
            stopping.ThrowIfCancellationRequested();
        }
    }

    private static bool IsReadOnly(Exception error) =>
        error is UnauthorizedAccessException or IOException { HResult: ReadOnlyFileSystem };

    /// <summary>Null if another process holds a conflicting lock.</summary>
    private static FileStream? TryOpen(string path, FileMode mode, bool shared)
    {
        try
        {
            // .NET takes a shared lock on a network file system only for a file opened to read.
            return shared
                ? new FileStream(path, mode, FileAccess.Read, FileShare.Read, bufferSize: 0)
                : new FileStream(path, mode, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException error) when (error.HResult is LockedOnLinux or LockedOnMacOS or LockedOnWindows)
        {
            return null;
        }
    }
}
