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
    /// <summary>Labels that are numbers look like data, so the table gets a note on how they were taken.</summary>
    public static MatrixLayout Of(Table table, List<TableRow> rows)
    {
        var header = table.Header;
        var hasLabels = false;
        if (header is null && rows.Count > 1 && table.Width > 1 && FindNumberedHeader(table, rows) is { } hasCorner)
            (header, hasLabels, rows) = (rows[0].Cells, hasCorner, rows[1..]);

        var firstColumn = hasLabels || header is ["", _, ..] ? 1 : 0;
        while (firstColumn < table.Width - 1 && IsText(rows, firstColumn))
            firstColumn++;
        if (firstColumn == 0 && table.Width > 1 && table.Layout.Positions[0] == 0 && CountsUp(Cells(rows, 0)))
            firstColumn = TakeRowNumbers(table, header is not null, rows.Count) ? 1 : 0;
        else if (firstColumn == 0 && header is not null && table.Width == rows.Count + 1)
            table.Note($"took {table.Describe(0)} as data. If it only labels the rows, leave its heading empty.");
        return new MatrixLayout(rows, firstColumn, table.Width - firstColumn, header?.Skip(firstColumn).ToList());
    }

    /// <summary>Whether a first row that labels the columns starts with a corner cell; null if it is data.</summary>
    private static bool? FindNumberedHeader(Table table, List<TableRow> rows)
    {
        var top = rows[0];
        var isNumbered = CountsUp([.. top.Cells.Skip(1)]);
        if (CellText.IsNumber(top.Cells[0]))
        {
            if (CountsUp(top.Cells) && rows.Count == table.Width + 1)
                return Take(hasCorner: false);
            if (CountsUp(top.Cells) && (CountsUp(Cells(rows[1..], 0)) || top.Cells.Count > 2))
                table.Note(top.Line, "took this row as data. If it only numbers the columns, remove it.");
            return null;
        }

        if (IsText(rows[1..], 0))
        {
            if (top.Cells[0] == "")
                return true;
            if (isNumbered)
                return Take(hasCorner: true);
            if (rows.Count == table.Width)
                table.Note(top.Line, "took this row as data. If it labels the columns, leave its first cell empty.");
            return null;
        }

        // A matrix without labels may have nothing on its diagonal, and so in its corner.
        var diagonal = rows.Take(table.Width).Select((row, i) => row.Cells[i]).ToList();
        if (isNumbered && CountsUp(Cells(rows[1..], 0)))
            return diagonal.Exists(CellText.IsNumber) ? true : Take(hasCorner: true);
        if (diagonal.Exists(CellText.IsNumber))
            return Take(hasCorner: true);
        table.Note(top.Line, "took this row and the first column as data, with an empty diagonal, and not as labels.");
        return null;

        bool Take(bool hasCorner)
        {
            var what = hasCorner ? "this row and the first column" : "this row";
            table.Note(top.Line, $"took {what} as labels, not as data.");
            return hasCorner;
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
