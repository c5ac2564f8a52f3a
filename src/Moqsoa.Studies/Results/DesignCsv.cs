using System.Globalization;
using System.Text;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// A stored table whose last columns are the variables of a problem, such as a front. Its choices are written as text.
/// </summary>
internal static class DesignCsv
{
    public static byte[] Write(IReadOnlyList<string> columns, PointSet rows, ProblemShape shape)
    {
        if (shape.Variables.All(variable => variable.Choices is null))
            return Csv.WriteNumbers(columns, rows);

        var outputs = columns.Count - shape.Variables.Count;
        var text = new StringBuilder(Csv.Header(columns));
        for (var i = 0; i < rows.Values.Length; i++)
        {
            var variable = i % columns.Count - outputs;
            text.Append(Csv.Value(rows.Values[i], variable < 0 ? null : shape.Variables[variable].Choices));
            text.Append((i + 1) % columns.Count == 0 ? '\n' : ',');
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    /// <summary>Reads what <see cref="Write"/> wrote, or only its first <paramref name="columns"/>.</summary>
    /// <param name="content">The file.</param>
    /// <param name="outputs">The number of columns before the variables.</param>
    /// <param name="variables">The variables.</param>
    /// <param name="columns">The most columns to read.</param>
    /// <exception cref="InvalidDataException">A cell holds no value of its column.</exception>
    public static PointSet Read(
        ReadOnlySpan<byte> content, int outputs, IReadOnlyList<VariableInfo> variables, int columns = int.MaxValue)
    {
        if (columns <= outputs || variables.All(variable => variable.Choices is null))
            return Csv.ReadNumbers(content, columns);

        var (headerLength, headerColumns) = Csv.MeasureHeader(content);
        var width = Math.Min(headerColumns, columns);
        var positions = Enumerable.Range(-outputs, width)
            .Select(variable => PositionsByCell(variables.ElementAtOrDefault(variable)?.Choices))
            .ToArray();
        var values = new List<double>();
        foreach (var line in Encoding.UTF8.GetString(content[headerLength..]).Split('\n'))
        {
            var rest = line.AsSpan().TrimEnd('\r');
            if (rest.IsEmpty)
                continue;
            for (var column = 0; column < width; column++)
            {
                values.Add(Parse(TakeCell(ref rest), positions[column]) ?? throw new InvalidDataException(
                    $"Row {values.Count / width + 1} has no {(positions[column] is null ? "number" : "known choice")} "
                    + $"in column {column + 1}."));
            }
        }

        return new PointSet(width, [.. values]);
    }

    private static Dictionary<string, int>? PositionsByCell(IReadOnlyList<string>? choices) =>
        choices?.Select((_, position) => position).ToDictionary(position => Csv.Value(position, choices));

    private static double? Parse(ReadOnlySpan<char> cell, Dictionary<string, int>? positions)
    {
        if (positions is not null)
            return positions.TryGetValue(cell.ToString(), out var position) ? position : null;
        return double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    /// <summary>Removes the first cell from a line, and returns it with any quotes that it has.</summary>
    private static ReadOnlySpan<char> TakeCell(scoped ref ReadOnlySpan<char> line)
    {
        var length = 0;
        for (var isQuoted = false; length < line.Length && (isQuoted || line[length] != ','); length++)
            isQuoted ^= line[length] == '"';
        var cell = line[..length];
        line = line[Math.Min(length + 1, line.Length)..];
        return cell;
    }
}
