using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>Reads the table that <c>known</c> names for a run, which can use only the rows that have values.</summary>
internal sealed class KnownFile
{
    private const int MaxNotesShown = 10;

    private readonly string path;
    private readonly Table table;
    private readonly ProblemShape shape;
    private readonly KnownColumns columns;
    private readonly int? failureColumn;

    private KnownFile(string path, Table table, IProblem problem, ProblemEncoding encoding)
    {
        this.path = path;
        this.table = table;
        shape = encoding.Shape;
        columns = new KnownColumns(path, table, problem, encoding);
        failureColumn = table.Header?.Contains(KnownDesigns.FailureColumn) == true
            ? columns.Find(KnownDesigns.FailureColumn)
            : null;
    }

    /// <summary>Leaves out each row that cannot be used, and tells <paramref name="warn"/> where and why.</summary>
    /// <exception cref="InputException">The file cannot be read, or lacks a column.</exception>
    public static KnownDesigns Read(string path, IProblem problem, ProblemEncoding encoding, Action<string> warn)
    {
        var file = new KnownFile(path, Table.Read(path, encoding.Shape), problem, encoding);
        if (file.table.Rows.Count > 0)
            file.columns.RequireAll();
        return file.ReadRows(warn);
    }

    private KnownDesigns ReadRows(Action<string> warn)
    {
        var designs = new List<double>();
        var values = new List<double>();
        var design = new double[shape.Variables.Count];
        var rowValues = new double[shape.Objectives.Count + shape.Constraints.Count];
        var reader = new DesignReader(table, shape, columns.Variables);
        var leftOut = 0;
        foreach (var row in table.Rows)
        {
            var error = ReadFailure(row)
                ?? reader.Read(row, design).FirstOrDefault()
                ?? columns.ReadValues(row, design, rowValues);
            if (error is null)
            {
                designs.AddRange(design);
                values.AddRange(rowValues);
            }
            else if (++leftOut <= MaxNotesShown)
            {
                warn($"{path}:{row.Line}: this known design is left out: {error}.");
            }
        }

        RowNotes.Report(path, reader.Notes, warn);
        foreach (var note in columns.Notes)
            warn(note);
        if (leftOut > MaxNotesShown)
            warn($"{path}: in all, {leftOut} of its {table.Rows.Count} rows are left out.");
        if (table.Rows.Count == 0)
            warn($"{path}: it has no known designs.");
        return new KnownDesigns(new PointSet(design.Length, [.. designs]), new PointSet(rowValues.Length, [.. values]));
    }

    /// <summary>A file of evaluations names the cause of each failure. A number is some other quantity.</summary>
    private string? ReadFailure(TableRow row) =>
        failureColumn is { } column && row.Cells[column] != "" && double.IsNaN(table.NumberOrNaN(row, column))
            ? "its evaluation failed"
            : null;
}
