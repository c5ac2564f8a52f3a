namespace Moqsoa.Toolkit;

/// <summary>Finds a program as a shell in a given folder would.</summary>
internal static class ProgramPath
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>A bare name is looked up on the PATH, any other in the folder.</summary>
    /// <exception cref="InputException">There is no such program, or it cannot be run.</exception>
    public static FoundProgram Find(string name, string folder) =>
        TryFind(name, folder) ?? throw new InputException(DescribeMissing(name, folder));

    public static FoundProgram? TryFind(string name, string folder)
    {
        if (IsBare(name))
            return OperatingSystem.IsWindows() ? WindowsPrograms.Find(name, FindOnPath) : Found(FindOnPath(name));
        return Found(Candidates(FullPath(name, folder)).FirstOrDefault(CanRun));

        static FoundProgram? Found(string? path) => path is null ? null : new FoundProgram(path);
    }

    public static bool IsBare(string name) => Path.GetFileName(name) == name && !name.Contains('\\');

    public static string? FindOnPath(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => OperatingSystem.IsWindows() ? folder.Trim('"') : folder)
        .SelectMany(folder => Candidates(Path.GetFullPath(Path.Join(folder, name))))
        .FirstOrDefault(CanRun);

    private static string FullPath(string name, string folder) =>
        Path.GetFullPath(StudyPath.Native(name, folder), folder);

    private static string DescribeMissing(string name, string folder)
    {
        var local = FullPath(name, folder);
        if (IsBare(name))
        {
            var advice = Candidates(local).Any(File.Exists)
                ? $"For the file beside the study, write './{name}', or put its interpreter first."
                : "Install it, or give its path.";
            var others = OperatingSystem.IsWindows() ? WindowsPrograms.DescribeOtherNames(name) : "";
            return $"The program '{name}' is not on the PATH.{others} {advice}";
        }

        if (Candidates(local).FirstOrDefault(File.Exists) is not { } file)
            return $"The program '{name}' does not exist: there is no file {local}.";
        return OperatingSystem.IsWindows()
            ? $"Windows cannot start {file} by itself. Put its interpreter first, as in [python3, simulate.py]."
            : $"The program '{name}' is not executable. Use 'chmod +x', or put its interpreter first.";
    }

    private static IEnumerable<string> Candidates(string path) =>
        OperatingSystem.IsWindows() ? WindowsPrograms.Candidates(path) : [path];

    private static bool CanRun(string path) => File.Exists(path) && (OperatingSystem.IsWindows()
        ? WindowsPrograms.CanRun(path)
        : (File.GetUnixFileMode(path) & Executable) != 0);
}
