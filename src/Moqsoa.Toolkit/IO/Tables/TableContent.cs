namespace Moqsoa.Toolkit;

/// <summary>
/// The header and the data rows of a table, all equally wide, without summary rows and empty or index columns.
/// </summary>
internal sealed class TableContent
{
    // A table with more cells than this is not held as strings.
    private const int MaxCellsInMemory = 200_000;
    private const int CellsPerBlock = 1024;

    private readonly TableText text;
    private readonly TableHead head;
    private readonly TextValues? textValues;
    private readonly HashSet<int> summaryLines = [];
    private readonly List<ColumnProfile> profiles = [];
    private readonly int[] columns;

    // The first of the rows with the fewest cells, if that is fewer than the header has.
    private TableRow? shortestRow;

    public TableContent(TableText text, NoteList notes, bool isBeingFilledIn)
    {
        this.text = text;
        head = new TableHead(text);
        textValues = text.Values?.Under(head.Header);
        NumberParser = new CellNumberParser(text.Separator);
        summaryLines = SummaryRowFinder.Find(DataRows(head.DataStart).Select(Mask), notes);

        var blockSize = Math.Max(1, CellsPerBlock / Math.Max(1, head.Width));
        List<TextPosition> blockStarts = [head.DataStart];
        var count = 0;
        Widen(head.Width);
        foreach (var row in DataRows(head.DataStart))
        {
            Inspect(Mask(row), isFirstRow: count == 0);
            if (++count % blockSize == 0)
                blockStarts.Add(row.End);
        }

        CheckShortRows(notes, isBeingFilledIn);
        NoteDoubtfulPoints(notes);
        if (isBeingFilledIn || textValues?.CommentLookalikes.Count > 0)
            NoteRowsInComments(notes);
        columns = [.. Enumerable.Range(0, profiles.Count).Where(column => !IsEmptyOrIndexColumn(column))];
        Profiles = [.. columns.Select(column => profiles[column])];
        Header = head.Header is null ? null : KeepColumns(head.Header);
        UnitRow = head.UnitRow is null ? null : KeepColumns(head.UnitRow);
        OtherHeader = head.OtherHeader is null ? null : KeepColumns(head.OtherHeader);
        var rows = new RowList(count, blockSize, blockStarts, start => DataRows(start).Select(KeepColumns));
        Rows = (long)count * columns.Length <= MaxCellsInMemory ? rows.ToList() : rows;
    }

    public TableRow? Header { get; }

    public TableRow? UnitRow { get; }

    /// <inheritdoc cref="TableHead.OtherHeader"/>
    public TableRow? OtherHeader { get; }

    /// <inheritdoc cref="TableHead.HasHeaderRow"/>
    public bool HasHeaderRow => head.HasHeaderRow;

    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>One for each column.</summary>
    public IReadOnlyList<ColumnProfile> Profiles { get; }

    /// <summary>Where each column is in the file.</summary>
    public IReadOnlyList<int> Positions => columns;

    public CellNumberParser NumberParser { get; }

    /// <summary>How many rows of data, other than the first, follow a blank line.</summary>
    public int RowsAfterBlankLines { get; private set; }

    /// <summary>The line above the first of these rows.</summary>
    public int FirstBlankLine { get; private set; }

    /// <summary>Leaves out summary rows, and the copies of the header that concatenated files have.</summary>
    private IEnumerable<TableRow> DataRows(TextPosition start)
    {
        var pendingBreak = RowBreak.None;
        foreach (var row in text.Rows(start))
        {
            var isHeader = head.IsRepeatedIn(row) && head.IsRepeatedIn(Mask(row));
            var rowBreak = isHeader ? RowBreak.CommentOrHeader : row.BreakBefore;
            if (rowBreak > pendingBreak)
                pendingBreak = rowBreak;
            if (isHeader || summaryLines.Contains(row.Line))
                continue;

            yield return pendingBreak == row.BreakBefore ? row : row.With([.. row.Cells], pendingBreak);
            pendingBreak = RowBreak.None;
        }
    }

    private TableRow Mask(TableRow row) => textValues?.Mask(row) ?? row;

