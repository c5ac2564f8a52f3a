namespace Moqsoa.Problems;

/// <summary>
/// Reads a netlist's file and all that it includes, and ties the results to each. It finds the files that ngspice 39
/// finds (inp_read in its inpcom.c). Each stays a file of its own, because ngspice translates PSpice's and LTspice's
/// models file by file.
/// </summary>
internal sealed class NetlistReader(SearchPath search, IStudyContext study, Action<string> reportError)
{
    private const int MaxDepth = 32;
    private const int MaxLinesRead = 10_000_000;
    private const int MaxLength = 200_000_000;

    private readonly Dictionary<string, string[]> linesByPath = [];
    private readonly HashSet<(string Path, string? Section)> includesInProgress = [];
    private readonly HashSet<string> messages = [];
    private int linesRead;
    private long length;

    /// <summary>Reads a file that ngspice is given, or that a 'source' command names.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isScript">Whether it is known to hold only commands. Otherwise its first line tells.</param>
    /// <exception cref="InputException">A file cannot be read, or a limit is passed.</exception>
    public (List<NetlistLine> Lines, bool IsScript) Read(string path, bool isScript = false)
    {
        isScript |= ReadLines(path)[0].StartsWith("*ng_script", StringComparison.OrdinalIgnoreCase);
        var folder = Path.GetDirectoryName(path)!;
        return (Include(new Source(path, folder, folder, HasTitle: !isScript), null, RelativePath(path)), isScript);
    }

    /// <summary>Ties the results to a file.</summary>
    public string Use(string path) => study.UseFile(RelativePath(path));

    private string[] ReadLines(string path)
    {
        if (!linesByPath.TryGetValue(path, out var lines))
        {
            // ngspice reads on after .end, but not after a line that starts with @.
            var all = TextFile.Read(Use(path)).Split('\n');
            lines = [.. all.TakeWhile((line, index) => index == 0 || !line.AsSpan().TrimStart().StartsWith('@'))];
            linesByPath[path] = lines;
        }

        return lines;
    }

    private string RelativePath(string path) => Path.GetRelativePath(study.Folder, path);

    /// <summary>
    /// Reads a file, or a section of it, within the limits on nesting and size. Error messages start with
    /// <paramref name="location"/>, the file and line that asked for it.
    /// </summary>
    private List<NetlistLine> Include(Source source, string? section, string location)
    {
        var key = (source.Path, section?.ToLowerInvariant());
        if (!includesInProgress.Add(key))
            throw new InputException($"{location}: {RelativePath(source.Path)} includes itself.");
        if (includesInProgress.Count > MaxDepth)
            throw new InputException($"{location}: this is past the limit on include nesting, {MaxDepth} levels.");

        var lines = ReadSection(source, section);
        linesRead += ReadLines(source.Path).Length;
        length += lines.Sum(line => line.Text.Length + 1L);
        if (linesRead > MaxLinesRead || length > MaxLength)
        {
            throw new InputException($"{location}: this is past the limit on a netlist's size, "
                + $"{MaxLinesRead} lines and {MaxLength} characters with its includes.");
        }

        foreach (var line in lines)
        {
            if (Directive.Of(line.Text) is { Keyword: not "endl" } directive)
                line.Included = FindAndInclude(directive, source, line.Location);
        }

        includesInProgress.Remove(key);
        return lines;
    }

    /// <summary>
    /// The lines between ".lib SECTION" and ".endl" or, if <paramref name="section"/> is null, all lines outside
    /// sections.
    /// </summary>
    private List<NetlistLine> ReadSection(Source source, string? section)
    {
        var (lines, file) = (ReadLines(source.Path), RelativePath(source.Path));
        var wanted = new List<NetlistLine>();
        string? currentSection = null;
        for (var i = 0; i < lines.Length; i++)
        {
            var directive = Directive.Of(lines[i]);

            // The first line is a title, whatever it holds, except that ngspice follows an include there.
            if (i == 0 && source.HasTitle && (directive is null || lines[0][0] != '.'))
                wanted.Add(new NetlistLine($"* {lines[0]}", file, 1));
            else if (currentSection is null && OpensSection(directive, source, i))
                currentSection = directive!.Name;
            else if (directive is { Keyword: "endl" } && section is not null && IsSame(currentSection, section))
                break;
            else if (directive is { Keyword: "endl" })
                currentSection = null;
            else if (IsSame(currentSection, section))
                wanted.Add(new NetlistLine(lines[i], file, i + 1));
        }

        return wanted;
    }

