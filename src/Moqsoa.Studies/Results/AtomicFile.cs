using System.Text;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Writes a file whole or not at all. It is written under a temporary name and then renamed, which is atomic even on a
/// shared file system.
/// </summary>
internal static class AtomicFile
{
    public const string TemporarySuffix = ".moqsoa-tmp";

    /// <summary>Null if there is no such file, also where another process has just removed it.</summary>
    public static byte[]? Read(string path)
    {
        try
        {
            return File.Exists(path) ? SharedFile.ReadAllBytes(path) : null;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    public static bool HasContent(string path, ReadOnlySpan<byte> content)
    {
        var file = new FileInfo(path);
        return file.Exists && file.Length == content.Length && content.SequenceEqual(SharedFile.ReadAllBytes(path));
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] content)
    {
        // Leaving an equal file alone keeps its time stamp, and lets a read-only folder be opened.
        if (!HasContent(path, content))
            Write(path, stream => stream.Write(content), bufferSize: 0, isRetry: false);
    }

    /// <summary>
    /// For content that is too large to hold in memory. <paramref name="write"/> may be called twice.
    /// </summary>
    public static void Write(string path, Action<Stream> write) => Write(path, write, 1 << 16, isRetry: false);

    /// <summary>Deletes a temporary file, unless another program has it open.</summary>
    public static void DeleteTemporary(string path)
    {
        try
        {
            SharedFile.Delete(path);
        }
        catch (FileInUseException)
        {
            // It does no harm, and a later run removes it.
        }
    }

    private static void Write(string path, Action<Stream> write, int bufferSize, bool isRetry)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var temporary = $"{path}.{Guid.NewGuid():N}{TemporarySuffix}";
        try
        {
            // FileMode.Create would truncate the file, which makes ext4 start a slow write to the disk on closing.
            const FileMode mode = FileMode.CreateNew;
            using (var file = new FileStream(temporary, mode, FileAccess.Write, FileShare.Read, bufferSize))
                write(file);
            SharedFile.Change(path, () => File.Move(temporary, path, overwrite: true));
        }
        catch (FileNotFoundException) when (!isRetry)
        {
            // A process that could not see this one's lock may have removed the temporary file.
            Write(path, write, bufferSize, isRetry: true);
        }
        catch
        {
            DeleteTemporary(temporary);
            throw;
        }
    }
}