    private void Inspect(TableRow row, bool isFirstRow)
    {
        CheckWidth(row, isFirstRow);
        Widen(row.FilledWidth);
        for (var column = 0; column < profiles.Count; column++)
        {
            profiles[column].Add(row.CellOrEmpty(column));
            NumberParser.Observe(row.CellOrEmpty(column));
        }

        if (row.BreakBefore == RowBreak.BlankLine && !isFirstRow && RowsAfterBlankLines++ == 0)
            FirstBlankLine = row.Line - 1;
    }

    private void Widen(int width)
    {
        while (profiles.Count < width)
            profiles.Add(new ColumnProfile());
    }

    /// <summary>An empty column without a name, or the row numbers that pandas and R put first.</summary>
    private bool IsEmptyOrIndexColumn(int column)
    {
        var isUnnamed = head.Header?.CellOrEmpty(column) is null or "" or "Unnamed: 0";
        var isIndex = head.Header is not null && column == 0 && profiles[column].HasOnlyDigits;
        return isUnnamed && (profiles[column].IsEmpty || isIndex);
    }

    private TableRow KeepColumns(TableRow row) => row.Cells.Count == columns.Length && columns.Length == profiles.Count
        ? row
        : row.With(Array.ConvertAll(columns, row.CellOrEmpty), row.BreakBefore);

    /// <summary>Refuses a ragged row. One may have more cells than there are names, under empty headings.</summary>
    private void CheckWidth(TableRow row, bool isFirstRow)
    {
        var isSpaced = text.Separator == ' ';
        var count = isSpaced ? row.FilledWidth : row.Cells.Count;
        var fitsEmptyHeadings = !isSpaced && count == head.Header?.Cells.Count;
        if (row.FilledWidth > head.Width && !fitsEmptyHeadings)
            throw RaggedRowError(row, row.FilledWidth, isFirstRow);
        if (count < head.Width && (isSpaced || !head.HasHeaderRow))
            throw RaggedRowError(row, count, isFirstRow);
        if (count < (shortestRow?.Cells.Count ?? head.Width))
            shortestRow = row;
    }

    /// <summary>People leave off an empty last cell, such as a remark. A missing number is refused.</summary>
    private void CheckShortRows(NoteList notes, bool isBeingFilledIn)
    {
        if (shortestRow is not { Cells.Count: var count } row)
            return;
        if (!isBeingFilledIn && profiles[count..head.Width].Exists(profile => profile.HasValues))
            throw RaggedRowError(row, count, isFirstRow: false);
        notes.Add(row.Line, $"rows such as this have fewer than {head.Width} cells. The last ones count as empty.");
    }

    private void NoteDoubtfulPoints(NoteList notes)
    {
        if (NumberParser.DoubtfulNumber is not { } cell)
            return;
        notes.Add($"took the point in numbers such as {Wording.Quote(cell)} as a decimal mark. "
            + "If it marks thousands, remove it.");
    }

    /// <summary>People number their samples #1, #2 and so on, and would not notice that those rows are lost.</summary>
    private void NoteRowsInComments(NoteList notes)
    {
        bool LooksLikeRow(TableRow line) => line.Comment?.Split(text.Separator) is { } cells
            && 2 * cells.Length > head.Width
            && cells.Skip(1).Any(cell => CellText.IsNumber(cell.Trim(' ', '"')));

        if (text.RowsAndComments(head.DataStart).Where(LooksLikeRow).ToList() is [var first, ..] rows)
        {
            notes.Add(first.Line, $"left out {Wording.Count(rows.Count, "row")} such as this, since a line that starts "
                + "with # is a comment. To use such a row, remove the mark.");
        }
    }

    private InputException RaggedRowError(TableRow row, int count, bool isFirstRow)
    {
        var hint = "";
        if (isFirstRow && head.Header?.FilledWidth == 1)
            hint = $" If line {head.Header.Line} is a title, start it with #.";
        if (count > head.Width && text.Separator == ',')
            hint += " A comma inside a number or a text splits it in two.";

        var others = head.Header is null ? "the others have" : "the header has";
        return new InputException(
            $"{text.Name}:{row.Line}: this row has {Wording.Count(count, "cell")}, but {others} {head.Width}.{hint}");
    }
}
