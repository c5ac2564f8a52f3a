using System.Globalization;

namespace Moqsoa.Problems;

/// <summary>The files that each design's folder starts with: filled templates, and copies of 'files'.</summary>
internal sealed class SolverInputs
{
    // Both are keyed by the path within the folder.
    private readonly Dictionary<string, TemplateFile> templates = [];
    private readonly Dictionary<string, string> copies = [];

    public SolverInputs(
        CommandProblem.Settings settings, DesignLayout design, IStudyContext study, List<SettingError> errors)
    {
        foreach (var (target, source) in settings.Templates ?? new Dictionary<string, string>())
        {
            void Report(string cause) => errors.Add(new SettingError(["templates", target], cause));

            var template = TemplateFile.Read(source, design, study, Report);
            if (InnerPath.Normalize(target) is not { } path)
                Report($"'{Excerpt.Of(target)}' cannot be written. {InnerPath.Rule}");
            else if (target.Contains("{{", StringComparison.Ordinal))
                Report("a deck's name is the same for every design, since each has a folder of its own.");
            else if (CollisionOf(path) is { } collision)
                Report(collision);
            else if (template is not null)
                templates.Add(path, template);
        }

        foreach (var (index, file) in (settings.Files ?? []).Index())
        {
            var source = StudyPath.Combine(study.Folder, file);
            if (!File.Exists(source))
                continue;

            // A file from outside the study's folder keeps only its name.
            var path = InnerPath.Normalize(Path.GetRelativePath(study.Folder, source)) ?? Path.GetFileName(source);
            if (CollisionOf(path) is { } collision)
                errors.Add(new SettingError(["files", index.ToString(CultureInfo.InvariantCulture)], collision));
            else
                copies.Add(path, source);
        }
    }

    public IEnumerable<int> Variables => templates.Values.SelectMany(file => file.Template.Variables);

    public bool Contains(string path) => templates.ContainsKey(path) || IsCopy(path);

    public bool IsCopy(string path) => copies.ContainsKey(path);

    public void WriteTo(string folder, string[] values)
    {
        foreach (var (path, template) in templates)
            template.Write(Prepare(folder, path), values);
        foreach (var (path, source) in copies)
            SharedFile.Copy(source, Prepare(folder, path));
    }

    private static string Prepare(string folder, string path)
    {
        var fullPath = Path.Join(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(fullPath)!);
        return fullPath;
    }

    private string? CollisionOf(string path)
    {
        var taken = templates.Keys.Concat(copies.Keys).Append(OutputLog.FileName);
        return taken.FirstOrDefault(other => InnerPath.Collide(path, other)) is { } earlier
            ? $"'{path}' cannot be written, because the design's folder already gets '{earlier}'."
            : null;
    }
}
