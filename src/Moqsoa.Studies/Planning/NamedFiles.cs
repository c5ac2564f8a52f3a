using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>Reads the data files that a study names, such as <c>start</c> and <c>reference</c>.</summary>
internal static class NamedFiles
{
    /// <summary>
    /// Returns null if the file has errors. They are reported with the study's own, at the key that names the file.
    /// </summary>
    public static T? Read<T>(Scalar path, PlanningContext context, Func<string, T> read)
        where T : class
    {
        try
        {
            if (path.Text.Contains('\0', StringComparison.Ordinal))
                throw new InputException("a path cannot hold a NUL character.");
            return read(DisplayPath.Of(Path.GetFullPath(StudyPath.Native(path.Text, context.Folder), context.Folder)));
        }
        catch (InputException error)
        {
            foreach (var line in error.Message.Split('\n'))
                context.Errors.Add(path.Location, line);
            return null;
        }
    }
}
