using System.Text.RegularExpressions;

namespace Moqsoa.Hosting.Yaml;

/// <summary>
/// Finds Windows paths in double quotes, where YAML takes a backslash for the start of an escape. It refuses some, such
/// as "C:\Users", and silently reads a line break and a tab in others, such as "C:\new\table.csv".
/// </summary>
internal static partial class QuotedPaths
{
    /// <summary>The column and the advice for the text in a line at which the parser met a bad escape.</summary>
    public static (int Column, string Cause)? FindRefused(string line, int column)
    {
        var candidates = Quoted().Matches(line).Where(match => HasSingleBackslash(match.Groups[1].Value)).ToList();
        var found = candidates.FindLast(match => match.Index < column) ?? candidates.FirstOrDefault();
        return found is null ? null : (found.Index + 1, Advice(found.Groups[1].Value));
    }

    /// <summary>
    /// The advice for a value that YAML has read, or null. Escapes are also meant, as in a script or a pattern, so a
    /// relative path counts only if it starts with a folder that exists.
    /// </summary>
    /// <param name="source">The value as it is written, with its quotes.</param>
    /// <param name="file">The study's file.</param>
    public static string? FindMisread(string source, string file)
    {
        if (!HasSingleBackslash(source) || Quoted().Match(source) is not { Success: true } quoted)
            return null;

        var text = quoted.Groups[1].Value;
        var isPath = AbsolutePath().IsMatch(text)
            || (RelativePath().Match(text) is { Success: true } relative
                && Directory.Exists(Path.Join(Path.GetDirectoryName(file), relative.Groups[1].Value)));
        return isPath ? Advice(text) : null;
    }

    private static bool HasSingleBackslash(string text) =>
        text.Replace(@"\\", "", StringComparison.Ordinal).Contains('\\', StringComparison.Ordinal);

    private static string Advice(string text) =>
        "within double quotes, YAML takes a backslash for the start of an escape, such as \\n for a line break. "
        + $"Use single quotes: '{text.Replace("'", "''", StringComparison.Ordinal)}'. A path may also use /.";

    [GeneratedRegex("\"([^\"]*)\"")]
    private static partial Regex Quoted();

    /// <summary>Matches <c>C:\new</c>, <c>--in=c:\new\a.csv</c> and <c>\\server\new</c>, not <c>x:\ny</c>.</summary>
    [GeneratedRegex(@"^(-[\w-]+=)?([A-Z]:\\\w\w|[a-z]:\\\w[\w -]*[\\.]\w|\\\\[\w.-]{3,}\\\w\w)[^:<>|]*$")]
    private static partial Regex AbsolutePath();

    /// <summary>Matches <c>data\ref.csv</c> and <c>.\run</c>, and captures the first folder.</summary>
    [GeneratedRegex(@"^([\w./-][\w ./-]*)(\\[\w*{][\w .#*{}/-]+)+$")]
    private static partial Regex RelativePath();
}
