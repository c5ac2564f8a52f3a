namespace Moqsoa.Studies.Results;

/// <summary>
/// The operating system's advisory file locks, which end with the process however it dies. Shards share a folder; a whole
/// run or a report has it alone. Where a file system has no locks, whole-file writes still keep the folder sound.
/// </summary>
internal static class FolderLock
{
    public const string FileName = ".lock";

    /// <summary>Null if the folder is read-only, where nobody can do harm.</summary>
    public static FileStream? Take(ResultsFolder folder, bool shared, Action waiting, CancellationToken stopping)
    {
        Directory.CreateDirectory(folder.Root);
        try
        {
            return Open(folder.At(FileName), shared, waiting, stopping);
        }
        catch (UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static FileStream Open(string path, bool shared, Action waiting, CancellationToken stopping)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                // .NET takes a shared lock on a network file system only for a file opened to read.
                return new FileStream(path, FileMode.OpenOrCreate, shared ? FileAccess.Read : FileAccess.ReadWrite, shared ? FileShare.Read : FileShare.None, bufferSize: 0);
            }
            catch (IOException error) when (IsHeld(error))
            {
                if (attempt == 5)
                    waiting();
                stopping.WaitHandle.WaitOne(100);
                stopping.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.</summary>
    private static bool IsHeld(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
