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
            var isOnPath = isProgram && Path.GetFileName(argument) == argument;
            if (!isOnPath && InnerPath.Normalize(argument) is { } path && isInFolder(path))
            {
                arguments.Add((folder, _) => isProgram ? Path.Join(folder, path) : argument);
            }
            else if (!isOnPath && CommandProblem.NamesStudyFile(argument, study))
            {
                var fullPath = study.UseFile(argument);
                sharedFiles.Add(fullPath);
                arguments.Add((_, _) => isProgram ? argument : fullPath);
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
}
