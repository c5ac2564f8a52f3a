using System.Text.RegularExpressions;
using YamlDotNet.Core;

namespace Moqsoa.Hosting.Yaml;

/// <summary>Explains the usual syntax errors in YAML, which the parser reports obscurely.</summary>
internal static partial class SyntaxAdvice
{
    /// <summary>
    /// The likely position and cause of the syntax error that made the parser throw at <paramref name="line"/> and
    /// <paramref name="column"/>. Lines and columns count from 1.
    /// </summary>
    public static (int Line, int Column, string Cause) For(string text, int line, int column, Exception exception)
    {
        var lines = text.Split('\n');
        return FindBadEscape(lines, line, column, exception)
            ?? FindTabIndent(lines, line, exception)
            ?? FindBareIndex(lines, line)
            ?? FindCommonMistake(lines, line)
            ?? (Math.Max(1, line), Math.Max(1, column), GeneralAdvice(exception));
    }

    private static (int Line, int Column, string Cause)? FindBadEscape(
        string[] lines, int line, int column, Exception exception)
    {
        var isEscape = exception.Message.Contains("escape", StringComparison.Ordinal)
            || exception.Message.Contains("hexadecimal", StringComparison.Ordinal);
        return isEscape && QuotedPaths.FindRefused(lines.ElementAtOrDefault(line - 1) ?? "", column) is { } found
            ? (line, found.Column, found.Cause)
            : null;
    }

    /// <summary>Searches the reported line and the next, or all later lines if the parser mentions a tab.</summary>
    private static (int Line, int Column, string Cause)? FindTabIndent(string[] lines, int line, Exception exception)
    {
        var mentionsTab = exception.Message.Contains("tab", StringComparison.Ordinal);
        for (var i = Math.Max(0, line - 1); i < lines.Length && (i <= line || mentionsTab); i++)
        {
            var content = lines[i].TrimStart(' ', '\t');
            var tab = lines[i].IndexOf('\t', 0, lines[i].Length - content.Length);
            var isBlankOrComment = content is "" or ['#', ..];
            if (tab >= 0 && !isBlankOrComment)
                return (i + 1, tab + 1, "this line is indented with a tab, but YAML needs spaces.");
        }

        return null;
    }

    /// <summary>Within braces or brackets, YAML takes the '[' of share[2] for the start of a list.</summary>
    private static (int Line, int Column, string Cause)? FindBareIndex(string[] lines, int line) =>
        BareIndex().Match(lines.ElementAtOrDefault(line - 1) ?? "") is { Success: true } match
            ? (line, match.Length, "within { } or [ ], YAML cannot read this '['. "
                + "Put the formula in quotes, or on a line of its own without the braces or brackets.")
            : null;

    /// <summary>Searches the reported line and the one above, since the parser often fails a line too late.</summary>
    private static (int Line, int Column, string Cause)? FindCommonMistake(string[] lines, int line)
    {
        for (var i = Math.Min(line, lines.Length) - 1; i >= Math.Max(0, line - 2); i--)
        {
            if (MissingSpace().Match(lines[i]) is { Success: true } match)
                return (i + 1, match.Length, $"YAML needs a space after this '{match.Value[^1]}'.");
            if (Assignment().Match(lines[i]) is { Success: true } assignment)
                return (i + 1, assignment.Length, "YAML sets a key with a colon, as in runs: 5, and not with '='.");
            if (i == line - 2 && BareItem().Match(lines[i]) is { Success: true } item)
            {
                var name = item.Groups[1];
                if (IsIndentedSetting(lines[i + 1], name.Index))
                {
                    var cause = $"to give this settings, write it as 'use: {name}', "
                        + "with the settings right below 'use'.";
                    return (i + 1, name.Index + 1, cause);
                }
            }
        }

        return null;
    }

    private static bool IsIndentedSetting(string line, int minIndent) =>
        line.Contains(':', StringComparison.Ordinal) && line.Length - line.TrimStart().Length >= minIndent;

    private static string GeneralAdvice(Exception exception)
    {
        var cause = exception is YamlException
            ? exception.Message.TrimEnd('.')
            : "a bracket, brace or quote near here is not closed";
        return $"this is not valid YAML. {char.ToUpperInvariant(cause[0])}{cause[1..]}. "
            + "Check the indentation, brackets and quotes here and just above.";
    }

    /// <summary>Matches <c>runs:5</c> up to the colon, and <c>-zdt1</c> up to the dash.</summary>
    [GeneratedRegex(@"^ *(- +)?[A-Za-z][\w.-]*:(?=[^\s\\/])|^ *-(?=[A-Za-z{])")]
    private static partial Regex MissingSpace();

    /// <summary>Matches <c>let: { a: b[</c>, where that bracket is outside quotes and comments.</summary>
    [GeneratedRegex("""^[^"'#]*?(?:^|\s)[\[{](?:[^"'#]|"[^"]*"|'[^']*')*?[\w`]\[""")]
    private static partial Regex BareIndex();

    /// <summary>Matches <c>runs = 5</c> up to the equals sign.</summary>
    [GeneratedRegex(@"^[A-Za-z][\w-]* *=")]
    private static partial Regex Assignment();

    /// <summary>Matches a list item that is only a name, such as <c>- nsga2</c>, and captures the name.</summary>
    [GeneratedRegex(@"^ *- +([A-Za-z][\w/+-]*)\s*(#.*)?$")]
    private static partial Regex BareItem();
}
