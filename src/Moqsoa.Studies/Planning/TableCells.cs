using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>Reads cells of a table in which a bad one spoils only its row.</summary>
internal static class TableCells
{
    private const int MaxLengthShown = 40;

    public static double NumberOrNaN(this Table table, TableRow row, int? column)
    {
        try
        {
            return column is null || row.Cells[column.Value] == "" ? double.NaN : table.Number(row, column.Value);
        }
        catch (InputException)
        {
            return double.NaN;
        }
    }

    /// <summary>Says why a cell gives no number.</summary>
    public static string Describe(string name, TableRow row, int? column)
    {
        var text = column is null ? "" : row.Cells[column.Value];
        return text == "" ? $"{name} is missing" : $"{name} is {Quote(text)}, which is not clearly a number";
    }

    public static string Quote(string cell) =>
        $"'{cell[..Math.Min(MaxLengthShown, cell.Length)].ReplaceLineEndings(" ")}'";
}
