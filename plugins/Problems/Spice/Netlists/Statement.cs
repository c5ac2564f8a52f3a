using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>A card or a command: a line and its continuation lines, without their comments.</summary>
internal sealed partial class Statement
{
    private readonly List<Part> parts;

    private Statement(List<Part> parts, bool isCommand)
    {
        this.parts = parts;
        IsCommand = isCommand;
        Text = string.Join(' ', parts.Select(part => part.Line.Text.Substring(part.Start, part.Length)));
        Keyword = KeywordPattern().Match(Text).Value.ToLowerInvariant();
    }

    public string Text { get; }

    /// <summary>The first word, in lower case.</summary>
    public string Keyword { get; }

    /// <summary>Whether it is in ngspice's control language, as in a .control block.</summary>
    public bool IsCommand { get; }

    public string Location => parts[0].Line.Location;

    /// <summary>The words after the keyword, in lower case.</summary>
    public string[] Arguments =>
        Text[Keyword.Length..].ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <param name="lines">A file and its includes.</param>
    /// <param name="isScript">Whether every line is a command, as in .spiceinit.</param>
    public static IEnumerable<Statement> Parse(List<NetlistLine> lines, bool isScript)
    {
        List<Part> parts = [];
        var (isCommand, isInControlBlock, isContinued) = (false, false, false);
        foreach (var line in NetlistLine.Flatten(lines))
        {
            var text = line.Text.AsSpan().TrimStart();
            var isMarkedCommand = text.StartsWith("*#");
            if (text.IsEmpty || (text[0] is '*' or '#' or '$' or ';' && !isMarkedCommand))
                continue;

            var hasPlus = text[0] == '+';
            if (text.StartsWith(".endc", StringComparison.OrdinalIgnoreCase))
                isInControlBlock = false;
            var opensControlBlock = text.StartsWith(".control", StringComparison.OrdinalIgnoreCase);
            var hasBackslashes = text.TrimEnd().EndsWith(@"\\");
            var prefixLength = isMarkedCommand ? 2 : hasPlus ? 1 : 0;
            var start = line.Text.Length - text[prefixLength..].TrimStart().Length;
            if (!hasPlus && !isContinued)
            {
                if (parts.Count > 0)
                    yield return new Statement(parts, isCommand);
                parts = [];
                isCommand = isScript || isInControlBlock || isMarkedCommand;
            }

            parts.Add(new Part(line, start, LengthOfCode(line.Text, start, isCommand)));
            isInControlBlock |= opensControlBlock;
            isContinued = hasBackslashes;
        }

        if (parts.Count > 0)
            yield return new Statement(parts, isCommand);
    }

    /// <summary>Whether it is a card of this kind. Like ngspice, this takes .measure for .meas.</summary>
    public bool IsCard(string prefix) => !IsCommand && Keyword.StartsWith(prefix, StringComparison.Ordinal);

    /// <summary>Whether its lines match, with their comments: what counts as one depends on ngspice's mode.</summary>
    public bool Mentions(Regex pattern) => parts.Exists(part => pattern.IsMatch(part.Line.Text));

    /// <summary>Replaces ranges of <see cref="Text"/> in the lines that hold them. It can be called once.</summary>
    public void Replace(IEnumerable<(int Start, int End, string Text)> edits)
    {
        // From right to left, so that an edit moves none of those still to come.
        foreach (var (start, end, replacement) in edits.OrderByDescending(edit => edit.Start))
        {
            var offset = 0;
            foreach (var (line, partStart, length) in parts)
            {
                var (from, to) = (Math.Max(start - offset, 0), Math.Min(end - offset, length));
                if (from <= to)
                {
                    var inserted = start >= offset ? replacement : "";
                    line.Text = line.Text[..(partStart + from)] + inserted + line.Text[(partStart + to)..];
                }

                offset += length + 1;
            }
        }
    }

    /// <summary>Puts a command before this one. Call it after <see cref="Replace"/>.</summary>
    public void Precede(string command)
    {
        var (line, start, _) = parts[0];
        line.Text = $"{line.Text[..start]}{command}\n{line.Text}";
    }

    private static int LengthOfCode(string text, int start, bool isCommand)
    {
        var comment = (isCommand ? CommandCommentPattern() : CardCommentPattern()).Match(text, start);
        return text.AsSpan()[start..(comment.Success ? comment.Index : text.Length)].TrimEnd().Length;
    }

    // The rules of inp_stripcomments_line in ngspice. Two backslashes at the end join the next line.
    [GeneratedRegex(@";|//|(?<=[ \t,])\$|\\\\\s*$")]
    private static partial Regex CardCommentPattern();

    [GeneratedRegex(@";|//|\$ |\\\\\s*$")]
    private static partial Regex CommandCommentPattern();

    [GeneratedRegex(@"^\S*")]
    private static partial Regex KeywordPattern();

    private readonly record struct Part(NetlistLine Line, int Start, int Length);
}
