namespace Moqsoa.Problems;

/// <summary>Follows ngspice through its start-up file, a netlist and the scripts that they name.</summary>
internal sealed class NetlistBuilder
{
    private readonly FileSet files = new();
    private readonly List<(string Path, List<NetlistLine> Lines, string WorkingFolder)> documents = [];
    private readonly string folder;
    private readonly SearchPath search;
    private readonly NetlistReader reader;
    private readonly DataFiles dataFiles;

    private NetlistBuilder(string folder, IStudyContext study, Action<string> reportError)
    {
        this.folder = folder;
        search = new SearchPath(folder);
        reader = new NetlistReader(search, study, reportError);
        dataFiles = new DataFiles(search, reader, files);
    }

    /// <summary>The netlist, or null once its errors have been added to <paramref name="errors"/>.</summary>
    /// <param name="path">The netlist's file, relative to the study.</param>
    /// <param name="variables">What a design sets.</param>
    /// <param name="otherFiles">Data files that the user has listed, relative to the study.</param>
    /// <param name="study">The study.</param>
    /// <param name="errors">An empty list.</param>
    public static Netlist? Build(
        string path,
        IReadOnlyList<Variable> variables,
        IReadOnlyList<string> otherFiles,
        IStudyContext study,
        List<string> errors)
    {
        var nativePath = StudyPath.Native(path, study.Folder);
        if (!File.Exists(Path.Combine(study.Folder, nativePath)))
        {
            errors.Add($"there is no file '{path}'. Paths are relative to the study.");
            return null;
        }

        try
        {
            var fullPath = LinkedPath.Combine(study.Folder, nativePath);
            var builder = new NetlistBuilder(Path.GetDirectoryName(fullPath)!, study, errors.Add);
            var netlist = builder.Build(fullPath, variables, errors.Add);
            builder.AddListedFiles(otherFiles, study);
            errors.AddRange(builder.dataFiles.FindConflicts());
            return errors.Count == 0 ? netlist : null;
        }
        catch (InputException error)
        {
            errors.Add(error.Message);
            return null;
        }
    }

    private Netlist Build(string path, IReadOnlyList<Variable> variables, Action<string> reportError)
    {
        var startup = search.FindStartupFile() is { } startupFile
            ? Read(startupFile, Path.Join(folder, ".spiceinit"), isScript: true)
            : [];
        var statements = Read(path, Path.Join(folder, Netlist.FileName), isScript: false);
        var reuse = ReusePlanner.Plan(startup, statements);
        var parameters = Parameters.MarkVariables(statements, Positions(variables, areChoices: false));
        var usedChoices = ModelChoices.Mark(statements, Positions(variables, areChoices: true), reportError);
        var measurements = new Measurements(statements);

        files.Folders.Add(folder);
        foreach (var (copy, lines, workingFolder) in documents)
            files.Add(copy, lines, workingFolder);
        return new Netlist(folder, files, parameters, measurements, reuse)
        {
            Models = ModelChoices.Definitions(statements),
            UsedChoices = usedChoices,
        };
    }

    private static Dictionary<string, int> Positions(IReadOnlyList<Variable> variables, bool areChoices)
    {
        var positions = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var (position, variable) in variables.Index())
        {
            var isChoice = variable.Choices is not null;
            if (isChoice == areChoices)
                positions.TryAdd(Netlist.NameOf(variable), position);
        }

        return positions;
    }

    /// <summary>The statements of a file, with those of each file that it reads with 'source' in their place.</summary>
    private List<Statement> Read(string path, string copy, bool isScript)
    {
        List<Statement> statements = [];
        if (documents.Exists(document => document.Path == copy))
            return statements;

        (var lines, isScript) = reader.Read(path, isScript);
        documents.Add((copy, lines, search.WorkingFolder));
        foreach (var statement in Statement.Parse(lines, isScript))
        {
            statements.Add(statement);
            foreach (var sourced in dataFiles.Visit(statement))
                statements.AddRange(Read(sourced, sourced, Path.GetFileName(sourced) is ".spiceinit" or "spice.rc"));
        }

        return statements;
    }

    /// <summary>A netlist can name a listed file by its path from the netlist, or by its path from the study.</summary>
    private void AddListedFiles(IReadOnlyList<string> names, IStudyContext study)
    {
        foreach (var start in new[] { study.Folder, folder })
        {
            foreach (var name in names.Select(name => StudyPath.Native(name, study.Folder)))
                files.Copies.TryAdd(Path.GetFullPath(name, start), Path.GetFullPath(name, study.Folder));
        }
    }
}
