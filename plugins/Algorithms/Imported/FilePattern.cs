using System.IO.Enumeration;
using System.Text;

namespace Moqsoa.Algorithms;

/// <summary>
/// Globbing: finds the files that match a path with the wildcards *, ? and **, and with {problem} for a problem's name.
/// </summary>
internal static class FilePattern
{
    public const string ProblemPlaceholder = "{problem}";

    // A problem's name may itself hold * or ?, so it cannot be pasted into a pattern. Instead this character, which no
    // file name has, replaces both the placeholder in the pattern and the problem's name in the file name.
    private const string Marker = "\0";

    private const int PaddedNumberWidth = 20;

    private static readonly EnumerationOptions Recursive = new()
    {
        RecurseSubdirectories = true,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
    };

    /// <summary>
    /// The matching files in natural order, so that run2 comes before run10. A relative pattern gives paths relative
    /// to <paramref name="folder"/>.
    /// </summary>
    public static IEnumerable<string> Find(string folder, string pattern, string problem)
    {
        pattern = StudyPath.Native(pattern, folder);
        var root = Path.GetPathRoot(pattern) ?? "";
        var segments = pattern[root.Length..]
            .Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
        List<string> paths = [root];
        foreach (var segment in segments)
        {
            var longerPaths = new List<string>();
            foreach (var path in paths)
            {
                var names = MatchSegment(Path.Combine(folder, path), segment, problem);
                longerPaths.AddRange(names.Select(name => Path.Join(path, name)));
            }

            paths = [.. longerPaths.Distinct()];
        }

        return paths
            .Where(path => File.Exists(Path.Combine(folder, path)))
            .OrderBy(path => PadNumbers(path.Replace('\\', '/')), StringComparer.OrdinalIgnoreCase)
            .ThenBy(path => path, StringComparer.Ordinal);
    }

    /// <summary>What one segment of a pattern can stand for in a folder, as paths relative to that folder.</summary>
    private static IEnumerable<string> MatchSegment(string folder, string segment, string problem)
    {
        if (!Directory.Exists(folder))
            return [];
        if (segment == "**")
        {
            // The empty path is the folder itself, which ** matches too.
            return Directory.EnumerateDirectories(folder, "*", Recursive)
                .Select(subfolder => Path.GetRelativePath(folder, subfolder))
                .Prepend("");
        }

        if (!segment.AsSpan().ContainsAny('*', '?') && !segment.Contains(ProblemPlaceholder, StringComparison.Ordinal))
            return [segment];

        var expression = segment.Replace(ProblemPlaceholder, Marker, StringComparison.Ordinal);
        return Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions())
            .Select(entry => Path.GetFileName(entry))
            .Where(name => FileSystemName.MatchesSimpleExpression(expression, MarkProblem(name, problem, expression)));
    }

    /// <summary>
    /// Replaces the problem's name, in any case, by <see cref="Marker"/> in a file name. Where the pattern has a *
    /// beside {problem}, part of a longer name does not count: UF1 is not found in UF10, nor DTLZ1 in IDTLZ1.
    /// </summary>
    private static string MarkProblem(string name, string problem, string expression)
    {
        if (!expression.Contains(Marker, StringComparison.Ordinal) || problem == "")
            return name;

        var wildcardBefore = expression.Contains("*" + Marker, StringComparison.Ordinal);
        var wildcardAfter = expression.Contains(Marker + "*", StringComparison.Ordinal);
        var start = name.IndexOf(problem, StringComparison.OrdinalIgnoreCase);
        while (start >= 0)
        {
            var end = start + problem.Length;
            var extendsLeft = wildcardBefore && start > 0 && char.IsLetterOrDigit(name[start - 1]);
            var extendsRight = wildcardAfter && end < name.Length && ContinuesName(problem, name[end]);
            if (!extendsLeft && !extendsRight)
                name = name[..start] + Marker + name[end..];
            start = name.IndexOf(problem, start + 1, StringComparison.OrdinalIgnoreCase);
        }

        return name;
    }

    /// <summary>A digit continues a name that ends in a digit, and a letter continues any other name.</summary>
    private static bool ContinuesName(string problem, char next) =>
        char.IsDigit(problem[^1]) ? char.IsDigit(next) : char.IsLetter(next);

    /// <summary>Pads every number with zeros to the same width, so that text order is number order.</summary>
    private static string PadNumbers(string path)
    {
        var padded = new StringBuilder();
        for (var i = 0; i < path.Length; i++)
        {
            var startsNumber = char.IsAsciiDigit(path[i]) && (i == 0 || !char.IsAsciiDigit(path[i - 1]));
            if (startsNumber)
            {
                var digits = path.Skip(i).TakeWhile(char.IsAsciiDigit).Count();
                padded.Append('0', Math.Max(0, PaddedNumberWidth - digits));
            }

            padded.Append(path[i]);
        }

        return padded.ToString();
    }
}
