using System.Text;

namespace Moqsoa.Studies.Results;

/// <summary>Writes a file whole or not at all: to a temporary name first, then renamed, which is atomic also on a shared file system.</summary>
internal static class WholeFile
{
    public const string TemporarySuffix = ".moqsoa-tmp";

    /// <summary>Null if there is no such file, also where another process has just removed it.</summary>
    public static byte[]? Read(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : null;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    public static bool Holds(string path, ReadOnlySpan<byte> content) =>
        new FileInfo(path) is { Exists: true } old && old.Length == content.Length && content.SequenceEqual(File.ReadAllBytes(path));

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        // Leaving an equal file alone keeps its time stamp, and lets a read-only folder be opened.
        if (Holds(path, content))
            return;
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var temporary = $"{path}.{Guid.NewGuid():N}{TemporarySuffix}";
        try
        {
            File.WriteAllBytes(temporary, content);
            File.Move(temporary, path, overwrite: true);
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }
}
