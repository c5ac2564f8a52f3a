using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>Reads the table that <c>known</c> names as an <see cref="ExperimentSheet"/>.</summary>
internal sealed class SheetFile
{
    private static readonly string[] NoResultYet = ["", "-", "\u2013", "?", "NA", "N/A", "#N/A", "PENDING", "TBD"];
    private static readonly string[] FailedResult = ["FAILED", "FAIL", "FAILURE", "ERROR", "NAN"];
    private static readonly string[] NoFailure = [.. NoResultYet, "NO", "N", "NONE", "FALSE", "OK", "NAN"];

    private readonly Table table;
    private readonly ProblemShape shape;
    private readonly KnownColumns columns;
    private readonly DesignReader reader;
    private readonly int? failureColumn;
    private readonly List<(int Line, string Text)> notes = [];

    private SheetFile(string path, Table table, IProblem problem, ProblemEncoding encoding)
    {
        this.table = table;
        shape = encoding.Shape;
        columns = new KnownColumns(path, table, problem, encoding);
        columns.RequireAll();
        reader = new DesignReader(table, shape, columns.Variables) { IsMeasured = true };
        failureColumn = columns.Find(KnownDesigns.FailureColumn) ?? columns.Find("failed");
    }

    /// <summary>The sheet before the first experiment: the variables, and then what is to be measured.</summary>
    public static ExperimentSheet Empty(string? path, IProblem problem)
    {
        var variables = problem.Shape.Variables.Select(variable => variable.Name).ToList();
        var outputs = (problem as ISimulatedProblem)?.Outputs ?? problem.Shape.ColumnNames().SkipLast(variables.Count);
        string[] header = [.. variables, .. outputs];
        var layout = new TableLayout(',', '.', [.. Enumerable.Range(0, header.Length)]);
        return new ExperimentSheet(path, header, [.. Enumerable.Range(0, variables.Count)], layout);
    }

    /// <summary>Tells <paramref name="warn"/> of each row that is not taken as it is written.</summary>
    /// <exception cref="InputException">The file cannot be read, or lacks a column.</exception>
    public static ExperimentSheet Read(string path, IProblem problem, ProblemEncoding encoding, Action<string> warn)
    {
        if (problem is IMeasuredProblem && !Path.Exists(SheetPath.Split(path).File))
        {
            warn($"{path}: there is no such file yet, so no experiment is known.");
            return Empty(path, problem);
        }

        var table = Table.ReadWithShortRows(path, encoding.Shape);
        if (table is { Header: null, Rows.Count: 0 })
            return Empty(path, problem) with { Exists = true };

        var file = new SheetFile(path, table, problem, encoding);
        var rows = table.Rows.Where(file.IsExperiment).Select(file.ReadRow).ToList();
        RowNotes.Report(path, [.. file.reader.Notes.Concat(file.notes).OrderBy(note => note.Line)], warn);
        foreach (var note in file.columns.Notes)
            warn(note);
        return new ExperimentSheet(path, table.Header!, file.columns.Variables, table.Layout)
        {
            Exists = true,
            Experiments = [.. rows.OfType<Experiment>()],
            LeftOut = rows.Count(row => row is null),
        };
    }

    private static bool IsOneOf(string[] words, string cell) => words.Contains(cell, StringComparer.OrdinalIgnoreCase);

    /// <summary>A prepared row may have nothing but its sample number.</summary>
    private bool IsExperiment(TableRow row) =>
        columns.Variables.Concat(columns.Results).Any(column => row.Cells[column] != "");

    private Experiment? ReadRow(TableRow row)
    {
        if (ReadDesign(row) is not { } design)
            return null;
        var values = new double[shape.Objectives.Count + shape.Constraints.Count];
        var (state, failure) = ReadFailure(row) is { } cause
            ? (ExperimentState.Failed, cause)
            : ReadResults(row, design, values);
        if (state != ExperimentState.Measured)
            Array.Fill(values, double.NaN);
        return new Experiment(state, design, columns.ReadOutputs(row), values, failure);
    }

    private (ExperimentState State, string? Failure) ReadResults(TableRow row, double[] design, double[] values)
    {
        if (columns.ReadValues(row, design, values) is not { } error)
            return (ExperimentState.Measured, null);
        if (columns.Results.All(column => IsOneOf(NoResultYet, row.Cells[column])))
            return (ExperimentState.UnderWay, null);
        if (columns.Results.All(column => double.IsFinite(table.NumberOrNaN(row, column))))
        {
            notes.Add((row.Line, $"this experiment counts as failed: {error}"));
            return (ExperimentState.Failed, error);
        }

        notes.Add((row.Line, $"this experiment is incomplete, and is neither used nor suggested again: {error}"));
        return (ExperimentState.Incomplete, null);
    }

    /// <summary>The cause of the row's failure, or null.</summary>
    private string? ReadFailure(TableRow row)
    {
        if (failureColumn is { } column && !IsOneOf(NoFailure, row.Cells[column]))
        {
            var number = table.NumberOrNaN(row, column);
            if (double.IsNaN(number))
                return row.Cells[column];
            if (number == 1)
                return "it is marked as failed";
            if (number != 0)
                notes.Add((row.Line, $"'{table.Header![column]}' is {row.Cells[column]}, which marks no failure"));
        }

        return columns.Results
            .Where(result => IsOneOf(FailedResult, row.Cells[result]))
            .Select(result => $"{table.Header![result]} is '{row.Cells[result]}'")
            .FirstOrDefault();
    }

    /// <summary>Null, after a note on why, if the row's design cannot be used.</summary>
    private double[]? ReadDesign(TableRow row)
    {
        var design = new double[shape.Variables.Count];
        if (reader.Read(row, design) is not [var fault, ..])
            return design;
        notes.Add((row.Line, $"this experiment is left out: {fault}"));
        return null;
    }
}