    private static bool IsSame(string? section, string? other) =>
        string.Equals(section, other, StringComparison.OrdinalIgnoreCase);

    // ".lib NAME" is also the form of LTspice and PSpice that includes a whole file. If there is such a file, the line
    // still opens a section when the next .endl can belong to no other.
    private bool OpensSection(Directive? directive, Source source, int index)
    {
        if (directive is not { Keyword: "lib", Section: null })
            return false;

        var later = ReadLines(source.Path).Skip(index + 1).Select(Directive.Of);
        if (FindFile(directive, source) is not null)
            later = later.TakeWhile(next => next is not { Keyword: "lib", Section: null });
        return later.Any(next => next is { Keyword: "endl" });
    }

    private List<NetlistLine> FindAndInclude(Directive directive, Source from, string location)
    {
        if (FindFile(directive, from) is not { } path)
        {
            ReportOnce($"{location}: there is no file '{directive.Name}' to include.", reportError);
            return [];
        }

        WarnOfNamesake(directive, from, path, location);
        if (directive.Section is not { } section)
            return Include(Included(path, from), section: null, location);

        var libraryFolder = Path.GetDirectoryName(LinkedPath.Follow(path))!;
        var library = new Source(path, libraryFolder, libraryFolder);
        var sections = ListSections(library, visited: [], depth: 0).ToList();
        if (sections.Find(entry => IsSame(entry.Name, section)).Source is { } holder)
            return Include(holder, section, location);
        if (sections.Count == 0 && search.IncludesWholeLibraries)
            return Include(Included(path, from), section: null, location);

        var suggestion = Names.Suggestion(section, sections.Select(entry => entry.Name));
        ReportOnce($"{location}: {RelativePath(path)} has no section '{section}'.{suggestion}", reportError);
        return [];
    }

    private Source Included(string path, Source from)
    {
        var folder = Path.GetDirectoryName(path)!;
        return new Source(path, folder, search.IncludesWholeLibraries ? folder : from.LibraryFolder);
    }

    /// <summary>The sections of a library, with those of the files that it includes outside its own.</summary>
    private IEnumerable<(string Name, Source Source)> ListSections(Source source, HashSet<string> visited, int depth)
    {
        if (depth > MaxDepth || !visited.Add(source.Path))
            yield break;

        var isInSection = false;
        foreach (var (index, directive) in ReadLines(source.Path).Select(Directive.Of).Index())
        {
            if (!isInSection && OpensSection(directive, source, index))
            {
                isInSection = true;
                yield return (directive!.Name, source);
            }
            else if (directive is { Keyword: "endl" })
            {
                isInSection = false;
            }
            else if (!isInSection && directive is { Keyword: "inc" } && FindFile(directive, source) is { } path)
            {
                foreach (var entry in ListSections(Included(path, source), visited, depth + 1))
                    yield return entry;
            }
        }
    }

    private string? FindFile(Directive directive, Source from)
    {
        var folder = directive.Section is null ? from.IncludeFolder : from.LibraryFolder;

        // Where ngspice would give up, a study also takes $NAME, backslashes, and a path from the study's folder.
        var expanded = search.Expand(directive.Name).Replace('\\', '/');
        return search.Find(directive.Name, folder)
            ?? search.Find(expanded, folder, Path.GetDirectoryName(from.Path)!, study.Folder);
    }

    private void WarnOfNamesake(Directive directive, Source from, string found, string location)
    {
        var beside = LinkedPath.Combine(Path.GetDirectoryName(from.Path)!, directive.Name);
        if (beside != found && File.Exists(beside) && LinkedPath.Follow(beside) != LinkedPath.Follow(found))
        {
            var message = $"{location}: ngspice takes '{directive.Name}' to be {RelativePath(found)}, "
                + $"not {RelativePath(beside)}.";
            ReportOnce(message, study.Warn);
        }
    }

    // A file that is included several times would otherwise repeat its messages.
    private void ReportOnce(string message, Action<string> report)
    {
        if (messages.Add(message))
            report(message);
    }

    /// <summary>A file, and where ngspice looks last for an .include and for a .lib in it.</summary>
    private sealed record Source(string Path, string IncludeFolder, string LibraryFolder, bool HasTitle = false);
}
