using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>
/// Finds the files that a netlist's models and commands read and write. Those that it reads are tied to the results and
/// copied to the scratch folder. Those that it writes are kept inside that folder.
/// </summary>
internal sealed partial class DataFiles(SearchPath search, NetlistReader reader, FileSet files)
{
    // The words of these commands are vectors and numbers, even if a file has the same name.
    private static readonly HashSet<string> CommandsWithoutFiles =
    [
        "ac", "alter", "alterparam", "compose", "dc", "destroy", "echo", "fft", "fourier", "let", "linearize",
        "meas", "noise", "op", "option", "plot", "print", "repeat", "save", "setplot", "tf", "tran", "unlet", "unset",
    ];

    private static readonly HashSet<string> WritingCommands =
        ["write", "wrdata", "wrs2p", "wrnodev", "hardcopy", "gnuplot", "run", "snsave"];

    // ngspice puts all other lines in lower case.
    private static readonly HashSet<string> CommandsThatKeepCase =
    [
        "write", "wrdata", "codemodel", "osdi", "pre_osdi", "echo", "shell", "source", "cd", "load", "setcs", "print",
        "eprint", "asciiplot",
    ];

    // In these commands < and > are comparisons, not redirections.
    private static readonly HashSet<string> Conditions = ["if", "while", "dowhile"];

    private readonly HashSet<string> written = [];
    private readonly List<(string Path, string Location)> movedOutputs = [];
    private readonly List<string> shellInputs = [];

    /// <summary>Takes in the files of one statement, and changes the paths in it that would leave the folder.</summary>
    /// <returns>The netlists and scripts that it has ngspice read with 'source'.</returns>
    public List<string> Visit(Statement statement)
    {
        List<string> sourced = [];
        if (statement.IsCommand)
        {
            statement.Replace([.. VisitCommand(statement, sourced)]);
        }
        else if (statement.IsCard(".model"))
        {
            foreach (Match match in ModelFilePattern().Matches(statement.Text))
                AddModelFile(match.Groups["name"].Value);
        }

        return sourced;
    }

    /// <summary>An error for each script that would look in vain for an output that was moved.</summary>
    public IEnumerable<string> FindConflicts() =>
        from output in movedOutputs
        from script in shellInputs.Distinct()
        where SharedFile.ReadLines(script).Any(line => line.Contains(output.Path, StringComparison.Ordinal))
        select $"{output.Location}: all workers would share {output.Path}, which {Path.GetFileName(script)} also "
            + "names. Use a relative path in both.";

    private IEnumerable<(int Start, int End, string Text)> VisitCommand(Statement command, List<string> sourced)
    {
        if (command.Keyword is "set" or "setcs")
            search.Set(command);
        if (Conditions.Contains(command.Keyword))
            yield break;

        var words = WordPattern().Matches(command.Text);
        foreach (var (index, word) in words.Index().Skip(1))
        {
            var access = AccessOf(command, words, index);
            var text = word.Groups["name"];
            var name = search.Expand(
                CommandsThatKeepCase.Contains(command.Keyword) ? text.Value : text.Value.ToLowerInvariant());
            if (access == Access.None || name == "" || name.StartsWith("/dev/", StringComparison.Ordinal))
                continue;

            var folder = search.WorkingFolder;
            var path = Apply(access, name, command, sourced);
            if (path is not null && path != Path.Join(folder, name))
                yield return (text.Index, text.Index + text.Length, Path.GetRelativePath(folder, path));
        }
    }

    private static Access AccessOf(Statement command, MatchCollection words, int index)
    {
        var redirection = words[index].Groups["redirection"].Value;
        var previous = words[index - 1].Groups["name"].Value.ToLowerInvariant();
        return command.Keyword switch
        {
            _ when redirection.StartsWith(">>", StringComparison.Ordinal) => Access.Append,
            _ when redirection.StartsWith('>') => Access.Write,
            _ when redirection == "<" => Access.Read,
            "set" or "setcs" => previous is "rawfile" or "measoutfile" ? Access.Write : Access.None,
            "cd" => Access.Enter,
            "source" => Access.Source,
            "shell" => words[1].Value is "rm" or "del" ? Access.Delete : Access.Shell,
            var keyword when WritingCommands.Contains(keyword) => index == 1 ? Access.Write : Access.None,
            var keyword => CommandsWithoutFiles.Contains(keyword) ? Access.None : Access.Read,
        };
    }

