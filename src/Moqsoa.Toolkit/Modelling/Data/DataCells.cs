using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Moqsoa.Toolkit;

/// <summary>
/// Some columns of a table as one array, row by row. A cell without a value is NaN there. That is an error only where
/// a formula reads it, so that the diagonal of a table of distances may be empty.
/// </summary>
internal sealed class DataCells(double[] values, Func<double, string> describe)
{
    private readonly bool hasGaps = Array.Exists(values, double.IsNaN);

    public static DataCells OfNumbers(Table table, IReadOnlyList<TableRow> rows, int firstColumn, int width)
    {
        var values = new double[rows.Count * width];
        for (var i = 0; i < values.Length; i++)
        {
            var (row, column) = (rows[i / width], firstColumn + i % width);
            values[i] = CellText.IsNumber(row.Cells[column]) ? Read(table, row, column).Value : double.NaN;
        }

        return new(values, cell => Read(table, rows[(int)cell / width], firstColumn + (int)cell % width).Error);
    }

    /// <summary>Each cell becomes the position of its text among <paramref name="texts"/>.</summary>
    public static DataCells OfTexts(Table table, IReadOnlyList<TableRow> rows, int column, string[] texts)
    {
        var positions = texts.Index().ToDictionary(text => text.Item, text => (double)text.Index);
        return new([.. rows.Select(row => positions.GetValueOrDefault(row.Cells[column], double.NaN))], Describe);

        string Describe(double cell)
        {
            var row = rows[(int)cell];
            return row.Cells[column] == ""
                ? table.Error(row.Line, $"column {table.Describe(column)} is empty.").Message
                : Read(table, row, column).Error;
        }
    }

    /// <summary>Why a cell is no number, with its file, line and column.</summary>
    public string Describe(int cell) => describe(cell);

    public Expression At(Expression position, FormulaSite site)
    {
        if (!hasGaps)
            return ArrayIndex(Constant(values), position);

        // NaN alone is not equal to itself.
        var (cell, value) = (Expression.Variable(typeof(int)), Expression.Variable(typeof(double)));
        var code = Block(
            [cell, value],
            Assign(cell, position),
            Assign(value, ArrayIndex(Constant(values), cell)),
            Condition(Equal(value, value), value, site.Fail(cell, typeof(double), describe)));
        return site.Checked(code, values.Length);
    }

    private static (double Value, string Error) Read(Table table, TableRow row, int column)
    {
        try
        {
            return (table.Number(row, column), "");
        }
        catch (InputException error)
        {
            return (double.NaN, error.Message);
        }
    }
}
