namespace Moqsoa.Toolkit;

/// <summary>
/// Works with files that another program may have open, which matters on Windows. Reading shares the file, so a
/// spreadsheet does not prevent it. What is blocked is tried again for a moment, since a virus scanner soon lets go,
/// and then throws a <see cref="FileInUseException"/>.
/// </summary>
public static class SharedFile
{
    // Windows's error codes, as IOException.HResult reports them.
    private const int AccessDenied = unchecked((int)0x80070005);
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int FolderNotEmpty = unchecked((int)0x80070091);
    private const int MappedFile = unchecked((int)0x800704C8);

    // Windows also denies a read for the instant in which a file is replaced or deleted.
    private const int AttemptsIfDenied = 3;

    private static ReadOnlySpan<int> PausesInMilliseconds => [5, 15, 40, 90, 200, 400, 750];

    /// <summary>Opens a file without a buffer, and lets others write, rename and delete it meanwhile.</summary>
    public static FileStream OpenRead(string path) => Retry(
        path,
        () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0),
        isChange: false);

    /// <summary>The content of a file.</summary>
    public static byte[] ReadAllBytes(string path)
    {
        if (!OperatingSystem.IsWindows())
            return File.ReadAllBytes(path);

        using var file = OpenRead(path);
        var content = new byte[file.Length];
        var count = file.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);
        return count == content.Length ? content : content[..count];
    }

    /// <summary>The lines of a file in UTF-8, read as they are asked for.</summary>
    public static IEnumerable<string> ReadLines(string path)
    {
        using var reader = new StreamReader(OpenRead(path), bufferSize: 1 << 14);
        while (reader.ReadLine() is { } line)
            yield return line;
    }

    /// <summary>Copies to a new file. On Windows the copy is never read-only, so that it can be deleted.</summary>
    public static void Copy(string source, string target)
    {
        if (!OperatingSystem.IsWindows())
        {
            File.Copy(source, target);
            return;
        }

        using var from = OpenRead(source);
        using var to = new FileStream(target, FileMode.CreateNew, FileAccess.Write);
        from.CopyTo(to);
    }

    /// <summary>Does something that writes, replaces or renames the file at <paramref name="path"/>.</summary>
    public static void Change(string path, Action change) => Retry(
        path,
        () =>
        {
            change();
            return true;
        },
        isChange: true);

    /// <summary>Opens a file for writing, without a buffer.</summary>
    public static FileStream OpenWrite(string path, FileMode mode, FileShare share) =>
        Retry(path, () => new FileStream(path, mode, FileAccess.Write, share, bufferSize: 0), isChange: true);

    /// <summary>Deletes a file, if there is one.</summary>
    public static void Delete(string path)
    {
        if (File.Exists(path))
            Change(path, () => File.Delete(path));
    }

    /// <summary>Deletes a temporary folder as far as it can. What stays behind is no reason to lose a result.</summary>
    public static void DiscardFolder(string path)
    {
        try
        {
            Change(path, () => Directory.Delete(path, recursive: true));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system clears its temporary files in time.
        }
    }

    private static T Retry<T>(string path, Func<T> access, bool isChange)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return access();
            }
            catch (Exception error) when (OperatingSystem.IsWindows() && IsBlocked(error, isChange))
            {
                if (attempt == PausesInMilliseconds.Length)
                    throw new FileInUseException(path, error);
                Thread.Sleep(PausesInMilliseconds[attempt]);
            }
            catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows() && attempt < AttemptsIfDenied)
            {
                Thread.Sleep(PausesInMilliseconds[attempt]);
            }
        }
    }

    private static bool IsBlocked(Exception error, bool isChange) =>
        error.HResult is SharingViolation or LockViolation
        || (isChange && error.HResult is AccessDenied or FolderNotEmpty or MappedFile);
}
