using System.Globalization;
using System.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>Reads a file of evaluations row by row, as the whole table may not fit in memory.</summary>
internal static class EvaluationsCsv
{
    /// <summary>The rows that name no failure. A cell that is missing or no number gives NaN.</summary>
    public static IEnumerable<Observation> Read(string path, ProblemInfo problem, ModelDefinitions definitions)
    {
        using var rows = Rows(path).GetEnumerator();
        if (!rows.MoveNext())
            yield break;

        var header = rows.Current.ToList();
        int[] variables = [.. problem.Variables.Select(variable => header.IndexOf(variable.Name))];
        int[] objectives = [.. problem.Objectives.Select(item => ColumnOf(item.Name, header, problem, definitions))];
        var failure = header.IndexOf(KnownDesigns.FailureColumn);

        // The column of failures gets a number if a variable or an objective has its name.
        if (variables.Contains(failure) || objectives.Contains(failure))
            failure = header.IndexOf(KnownDesigns.FailureColumn + "_2");
        var choices = problem.Variables
            .Select(variable => variable.Choices is null ? null : ChoiceText.PositionsByCell(variable.Choices))
            .ToList();
        for (var number = 1L; rows.MoveNext(); number++)
        {
            var cells = rows.Current;
            if (!string.IsNullOrEmpty(cells.ElementAtOrDefault(failure)))
                continue;
            double[] design = [.. variables.Select((column, j) => Value(cells.ElementAtOrDefault(column), choices[j]))];
            yield return new Observation(number, design, Numbers(cells, objectives));
        }
    }

    /// <summary>-1 if the file does not hold the objective.</summary>
    private static int ColumnOf(
        string objective, List<string> header, ProblemInfo problem, ModelDefinitions definitions)
    {
        // In `gain: db(gain)`, the column gain is the output and not the objective.
        if (definitions.UndefinedNameBehind(objective) is not { } output)
            return definitions.RefersToItself(objective) ? -1 : header.IndexOf(objective);
        if (header.Contains(output))
            return header.IndexOf(output);

        // An objective that is just the variable x is named min_x or max_x.
        var names = problem.Variables.Select(variable => variable.Name);
        var repeated = names.FirstOrDefault(name => output == "min_" + name || output == "max_" + name);
        return header.IndexOf(repeated ?? objective);
    }

    private static double[] Numbers(string[] cells, int[] columns) =>
        Array.ConvertAll(columns, column => Number(cells.ElementAtOrDefault(column)));

    private static double Value(string? cell, Dictionary<string, int>? choices)
    {
        if (choices is null)
            return Number(cell);
        return choices.TryGetValue(cell ?? "", out var position) ? position : double.NaN;
    }

    private static double Number(string? cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;

    private static IEnumerable<string[]> Rows(string path)
    {
        var record = new StringBuilder();
        var isQuoted = false;
        foreach (var line in SharedFile.ReadLines(path))
        {
            // The added first cell keeps the scanner from taking a name such as "#teeth" for a comment.
            record.Append(isQuoted ? '\n' : ',').Append(line);
            isQuoted ^= line.AsSpan().Count('"') % 2 == 1;
            if (isQuoted)
                continue;
            foreach (var row in new RowScanner(path, record.ToString(), ',', default).Read())
                yield return [.. row.Cells.Skip(1)];
            record.Clear();
        }
    }
}
