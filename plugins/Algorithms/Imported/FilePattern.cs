using System.IO.Enumeration;
using System.Text;

namespace Moqsoa.Algorithms;

/// <summary>Finds the files that match a path with wildcards and a problem's name.</summary>
internal static class FilePattern
{
    public const string Problem = "{problem}";

    // No file name has this character, so it can stand for the problem, whose own name may hold wildcards.
    private const string Mark = "\0";

    private static readonly EnumerationOptions AllBelow = new() { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };

    /// <summary>Paths as the pattern spells them, relative to <paramref name="folder"/>, with run2 before run10.</summary>
    public static IEnumerable<string> Find(string folder, string pattern, string problem)
    {
        IEnumerable<string> paths = [Path.GetPathRoot(pattern) ?? ""];
        foreach (var part in pattern[paths.First().Length..].Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
            paths = [.. paths.SelectMany(path => Step(Path.Combine(folder, path), part, problem).Select(name => Path.Join(path, name))).Distinct()];
        return paths.Where(path => File.Exists(Path.Combine(folder, path))).OrderBy(Padded, StringComparer.OrdinalIgnoreCase).ThenBy(path => path, StringComparer.Ordinal);
    }

    private static IEnumerable<string> Step(string folder, string part, string problem)
    {
        if (!Directory.Exists(folder))
            return [];
        if (part == "**")
            return Directory.EnumerateDirectories(folder, "*", AllBelow).Select(below => Path.GetRelativePath(folder, below)).Prepend("");
        if (!part.AsSpan().ContainsAny('*', '?') && !part.Contains(Problem, StringComparison.Ordinal))
            return [part];

        var expression = part.Replace(Problem, Mark, StringComparison.Ordinal);
        return Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions()).Select(entry => Path.GetFileName(entry))
            .Where(name => FileSystemName.MatchesSimpleExpression(expression, Marked(name, problem, expression)));
    }

    /// <summary>Puts the mark for the problem's name. Beside a wildcard it must be the whole name: UF1 is not in UF10, nor DTLZ1 in IDTLZ1.</summary>
    private static string Marked(string name, string problem, string expression)
    {
        if (!expression.Contains(Mark, StringComparison.Ordinal) || problem == "")
            return name;
        for (var at = 0; (at = name.IndexOf(problem, at, StringComparison.OrdinalIgnoreCase)) >= 0; at++)
        {
            var end = at + problem.Length;
            var runsOnBefore = expression.Contains("*" + Mark, StringComparison.Ordinal) && at > 0 && char.IsLetterOrDigit(name[at - 1]);
            var runsOnAfter = expression.Contains(Mark + "*", StringComparison.Ordinal) && end < name.Length
                && (char.IsDigit(problem[^1]) ? char.IsDigit(name[end]) : char.IsLetter(name[end]));
            if (!runsOnBefore && !runsOnAfter)
                name = name[..at] + Mark + name[end..];
        }

        return name;
    }

    /// <summary>Gives every number the same width, so that text order is number order.</summary>
    private static string Padded(string path)
    {
        var padded = new StringBuilder();
        for (var i = 0; i < path.Length; i++)
        {
            if (char.IsAsciiDigit(path[i]) && (i == 0 || !char.IsAsciiDigit(path[i - 1])))
                padded.Append('0', Math.Max(0, 20 - path.Skip(i).TakeWhile(char.IsAsciiDigit).Count()));
            padded.Append(path[i]);
        }

        return padded.ToString();
    }
}
