namespace Moqsoa.Toolkit;

/// <summary>What lies above the data of a table: its header and its row of units. Titles are passed over.</summary>
internal sealed class TableHead
{
    // The header and the units as the file has them. Concatenated files repeat them.
    private readonly List<TableRow> repeatable = [];

    public TableHead(TableText text)
    {
        var rows = TableText.Sample(text.Rows());
        if (text.Values is { } values)
            rows = rows.ConvertAll(row => row.Line == text.HeaderLine ? row : values.Mask(row));
        var headerIndex = text.HeaderLine is { } line
            ? rows.FindIndex(row => row.Line == line)
            : HeaderDetector.FindHeaderRow(rows);
        var firstData = headerIndex < 0 ? 0 : ReadHeaderAndUnits(rows, headerIndex);
        DataStart = firstData == 0 ? default : rows[firstData - 1].End;

        var data = rows[firstData..].FindAll(row => !IsRepeatedIn(row));
        Width = HeaderDetector.CommonestWidth(data);
        if (Header is not null && text.Separator == ' ' && Header.FilledWidth > Width)
            Header = Header.With(HeaderDetector.JoinUnitsToNames(Header.Cells), Header.BreakBefore);
        if (Header is not null && HeaderDetector.IsTitle(Header, data, Width, text.Separator))
            (Header, UnitRow, OtherHeader) = (null, null, null);

        HasHeaderRow = Header is not null;
        if (Header is null && data.Count > 0)
        {
            var comment = text.CommentsAbove(data[0].Line).LastOrDefault();
            Header = HeaderDetector.FindHeaderInComment(comment, Width, text.Separator, CountsRows(data));
        }

        if (Header is not null && LacksIndexHeading(Header, data, text.Separator))
            (Header, UnitRow, OtherHeader) = (Indent(Header), Indent(UnitRow), null);
        Width = Header?.FilledWidth ?? Width;
        if (OtherHeader != UnitRow && OtherHeader?.FilledWidth != Width)
            OtherHeader = null;
    }

    public TableRow? Header { get; private set; }

    /// <summary>False if there is no header, or if it is in a comment.</summary>
    public bool HasHeaderRow { get; }

    public TableRow? UnitRow { get; private set; }

    /// <summary>
    /// Of two rows of text above the data, the one that was not taken for the header. They may be a title and names,
    /// or names and units, and only the names that are asked for can tell.
    /// </summary>
    public TableRow? OtherHeader { get; private set; }

    public TextPosition DataStart { get; }

    /// <summary>The number of cells that each row of data should have.</summary>
    public int Width { get; }

    /// <summary>Whether a row is a copy of the header or of the units, but for empty cells at its end.</summary>
    public bool IsRepeatedIn(TableRow row)
    {
        foreach (var original in repeatable)
        {
            var isAlike = row.Cells[0] == original.Cells[0] && row.FilledWidth == original.FilledWidth;
            if (isAlike && row.Cells.Zip(original.Cells).All(cells => cells.First == cells.Second))
                return true;
        }

        return false;
    }

    private static TableRow? Indent(TableRow? row) => row?.With(["", .. row.Cells], row.BreakBefore);

    private static bool CountsRows(List<TableRow> data)
    {
        var firstColumn = new ColumnProfile();
        data.ForEach(row => firstColumn.Add(row.Cells[0]));
        return firstColumn.CountsRows;
    }

    /// <summary>Returns the position of the first row below the header and the units.</summary>
    private int ReadHeaderAndUnits(List<TableRow> rows, int index)
    {
        var above = rows.ElementAtOrDefault(index - 1);
        var below = rows.ElementAtOrDefault(index + 1);
        var hasUnitsBelow = below is not null && HeaderDetector.IsUnitRow(below, rows[(index + 2)..]);
        if (hasUnitsBelow)
            (Header, UnitRow, OtherHeader) = (rows[index], below, above);
        else if (above is not null && HeaderDetector.IsUnitRowOf(above, rows[index]))
            (Header, UnitRow, OtherHeader) = (above, rows[index], rows[index]);
        else
            (Header, OtherHeader) = (rows[index], above);

        repeatable.Add(Header);
        if (UnitRow is not null)
            repeatable.Add(UnitRow);
        return hasUnitsBelow ? index + 2 : index + 1;
    }

    /// <summary>R's write.table and a printed pandas frame give their index column no heading.</summary>
    private bool LacksIndexHeading(TableRow header, List<TableRow> data, char separator) =>
        (separator is ' ' or '\t')
        && header.FilledWidth == Width - 1
        && data.All(row => CellText.IsDigits(row.Cells[0]))
        && data.DistinctBy(row => row.Cells[0]).Count() == data.Count;
}
