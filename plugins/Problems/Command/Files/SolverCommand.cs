using System.Globalization;

namespace Moqsoa.Problems;

/// <summary>
/// The list 'run' for a solver that starts in a design's folder. An argument that names a file beside the study, such
/// as a script, becomes that file's full path, unless the folder has a file of that name itself.
/// </summary>
internal sealed class SolverCommand
{
    private readonly List<Func<string, string[], string>> arguments = [];
    private readonly List<string> sharedFiles = [];
    private readonly HashSet<int> variables = [];

    /// <param name="settings">The problem.</param>
    /// <param name="design">Its variables.</param>
    /// <param name="isInFolder">Whether a normal path is one of the inputs or outputs in a design's folder.</param>
    /// <param name="study">The study, whose results are tied to the files beside it.</param>
    /// <param name="errors">Takes the faults in placeholders.</param>
    public SolverCommand(
        CommandProblem.Settings settings,
        DesignLayout design,
        Func<string, bool> isInFolder,
        IStudyContext study,
        List<SettingError> errors)
    {
        foreach (var (index, argument) in settings.Run.Index())
        {
            string[] place = ["run", index.ToString(CultureInfo.InvariantCulture)];
            var template = new Template(argument, design, (offset, cause) => errors.Add(new(place, cause, offset)));
            variables.UnionWith(template.Variables);

            var isProgram = index == 0;
            var isOnPath = isProgram && Path.GetFileName(argument) == argument && !argument.Contains('\\');
            if (!isOnPath && FindInFolder(argument, isProgram, isInFolder) is { } path)
            {
                var native = OperatingSystem.IsWindows() ? argument : argument.Replace('\\', '/');
                arguments.Add((folder, _) => isProgram ? Path.Join(folder, path) : native);
            }
            else if (isProgram && study.UseProgram(argument) is { } program)
            {
                sharedFiles.Add(program);
                arguments.Add((_, _) => argument);
            }
            else if (!isProgram && study.OwnsFile(argument))
            {
                var fullPath = study.UseFile(argument);
                sharedFiles.Add(fullPath);
                arguments.Add((_, _) => fullPath);
            }
            else
            {
                arguments.Add((_, values) => template.Fill(values));
            }
        }
    }

    public IEnumerable<int> Variables => variables;

    /// <summary>The files beside the study that it names, which all evaluations share.</summary>
    public IReadOnlyList<string> SharedFiles => sharedFiles;

    public string[] For(string folder, string[] values) => [.. arguments.Select(argument => argument(folder, values))];

    /// <summary>The file of a design's folder that an argument names. On Windows ./job may stand for job.bat.</summary>
    private static string? FindInFolder(string argument, bool isProgram, Func<string, bool> isInFolder)
    {
        string[] endings = isProgram && OperatingSystem.IsWindows() ? [".exe", ".com", ".bat", ".cmd", ""] : [""];
        return InnerPath.Normalize(argument) is { } path
            ? endings.Select(ending => path + ending).FirstOrDefault(isInFolder)
            : null;
    }
}
