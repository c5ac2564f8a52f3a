using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

internal static class NamedFiles
{
    /// <summary>Reads a file that the study names. Its faults are reported with the study's own, at the key that names it.</summary>
    public static T? Read<T>(Scalar path, Reading reading, Func<string, T> read)
        where T : class
    {
        try
        {
            return path.Text.Contains('\0', StringComparison.Ordinal)
                ? throw new InputException("a path cannot hold a NUL character.")
                : read(Shown(Path.GetFullPath(path.Text, reading.Folder)));
        }
        catch (InputException error)
        {
            foreach (var line in error.Message.Split('\n'))
                reading.Faults.Add(path.Place, line);
            return null;
        }
    }

    /// <summary>A path as messages show it: relative if it lies below the working directory.</summary>
    public static string Shown(string path) =>
        Path.GetRelativePath(Environment.CurrentDirectory, path) is var relative && !relative.StartsWith("..", StringComparison.Ordinal) && relative != "-" ? relative : path;
}
