using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>A table as formulas see it: columns by their names, or a matrix by row and column.</summary>
internal sealed class DataTable : ListValue
{
    private readonly Table table;
    private readonly List<TableRow> rows;
    private readonly Dictionary<int, DataColumn> columns = [];
    private readonly Lazy<MatrixLayout> layout;
    private readonly Lazy<DataCells> matrix;

    /// <exception cref="InputException">The file cannot be read, or has no rows.</exception>
    public DataTable(string name, string path)
    {
        Name = name;
        table = Table.ReadWithShortRows(path);
        rows = [.. table.Rows];
        if (rows.Count == 0)
            throw table.Error("this table has no rows of data.");

        // With one column an empty cell is a blank line, and leaving it out would shift all rows below.
        if (table is { Width: 1, BlankLines: ( > 0, var line) })
            throw table.Error(line, $"{table.Describe(0)} is empty, but needs a value. Fill in or remove the line.");

        // Dashes alone may also be a first row whose values are missing.
        if (table.UnitRow is { } units && !units.Cells.Any(cell => Units.IsStated(cell)))
            table.Note(units.Line, "took this row as units, so it is not counted among the rows.");
        layout = new(() => MatrixLayout.Of(table, rows));
        matrix = new(() => DataCells.OfNumbers(table, layout.Value.Rows, layout.Value.FirstColumn, layout.Value.Width));
    }

    public override string Name { get; }

    public override int Count => table.Header is null ? layout.Value.Rows.Count : rows.Count;

    public override string Noun => "row";

    /// <summary>What was assumed or left out in reading it.</summary>
    public IReadOnlyList<string> Notes => table.Notes;

    /// <summary>A table with one column of numbers is a plain list.</summary>
    public override FormulaValue At(Expression position, FormulaSite site) => layout.Value.Width == 1
        ? new NumberValue(matrix.Value.At(position, site))
        : new MatrixRow(this, position);

    public override int[] PositionsOf(IReadOnlyList<string> keys, string? keyName) =>
        new KeyColumn(table, layout.Value.Rows).RowsOf(keys, keyName);

    public override ListValue Column(string name)
    {
        if (table.Header is not { } header)
            throw table.Error($"no row names the columns, so there is no '{name}'. Write {Name}[row, column].");

        // The reader takes the lower of two rows of text for the header, even if it is a first row with a bad cell.
        var matches = table.Index.Match([name]).GetValueOrDefault(name);
        if (matches is [var heading] && heading.Text != header[heading.Column])
        {
            throw table.Error($"column '{name}' has {Wording.Quote(header[heading.Column])}, which is not a number. "
                + "If that is a unit, put it in brackets.");
        }

        if (table.Column(name) is not { } position)
        {
            var hint = Names.Suggestion(name, header.Select(Heading.WithoutUnit));
            hint = hint == "" ? $" It has {Wording.List(header.Select(Wording.Quote))}." : hint;
            throw new InputException($"{table.Text.Name} has no column '{name}'.{hint}");
        }

        if (!columns.TryGetValue(position, out var column))
            column = columns[position] = new DataColumn($"{Name}.{name}", table, rows, position);
        return column;
    }

    private sealed class MatrixRow(DataTable owner, Expression row) : ListValue
    {
        public override string Name => owner.Name;

        public override int Count => owner.layout.Value.Width;

        public override string Noun => "column";

        public override FormulaValue At(Expression position, FormulaSite site)
        {
            var cell = Expression.Add(Expression.Multiply(row, Expression.Constant(Count)), position);
            return new NumberValue(owner.matrix.Value.At(cell, site));
        }

        public override int[] PositionsOf(IReadOnlyList<string> keys, string? keyName)
        {
            var headings = owner.layout.Value.Headings
                ?? throw owner.table.Error("no row names the columns, so they cannot be looked up by text.");
            var byText = headings.Index().ToLookup(heading => heading.Item, heading => heading.Index);
            return [.. keys.Select(key => byText[key].ToList() switch
            {
                [var only] => only,
                [] => throw owner.table.Error($"there is no column '{key}'.{Names.Suggestion(key, headings)}"),
                _ => throw owner.table.Error($"two columns are named '{key}'."),
            })];
        }

        public override ListValue Column(string name) =>
            throw new InputException($"the column comes before the row, as in {Name}.{name}[1].");
    }
}
