namespace Moqsoa.Toolkit;

/// <summary>What programs are called on Windows: their extensions, and the names of Python and ngspice.</summary>
internal static class WindowsPrograms
{
    private const string DefaultExtensions = ".com;.exe;.bat;.cmd";

    /// <summary>The files that a path may stand for, by PATHEXT. An .exe comes before the others.</summary>
    public static IEnumerable<string> Candidates(string path)
    {
        var listed = Environment.GetEnvironmentVariable("PATHEXT") ?? DefaultExtensions;
        var extensions = listed.ToLowerInvariant().Split(';', StringSplitOptions.RemoveEmptyEntries).Prepend(".exe");
        var extended = extensions.Distinct().Select(extension => path + extension);
        return HasProgramExtension(path) ? extended.Prepend(path) : extended.Append(path);
    }

    /// <summary>
    /// Whether a file is an executable or a batch file. Scripts with another extension of PATHEXT do not count, since
    /// they open in whatever program the user has chosen for them.
    /// </summary>
    public static bool CanRun(string file) => HasProgramExtension(file) ? !IsStoreStub(file) : HasProgramHeader(file);

    /// <summary>Finds a bare name, or else another under which Windows may have the same program.</summary>
    public static FoundProgram? Find(string name, Func<string, string?> findOnPath)
    {
        if (findOnPath(name) is { } path)
            return new FoundProgram(ConsoleVersionOf(path));
        foreach (var other in OtherNames(name))
        {
            if (findOnPath(other) is { } found)
                return new FoundProgram(found, IsGuess: true, FirstArgument: other == "py" ? "-3" : null);
        }

        return null;
    }

    /// <summary>A sentence on the other names that were tried, after a space; or nothing.</summary>
    public static string DescribeOtherNames(string name) => OtherNames(name) switch
    {
        [var only] => $" Nor is '{only}'.",
        [var first, var second] => $" Nor is '{first}' or '{second}'; a link to the Microsoft Store does not count.",
        _ => "",
    };

    private static string[] OtherNames(string name) => name switch
    {
        "python3" => ["python", "py"],
        "python" => ["python3", "py"],
        "ngspice" => ["ngspice_con"],
        _ => [],
    };

    /// <summary>ngspice.exe opens a window, and the same release's ngspice_con.exe does not.</summary>
    private static string ConsoleVersionOf(string path)
    {
        var console = Path.Join(Path.GetDirectoryName(path), "ngspice_con.exe");
        return IsNamed(path, "ngspice.exe") && File.Exists(console) ? console : path;
    }

    /// <summary>
    /// Windows comes with a python.exe and a python3.exe in WindowsApps that only open the Store. A Python that was
    /// installed from there takes their place, and has a folder beside them.
    /// </summary>
    private static bool IsStoreStub(string file)
    {
        var folder = Path.GetDirectoryName(file)!;
        return IsNamed(folder, "WindowsApps")
            && (IsNamed(file, "python.exe") || IsNamed(file, "python3.exe"))
            && !Directory.EnumerateDirectories(folder, "PythonSoftwareFoundation.*").Any();
    }

    private static bool IsNamed(string path, string name) =>
        Path.GetFileName(path).Equals(name, StringComparison.OrdinalIgnoreCase);

    private static bool HasProgramExtension(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".exe" or ".com" or ".bat" or ".cmd";

    private static bool HasProgramHeader(string file)
    {
        try
        {
            using var content = SharedFile.OpenRead(file);
            return content.ReadByte() == 'M' && content.ReadByte() == 'Z';
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
