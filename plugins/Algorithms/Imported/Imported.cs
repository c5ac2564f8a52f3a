namespace Moqsoa.Algorithms;

[Component("imported", "Fronts that another tool found, read from files. Each set of points counts as one run.")]
public sealed class Imported(Imported.Settings settings, IStudyContext study) : IFrontSource
{
    public enum Choice
    {
        All,
        Last,
    }

    public sealed record Settings(
        [Setting("The files, such as \"pymoo/{problem}/*.csv\". {problem} is the problem's name in any case; *, ? and ** are wildcards.")] IReadOnlyList<string> Files,
        [Setting("Which sets of a file are runs. Choose last where a file holds the snapshots of one run.")] Choice Sets = Choice.All);

    public IReadOnlyList<PointSet> Fronts(string problem, ProblemShape shape)
    {
        var files = settings.Files.SelectMany(pattern => FilePattern.Find(study.Folder, pattern, problem)).Distinct().ToList();
        if (files.Count == 0)
            throw new SettingException("files", $"no file matches '{string.Join("' or '", settings.Files).Replace(FilePattern.Problem, problem, StringComparison.Ordinal)}' in {study.Folder}.");

        var (fronts, faults) = (new List<PointSet>(), new List<SettingError>());
        foreach (var file in files)
        {
            try
            {
                var sets = FrontFile.Read(study.UseFile(file), shape).Sets;
                fronts.AddRange(settings.Sets == Choice.Last ? [sets[^1]] : sets);
            }
            catch (InputException fault)
            {
                faults.Add(new SettingError(["files"], fault.Message));
            }
        }

        return faults.Count == 0 ? fronts : throw new SettingException(faults);
    }
}
