using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>Reads a table of designs, which has a column for each variable of a problem.</summary>
internal static class DesignFile
{
    private const int MaxErrorsShown = 20;

    /// <summary>The designs that <c>start</c> names, as points of the search space.</summary>
    public static PointSet ReadStart(string path, ProblemEncoding encoding, long budget, Action<string> note)
    {
        var designs = Read(path, encoding.Shape, note);
        if (designs.Count > budget)
        {
            throw new InputException(
                $"{path}: it has {designs.Count} designs, but a run has only {budget} evaluations.");
        }

        var points = Enumerable.Range(0, designs.Count).Select(row => encoding.Encode(designs[row]));
        return PointSet.Of(encoding.Space.VariableCount, points);
    }

    /// <summary>The designs in the problem's own units.</summary>
    /// <param name="path">The file.</param>
    /// <param name="shape">The problem.</param>
    /// <param name="note">Receives what was assumed or left out, which may also explain an error.</param>
    /// <exception cref="InputException">Lists the values that their variables do not allow.</exception>
    public static PointSet Read(string path, ProblemShape shape, Action<string> note)
    {
        var table = Table.Read(path, shape);
        try
        {
            return ReadRows(table, shape, path, note);
        }
        finally
        {
            foreach (var line in table.Notes)
                note(line);
        }
    }

    private static PointSet ReadRows(Table table, ProblemShape shape, string path, Action<string> note)
    {
        var columns = table.VariableColumns(shape);
        var rows = table.DesignRows(columns);
        var reader = new DesignReader(table, shape, columns) { RequiresNumbers = true };
        var values = new double[rows.Count * columns.Count];
        var design = new double[columns.Count];
        var errors = new List<string>();
        foreach (var (index, row) in rows.Index())
        {
            foreach (var fault in reader.Read(row, design).Take(MaxErrorsShown - errors.Count))
                errors.Add($"{path}:{row.Line}: in row {index + 1}, {fault}.");
            design.CopyTo(values, index * design.Length);
        }

        if (errors.Count > 0)
            throw new InputException(string.Join('\n', errors));
        RowNotes.Report(path, reader.Notes, note);
        return new PointSet(columns.Count, values);
    }
}
