namespace Moqsoa.Toolkit;

/// <summary>
/// The text of a table. It is all that is kept: as strings, the cells would take many times its memory, so each pass
/// splits the rows anew.
/// </summary>
/// <param name="Name">The file, as messages name it.</param>
/// <param name="Text">The text, with <c>\n</c> as its line end.</param>
/// <param name="Separator">What separates the cells.</param>
internal sealed record TableText(string Name, string Text, char Separator)
{
    private const int MinSampleRows = 5;
    private const int MaxSampleRows = 1000;
    private const int MaxSampleCells = 500_000;

    /// <summary>The words that are values, or null if only numbers are.</summary>
    public TextValues? Values { get; private init; }

    /// <summary>The line of the header, if the names that are sought have shown it.</summary>
    public int? HeaderLine { get; private init; }

    /// <param name="name">The file, as messages name it.</param>
    /// <param name="text">The text.</param>
    /// <param name="separator">What separates the cells, or null to find that out.</param>
    /// <param name="shape">The problem whose designs the table holds, if that is known.</param>
    public static TableText Of(string name, string text, char? separator, ProblemShape? shape)
    {
        var values = TextValues.Of(shape);
        var header = values is null ? null : NamedHeader.Find(text, separator?.ToString() ?? ",;\t ", values.Shape);
        return new TableText(name, text, separator ?? header?.Separator ?? SeparatorDetector.Detect(text))
        {
            Values = values,
            HeaderLine = header?.Line,
        };
    }

    /// <summary>The first rows, which are enough to show the layout of a table.</summary>
    public static List<TableRow> Sample(IEnumerable<TableRow> rows)
    {
        List<TableRow> sample = [];
        var cells = 0;
        foreach (var row in rows.Take(MaxSampleRows))
        {
            sample.Add(row);
            cells += row.Cells.Count;
            if (cells > MaxSampleCells && sample.Count >= MinSampleRows)
                break;
        }

        return sample;
    }

    public IEnumerable<TableRow> RowsAndComments(TextPosition start = default)
    {
        var scanner = new RowScanner(Name, Text, Separator, start) { RowStarts = Values?.CommentLookalikes ?? [] };
        foreach (var row in scanner.Read())
            yield return row;
    }

    public IEnumerable<TableRow> Rows(TextPosition start = default) =>
        RowsAndComments(start).Where(row => row.Comment is null);

    public IEnumerable<TableRow> CommentsAbove(int line) =>
        RowsAndComments().TakeWhile(row => row.Line < line).Where(row => row.Comment is not null);
}
