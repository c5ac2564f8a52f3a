using System.Globalization;

namespace Moqsoa.Toolkit;

/// <summary>Where the numbers of a matrix are in its table, without the labels of its rows and columns.</summary>
/// <param name="Rows">The rows of numbers.</param>
/// <param name="FirstColumn">The first column of numbers.</param>
/// <param name="Width">How many columns there are from that one on.</param>
/// <param name="Headings">The label of each of those, or null.</param>
internal sealed record MatrixLayout(
    IReadOnlyList<TableRow> Rows, int FirstColumn, int Width, IReadOnlyList<string>? Headings)
{
    /// <summary>What the first row of a table without a header turns out to be.</summary>
    private enum FirstRow
    {
        Data,
        ColumnLabels,

        /// <summary>Its first cell stands above the labels of the rows.</summary>
        CornerAndColumnLabels,
    }

    /// <summary>Labels that are numbers look like data, so the table gets a note on how they were taken.</summary>
    public static MatrixLayout Of(Table table, List<TableRow> rows)
    {
        // A first row of data without a number looks like a header, and losing it would shift all rows below.
        if (table.FullWidthTitleLines is { } lines)
        {
            table.Note(lines.Header, $"took this row as the header, and line {lines.Title} as a title. "
                + "If this row is data, give it numbers.");
        }

        var header = table.Header;
        var mayHaveNumberLabels = header is null && rows.Count > 1 && table.Width > 1;
        var firstRow = mayHaveNumberLabels ? ClassifyFirstRow(table, rows) : FirstRow.Data;
        if (firstRow != FirstRow.Data)
            (header, rows) = (rows[0].Cells, rows[1..]);

        var firstColumn = firstRow == FirstRow.CornerAndColumnLabels || header is ["", _, ..] ? 1 : 0;
        while (firstColumn < table.Width - 1 && IsText(rows, firstColumn))
            firstColumn++;
        if (firstColumn == 0 && table.Width > 1 && table.Layout.Positions[0] == 0 && CountsUp(Cells(rows, 0)))
            firstColumn = TakeRowNumbers(table, header is not null, rows.Count) ? 1 : 0;
        else if (firstColumn == 0 && header is not null && table.Width == rows.Count + 1)
            table.Note($"took {table.Describe(0)} as data. If it only labels the rows, leave its heading empty.");
        return new MatrixLayout(rows, firstColumn, table.Width - firstColumn, header?.Skip(firstColumn).ToList());
    }

    private static FirstRow ClassifyFirstRow(Table table, List<TableRow> rows)
    {
        var top = rows[0];
        var isNumbered = CountsUp([.. top.Cells.Skip(1)]);
        if (CellText.IsNumber(top.Cells[0]))
        {
            if (CountsUp(top.Cells) && rows.Count == table.Width + 1)
                return WithNote(FirstRow.ColumnLabels);
            if (CountsUp(top.Cells) && (CountsUp(Cells(rows[1..], 0)) || top.Cells.Count > 2))
                table.Note(top.Line, "took this row as data. If it only numbers the columns, remove it.");
            return FirstRow.Data;
        }

        if (IsText(rows[1..], 0))
        {
            if (top.Cells[0] == "")
                return FirstRow.CornerAndColumnLabels;
            if (isNumbered)
                return WithNote(FirstRow.CornerAndColumnLabels);
            if (rows.Count == table.Width)
                table.Note(top.Line, "took this row as data. If it labels the columns, leave its first cell empty.");
            return FirstRow.Data;
        }

        // A matrix without labels may have nothing on its diagonal, and so in its corner.
        var hasDiagonal = rows.Take(table.Width).Select((row, i) => row.Cells[i]).Any(CellText.IsNumber);
        var areBothNumbered = isNumbered && CountsUp(Cells(rows[1..], 0));
        if (areBothNumbered && hasDiagonal)
            return FirstRow.CornerAndColumnLabels;
        if (areBothNumbered || hasDiagonal)
            return WithNote(FirstRow.CornerAndColumnLabels);
        table.Note(top.Line, "took this row and the first column as data, with an empty diagonal, and not as labels.");
        return FirstRow.Data;

        FirstRow WithNote(FirstRow labels)
        {
            var what = labels == FirstRow.ColumnLabels ? "this row" : "this row and the first column";
            table.Note(top.Line, $"took {what} as labels, not as data.");
            return labels;
        }
    }

    private static bool TakeRowNumbers(Table table, bool hasHeader, int rowCount)
    {
        var isLabel = hasHeader || table.Width == rowCount + 1;
        var column = hasHeader ? table.Describe(0) : "the first column";
        table.Note(isLabel
            ? $"took {column} as the numbers of the rows, so the matrix starts in the next column."
            : $"took {column} as data. If it only numbers the rows, remove it.");
        return isLabel;
    }

    private static List<string> Cells(List<TableRow> rows, int column) => rows.ConvertAll(row => row.Cells[column]);

    /// <summary>Labels may include a few numbers, as a choice such as 007 is one.</summary>
    private static bool IsText(List<TableRow> rows, int column) =>
        2 * Cells(rows, column).Count(CellText.IsLabel) > rows.Count;

    /// <summary>Whether the cells are 1, 2, 3 and so on, or 0, 1, 2.</summary>
    private static bool CountsUp(IReadOnlyList<string> cells)
    {
        var first = cells is ["0", ..] ? 0 : 1;
        return cells.Count > 1
            && cells.Index().All(cell => cell.Item == (first + cell.Index).ToString(CultureInfo.InvariantCulture));
    }
}
