using System.Globalization;

namespace Moqsoa.Toolkit;

/// <summary>Registers a simulator and the input files that it reads.</summary>
public static class StudyFiles
{
    /// <summary>
    /// Makes the results depend on each file of a list, and returns an error for each that does not exist.
    /// </summary>
    /// <param name="study">The study that the paths are relative to.</param>
    /// <param name="setting">The key of the list.</param>
    /// <param name="paths">The list.</param>
    public static IReadOnlyList<SettingError> UseFiles(
        this IStudyContext study, string setting, IReadOnlyList<string>? paths)
    {
        var errors = new List<SettingError>();
        foreach (var (index, path) in (paths ?? []).Index())
        {
            if (File.Exists(StudyPath.Combine(study.Folder, path)))
            {
                study.UseFile(path);
                continue;
            }

            errors.Add(new SettingError(
                [setting, index.ToString(CultureInfo.InvariantCulture)],
                $"there is no file '{path}'. Paths are relative to the study."));
        }

        return errors;
    }

    /// <summary>
    /// Makes the results depend on the file that really runs for a program's name, such as sim.exe for ./sim, if
    /// <see cref="OwnsFile"/> holds. It warns where another program is to run in the place of the one that is named.
    /// </summary>
    /// <param name="study">The study that a path is relative to.</param>
    /// <param name="name">A name on the PATH, or a path.</param>
    /// <returns>The file's full path, or null if it is missing or belongs to the machine.</returns>
    public static string? UseProgram(this IStudyContext study, string name)
    {
        // Only Windows has other names to try, so elsewhere there is no need to search the PATH.
        var isBare = ProgramPath.IsBare(name);
        if (name == "" || name.Contains('\0', StringComparison.Ordinal) || (isBare && !OperatingSystem.IsWindows()))
            return null;

        var found = ProgramPath.TryFind(name, study.Folder);
        if (found is { IsGuess: true })
            study.Warn($"There is no '{name}' on the PATH, so {found.Path} runs in its place.");
        if (isBare)
            return null;

        var file = found?.Path ?? StudyPath.Combine(study.Folder, name);
        var isOwn = Path.IsPathRooted(name) ? study.OwnsFile(file) : File.Exists(file);
        return isOwn ? study.UseFile(file) : null;
    }

    /// <summary>Whether a name on the PATH, or a path, stands for a program that can be started.</summary>
    public static bool HasProgram(this IStudyContext study, string name) =>
        ProgramPath.TryFind(name, study.Folder) is not null;

    /// <summary>
    /// Whether a path names a file that is part of the study. An absolute path outside the study's folder, such as an
    /// interpreter's, is part of the machine instead.
    /// </summary>
    public static bool OwnsFile(this IStudyContext study, string path)
    {
        var file = StudyPath.Native(path, study.Folder);
        if (!File.Exists(Path.Combine(study.Folder, file)))
            return false;
        if (!Path.IsPathRooted(file))
            return true;

        // This compares as the system does: on Windows in any case, and with either kind of slash.
        var relative = Path.GetRelativePath(study.Folder, file);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }
}
