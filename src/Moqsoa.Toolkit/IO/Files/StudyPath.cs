namespace Moqsoa.Toolkit;

/// <summary>
/// The paths that a study names. A backslash separates folders on every system, unless a file has exactly that name.
/// </summary>
public static class StudyPath
{
    /// <summary>The path as this system must be given it. A relative path stays relative to the folder.</summary>
    public static string Native(string path, string folder)
    {
        if (OperatingSystem.IsWindows() || !path.Contains('\\', StringComparison.Ordinal))
            return path;

        // What follows a # may be the name of a workbook's sheet.
        var exact = Path.Combine(folder, path);
        var sheet = exact.LastIndexOf('#');
        return Path.Exists(exact) || (sheet > 0 && File.Exists(exact[..sheet])) ? path : path.Replace('\\', '/');
    }

    /// <summary>As <see cref="Path.Combine(string, string)"/>, for a path that a study names.</summary>
    public static string Combine(string folder, string path) => Path.Combine(folder, Native(path, folder));
}