    /// <returns>The path of the file in the scratch folder, or null if the name is to stay as it is.</returns>
    private string? Apply(Access access, string name, Statement command, List<string> sourced)
    {
        var path = Path.GetFullPath(name, search.WorkingFolder);
        if (written.Contains(path))
            return path;

        switch (access)
        {
            // A log that is added to by its full path is meant to be shared.
            case Access.Append when Path.IsPathRooted(name):
                return null;
            case Access.Write or Access.Append:
                AddOutput(name, path, command.Location);
                return path;
            case Access.Enter:
                search.WorkingFolder = LinkedPath.Combine(search.WorkingFolder, name);
                files.Folders.Add(search.WorkingFolder);
                return search.WorkingFolder;
            case Access.Source:
                var found = search.Find(name);
                sourced.AddRange(found is null ? Matches(name).Select(match => match.File) : [found]);
                return found;
            case Access.Delete:
                return Path.IsPathRooted(name) && File.Exists(path) ? path : null;

            // A full path in a shell command is a part of the machine, or a file that the command changes.
            case Access.Shell when Path.IsPathRooted(name):
                return null;
            default:
                var inputs = AddInputs(name);
                if (access == Access.Shell)
                    shellInputs.AddRange(inputs);
                return null;
        }
    }

    private void AddOutput(string name, string path, string location)
    {
        written.Add(path);
        var folder = Path.GetDirectoryName(path) ?? path;
        if (Directory.Exists(LinkedPath.Combine(search.WorkingFolder, Path.GetDirectoryName(name) ?? "")))
            files.Folders.Add(folder);
        if (Path.IsPathRooted(name))
            movedOutputs.Add((name, location));
    }

    private void AddModelFile(string name)
    {
        // Version 39 opens the name in lower case, and later ones as it is written.
        foreach (var spelling in new[] { name.ToLowerInvariant(), name }.Distinct())
        {
            if (AddInputs(spelling).Count == 0 && search.Find(spelling) is { } elsewhere)
                files.Copies.TryAdd(Path.GetFullPath(spelling, search.WorkingFolder), reader.Use(elsewhere));
        }
    }

    private List<string> AddInputs(string name)
    {
        List<string> inputs = [];
        foreach (var (match, file) in Matches(name))
        {
            var path = Path.GetFullPath(match, search.WorkingFolder);
            if (written.Contains(path))
                continue;

            inputs.Add(reader.Use(file));
            if (Path.IsPathRooted(match))
                continue;

            files.Copies.TryAdd(path, file);

            // For "models/../data" to lead anywhere, the scratch folder needs "models" too.
            for (var step = match; (step = Path.GetDirectoryName(step)) is { Length: > 0 };)
                files.Folders.Add(Path.GetFullPath(step, search.WorkingFolder));
        }

        return inputs;
    }

    /// <summary>The files that a name can mean. A variable in it, as in corner$i.raw, can have any value.</summary>
    private IEnumerable<(string Name, string File)> Matches(string name)
    {
        var (prefix, pattern) = (Path.GetDirectoryName(name) ?? "", Path.GetFileName(name));
        var folder = LinkedPath.Combine(search.WorkingFolder, prefix);
        var wildcards = VariablePattern().Replace(pattern, "*");
        if (wildcards == pattern || wildcards.Trim('*') == "" || !Directory.Exists(folder))
            return File.Exists(Path.Join(folder, pattern)) ? [(name, Path.Join(folder, pattern))] : [];

        return Directory.GetFiles(folder, wildcards).Order(StringComparer.Ordinal)
            .Select(file => (Path.Join(prefix, Path.GetFileName(file)), file));
    }

    // A word, with its quotes and any redirection before it. An equals sign only separates words.
    [GeneratedRegex("""(?:(?<redirection>>>?&?|<)\s*)?(?:"(?<name>[^"]*)"|'(?<name>[^']*)'|(?<name>[^\s"'<>=]+))""")]
    private static partial Regex WordPattern();

    // XSPICE's models name their data as in: file="wave.txt", input_file="bits.txt", state_file="states.txt"
    [GeneratedRegex("""file\s*=\s*(?:"(?<name>[^"]+)"|(?<name>[^\s")]+))""", RegexOptions.IgnoreCase)]
    private static partial Regex ModelFilePattern();

    [GeneratedRegex(@"\$&?\w+|\$\{\w+\}|\{\$&?\w+\}")]
    private static partial Regex VariablePattern();

    private enum Access
    {
        None,
        Read,
        Write,
        Append,
        Delete,
        Enter,
        Source,
        Shell,
    }
}
