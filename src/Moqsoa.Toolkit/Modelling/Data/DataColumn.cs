using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>One column of a table. It holds numbers if any cell is one, or if all are true or false.</summary>
internal sealed class DataColumn : ListValue
{
    private readonly KeyColumn keyColumn;
    private readonly DataCells cells;
    private readonly string[] texts = [];
    private readonly string heading;

    public DataColumn(string name, Table table, List<TableRow> rows, int column)
    {
        (Name, Count, heading) = (name, rows.Count, table.Header![column]);
        keyColumn = new KeyColumn(table, rows);
        if (rows.TrueForAll(row => bool.TryParse(row.Cells[column], out _)))
        {
            cells = new DataCells([.. rows.Select(row => bool.Parse(row.Cells[column]) ? 1.0 : 0)], _ => "");
            return;
        }

        if (!rows.Exists(row => CellText.IsNumber(row.Cells[column])))
            texts = [.. rows.Select(row => row.Cells[column]).Where(cell => cell != "").Distinct()];
        cells = HoldsText ? DataCells.OfTexts(table, rows, column, texts) : DataCells.OfNumbers(table, rows, column, 1);
    }

    public override string Name { get; }

    public override int Count { get; }

    public override string Noun => "row";

    public override bool HoldsText => texts.Length > 0;

    public override FormulaValue At(Expression position, FormulaSite site) => HoldsText
        ? new ChoiceValue(heading, cells.At(position, site), texts) { NumberError = cells.Describe(0) }
        : new NumberValue(cells.At(position, site));

    public override int[] PositionsOf(IReadOnlyList<string> keys, string? keyName) => keyColumn.RowsOf(keys, keyName);
}
