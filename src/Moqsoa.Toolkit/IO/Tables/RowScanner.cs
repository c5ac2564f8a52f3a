using System.Text;

namespace Moqsoa.Toolkit;

/// <summary>
/// Splits text into rows of cells as RFC 4180 does. A space as separator means any run of white space.
/// </summary>
internal sealed class RowScanner(string name, string text, char separator, TextPosition start)
{
    private readonly List<string> cells = [];
    private int position = start.Offset;
    private int line = start.LinesBefore + 1;

    /// <summary>First cells that look like the start of a comment, but are values.</summary>
    public IReadOnlyList<string> RowStarts { get; init; } = [];

    /// <summary>
    /// Recognises # and % comments, MOEA Framework's <c>//</c> properties, Markdown fences and Excel's <c>sep=</c>
    /// line. A spreadsheet error such as <c>#N/A</c> is no comment.
    /// </summary>
    public static bool IsComment(ReadOnlySpan<char> line) =>
        (line is ['#', ..] && !CellText.StartsWithSpreadsheetError(line))
        || line is ['/', '/', ..] or ['%', ' ', ..] or ['`', '`', '`', ..]
        || line.TrimStart('"').StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    /// <summary>The comment lines, and the rows that are not empty.</summary>
    public IEnumerable<TableRow> Read()
    {
        var rowBreak = RowBreak.None;
        for (; position < text.Length; position++, line++)
        {
            var firstLine = line;
            var comment = ReadComment();
            var row = new TableRow(firstLine, comment is null ? ReadCells() : [], rowBreak)
            {
                Comment = comment,
                End = new TextPosition(position + 1, line),
            };
            if (comment is null && row.FilledWidth == 0)
            {
                if (rowBreak == RowBreak.None)
                    rowBreak = RowBreak.BlankLine;
                continue;
            }

            yield return row;
            rowBreak = comment is null ? RowBreak.None : RowBreak.CommentOrHeader;
        }
    }

    private bool AtEndOfLine => position == text.Length || text[position] == '\n';

    private bool AtSeparator => separator == ' ' ? char.IsWhiteSpace(text[position]) : text[position] == separator;

    private int EndOfLine()
    {
        var end = text.IndexOf('\n', position);
        return end >= 0 ? end : text.Length;
    }

    private string? ReadComment()
    {
        var wholeLine = text.AsSpan(position, EndOfLine() - position);
        if (!IsComment(wholeLine.TrimStart()) || HasRowStart(wholeLine.TrimStart().TrimStart('"')))
            return null;
        position += wholeLine.Length;
        return wholeLine.Trim().TrimStart("#%").Trim().ToString();
    }

    private bool HasRowStart(ReadOnlySpan<char> line)
    {
        foreach (var cell in RowStarts)
        {
            if (!line.StartsWith(cell, StringComparison.OrdinalIgnoreCase))
                continue;
            var rest = line[cell.Length..].TrimStart('"');
            if (rest.IsWhiteSpace() || rest[0] == separator || rest.TrimStart(' ')[0] == separator)
                return true;
        }

        return false;
    }

    private string[] ReadCells()
    {
        cells.Clear();
        while (true)
        {
            while (!AtEndOfLine && char.IsWhiteSpace(text[position]) && (separator == ' ' || !AtSeparator))
                position++;

            // Where spaces separate the cells, a comment may follow them on the same line.
            if (separator == ' ' && cells.Count > 0 && text.AsSpan(position).StartsWith("# "))
                position = EndOfLine();
            var cell = !AtEndOfLine && text[position] == '"' ? ReadQuoted() + ReadUnquoted() : ReadUnquoted();

            // The apostrophe that keeps a spreadsheet from running a cell as a formula is not part of the text.
            cells.Add(cell is ['\'', '=' or '+' or '-' or '@' or '\t' or '\n', ..] ? cell[1..] : cell);
            if (AtEndOfLine)
                return [.. cells];
            position++;
        }
    }

    private string ReadUnquoted()
    {
        var start = position;
        while (!AtEndOfLine && !AtSeparator)
            position++;
        return text.AsSpan(start, position - start).TrimEnd().ToString();
    }

    private string ReadQuoted()
    {
        var cell = new StringBuilder();
        var openingLine = line;
        while (true)
        {
            var close = text.IndexOf('"', ++position);
            if (close < 0)
                throw new InputException($"{name}:{openingLine}: a quotation mark opens here and is never closed.");
            var part = text.AsSpan(position, close - position);
            cell.Append(part);
            line += part.Count('\n');
            position = close + 1;
            if (position == text.Length || text[position] != '"')
                return cell.ToString();

            // Two quotation marks in a row stand for one.
            cell.Append('"');
        }
    }
}
