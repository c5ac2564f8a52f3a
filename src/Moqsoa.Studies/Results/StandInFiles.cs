using System.Collections.Concurrent;
using System.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Writes the files of a results folder that a user may have open. Windows lets nobody replace runs.csv while Excel
/// shows it, so the new content goes to a stand-in, runs~new.csv. A stand-in is always the newer of the two: it is read
/// in the file's place, and replaces the file at the first chance.
/// </summary>
internal sealed class StandInFiles
{
    private readonly ConcurrentDictionary<string, string> errorByPath = new();

    /// <summary>One line for each file that was found to be out of date, and still is.</summary>
    public IEnumerable<string> Errors => errorByPath.Values.Order(StringComparer.Ordinal);

    /// <summary>The path of a file's stand-in. No name from <see cref="FileNames"/> ends in "~new".</summary>
    public static string PathOf(string path) => $"{Path.ChangeExtension(path, null)}~new{Path.GetExtension(path)}";

    public void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public void Write(string path, byte[] content) => WriteEither(path, target => AtomicFile.Write(target, content));

    /// <summary>Returns the path that has the content. <paramref name="write"/> may be called several times.</summary>
    public string Write(string path, Action<Stream> write) =>
        WriteEither(path, target => AtomicFile.Write(target, write));

    /// <summary>The path to read: that of the file, or of its stand-in while that cannot replace it.</summary>
    public string Newest(string path)
    {
        var standIn = PathOf(path);
        if (File.Exists(standIn) && !TryReplace(path, standIn))
        {
            errorByPath[path] = $"{DisplayPath.Of(path)} is out of date, since it is open in another program, such as "
                + $"Excel, or is read-only. Its new content is in {Path.GetFileName(standIn)}. "
                + "Close it, and repeat the command to put that in its place.";
            return standIn;
        }

        errorByPath.TryRemove(path, out _);
        return path;
    }

    /// <summary>Deletes a file and its stand-in. Returns false if the file is open, and so has stayed.</summary>
    public bool Delete(string path)
    {
        SharedFile.Delete(PathOf(path));
        try
        {
            SharedFile.Delete(path);
            errorByPath.TryRemove(path, out _);
            return true;
        }
        catch (FileInUseException error)
        {
            errorByPath[path] = $"{error.Message} It is out of date: close it and delete it.";
            return false;
        }
    }

    private static bool TryReplace(string path, string standIn)
    {
        try
        {
            if (File.Exists(path) && Digest.OfFile(path) == Digest.OfFile(standIn))
                File.Delete(standIn);
            else
                File.Move(standIn, path, overwrite: true);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Another process may just have done it.
            return !File.Exists(standIn);
        }
    }

    private string WriteEither(string path, Action<string> writeTo)
    {
        var standIn = PathOf(path);
        try
        {
            if (!File.Exists(standIn))
            {
                writeTo(path);
                errorByPath.TryRemove(path, out _);
                return path;
            }
        }
        catch (FileInUseException)
        {
            // The content goes to the stand-in instead.
        }

        writeTo(standIn);
        return Newest(path);
    }
}
