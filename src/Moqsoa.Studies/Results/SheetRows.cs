using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>Writes designs as rows for a sheet: in its columns, and with its separator and decimal mark.</summary>
internal static class SheetRows
{
    /// <summary>The sheet's header, and a line for each design in which only the variables are filled in.</summary>
    public static string Of(ExperimentSheet sheet, ProblemShape shape, IEnumerable<double[]> designs)
    {
        var (separator, decimalMark, positions) = sheet.Layout;

        // Spaces cannot separate empty cells.
        var emptyCell = separator == ' ' ? "-" : "";
        var header = Line(sheet.Header.Select((heading, column) => (column, Quoted(Csv.Text(heading)))));
        var rows = designs.Select(design => Line(sheet.VariableColumns.Zip(design.Select(Cell))));
        return (sheet.Layout.HasOpenLine ? "\n" : "") + string.Concat(rows.Prepend(header));

        string Cell(double value, int variable) => Quoted(shape.Variables[variable].Choices is { } choices
            ? Csv.Value(value, choices)
            : Csv.Number(value).Replace('.', decimalMark));

        string Quoted(string text) =>
            text.Contains(separator, StringComparison.Ordinal) && text[0] != '"' ? $"\"{text}\"" : text;

        string Line(IEnumerable<(int Column, string Text)> filled)
        {
            var cells = Enumerable.Repeat(emptyCell, positions[^1] + 1).ToArray();
            foreach (var (column, text) in filled)
                cells[positions[column]] = text;
            return string.Join(separator, cells) + "\n";
        }
    }
}
