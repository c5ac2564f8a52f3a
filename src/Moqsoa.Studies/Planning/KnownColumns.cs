using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>
/// The columns of the table that <c>known</c> names. It has one for each variable, and for each objective and
/// constraint either the simulator's outputs behind it or a column of its own.
/// </summary>
internal sealed class KnownColumns
{
    private readonly string path;
    private readonly Table table;
    private readonly ProblemEncoding encoding;
    private readonly OutputRater rater;
    private readonly int?[] variableColumns;
    private readonly int?[] outputColumns;
    private readonly int?[] valueColumns;
    private readonly HashSet<int> taken = [];

    /// <summary>For each output, the objective or constraint of the same name, or -1.</summary>
    private readonly int[] namesakes;

    /// <summary>The outputs from which an objective or constraint of the same name has got another value.</summary>
    private readonly HashSet<string> ambiguous = [];

    public KnownColumns(string path, Table table, IProblem problem, ProblemEncoding encoding)
    {
        this.path = path;
        this.table = table;
        this.encoding = encoding;
        var shape = encoding.Shape;
        rater = new OutputRater(shape, problem as ISimulatedProblem);

        // In `gain: db(gain)` an output and an objective share a name. The column is then the output.
        string?[] units =
            [.. shape.Objectives.Select(item => item.Unit), .. shape.Constraints.Select(item => item.Unit)];
        variableColumns = [.. shape.Variables.Select(variable => Find(variable.Name, variable.Unit))];
        namesakes = [.. rater.Outputs.Select(name => encoding.Columns.Take(units.Length).ToList().IndexOf(name))];
        outputColumns = [.. rater.Outputs.Select((name, i) => Find(name, units.ElementAtOrDefault(namesakes[i])))];

        // A spreadsheet's formula for an objective shows a number even while the measurements behind it are empty.
        valueColumns = problem is IMeasuredProblem ? new int?[units.Length] : [.. encoding.Columns.Zip(units, Find)];
    }

    /// <summary>The column of each variable, once <see cref="RequireAll"/> has passed.</summary>
    public IReadOnlyList<int> Variables => field ??= [.. variableColumns.OfType<int>()];

    /// <summary>The columns that an evaluation fills, and that no formula could.</summary>
    public IReadOnlyList<int> Results => field ??=
    [
        .. outputColumns.OfType<int>(),
        .. valueColumns.Where((_, column) => !rater.CanCompute(column, PresentOutputs())).OfType<int>(),
    ];

    /// <summary>What was assumed in the rows that have been read so far.</summary>
    public IEnumerable<string> Notes => table.Notes.Concat(ambiguous.Select(
        name => $"{path}: '{name}' is read as the simulator's output, and not as what the study computes from it."));

    /// <summary>The column of that name, unless another name has it.</summary>
    public int? Find(string name, string? unit = null) =>
        table.Column(name, unit, encoding.Shape) is { } column && taken.Add(column) ? column : null;

    /// <exception cref="InputException">A column is missing.</exception>
    public void RequireAll()
    {
        var variable = Array.IndexOf(variableColumns, null);
        if (variable >= 0)
            throw MissingColumn(encoding.Shape.Variables[variable].Name);

        var present = PresentOutputs();
        for (var column = 0; column < valueColumns.Length; column++)
        {
            if (valueColumns[column] is not null || rater.CanCompute(column, present))
                continue;
            var output = rater.FirstMissing(column, present);
            throw MissingColumn(output is null ? encoding.Columns[column] : rater.Outputs[output.Value]);
        }
    }

    public double[] ReadOutputs(TableRow row) =>
        Array.ConvertAll(outputColumns, column => table.NumberOrNaN(row, column));

    /// <summary>Returns why the row has no objectives or constraints, or null.</summary>
    public string? ReadValues(TableRow row, double[] design, double[] values)
    {
        var outputs = ReadOutputs(row);
        for (var i = 0; i < values.Length; i++)
            values[i] = table.NumberOrNaN(row, valueColumns[i]);
        if (rater.Rate(design, outputs, values) is not { } column)
        {
            for (var i = 0; i < outputs.Length; i++)
            {
                if (namesakes[i] >= 0 && double.IsFinite(outputs[i]) && values[namesakes[i]] != outputs[i])
                    ambiguous.Add(rater.Outputs[i]);
            }

            return null;
        }

        if (rater.CanCompute(column, outputs))
            return $"its {encoding.Columns[column]} is not a finite number";
        return rater.FirstMissing(column, outputs) is { } output && outputColumns[output] is not null
            ? TableCells.Describe(rater.Outputs[output], row, outputColumns[output])
            : TableCells.Describe(encoding.Columns[column], row, valueColumns[column]);
    }

    private double[] PresentOutputs() => Array.ConvertAll(outputColumns, column => column is null ? double.NaN : 0);

    private InputException MissingColumn(string name)
    {
        var advice = Names.Suggestion(name, table.Header ?? []);
        if (advice == "")
            advice = " Known designs need a header that names their variables and outputs; 'start' takes bare designs.";
        return new InputException($"{path}: there is no column '{name}'.{advice}");
    }
}
