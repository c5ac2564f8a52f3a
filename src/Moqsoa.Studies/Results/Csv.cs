using System.Buffers;
using System.Globalization;
using System.Text;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// The CSV that the product writes: RFC 4180 with LF, numbers that read back exactly, and an empty cell for undefined.
/// </summary>
internal static class Csv
{
    /// <summary>Enough for any double and the separator after it.</summary>
    private const int MaxCellBytes = 32;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t");

    /// <summary>A cell of text. A leading apostrophe keeps a spreadsheet from running it as a formula.</summary>
    public static string Text(string text)
    {
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', _, ..])
            text = "'" + text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? InQuotes(text) : text;
    }

    /// <summary>The cell of a variable: the text of a choice, or else a <see cref="Number"/>.</summary>
    public static string Value(double value, IReadOnlyList<string>? choices)
    {
        if (ChoiceText.At(choices, value) is not { } choice)
            return Number(value);

        // Many readers skip a line that starts with a mark of a comment.
        var cell = ChoiceText.Guarded(choice);
        return cell[0] is '#' or '%' or '/' or '`' || cell.AsSpan().ContainsAny(NeedQuotes) ? InQuotes(cell) : cell;
    }

    /// <summary>A cell with the shortest digits that read back exactly. Adding 0 turns -0 into 0.</summary>
    public static string Number(double? value) =>
        value is { } number && !double.IsNaN(number) ? (number + 0.0).ToString(CultureInfo.InvariantCulture) : "";

    public static string Header(IEnumerable<string> names) => string.Join(',', names.Select(Text)) + "\n";

    /// <summary>A whole file in UTF-8. Cells are as <see cref="Number"/> gives them, but no strings are made.</summary>
    public static byte[] WriteNumbers(IEnumerable<string> columns, PointSet rows)
    {
        var output = new ArrayBufferWriter<byte>(20 * rows.Values.Length + 256);
        Encoding.UTF8.GetBytes(Header(columns), output);
        for (var i = 0; i < rows.Values.Length; i++)
        {
            var cell = output.GetSpan(MaxCellBytes);
            var length = 0;
            if (!double.IsNaN(rows.Values[i]))
                (rows.Values[i] + 0.0).TryFormat(cell, out length, default, CultureInfo.InvariantCulture);
            cell[length] = (byte)((i + 1) % rows.Dimension == 0 ? '\n' : ',');
            output.Advance(length + 1);
        }

        return output.WrittenSpan.ToArray();
    }

    /// <summary>Reads what <see cref="WriteNumbers"/> wrote, or only its first <paramref name="columns"/>.</summary>
    public static PointSet ReadNumbers(ReadOnlySpan<byte> content, int columns = int.MaxValue)
    {
        var (headerLength, headerColumns) = MeasureHeader(content);
        var width = Math.Min(headerColumns, columns);
        var values = new List<double>();
        var body = content[headerLength..];
        foreach (var range in body.Split((byte)'\n'))
        {
            var line = body[range].TrimEnd((byte)'\r');
            if (line.IsEmpty)
                continue;
            var cells = line.Split((byte)',');
            for (var column = 0; column < width; column++)
            {
                if (!cells.MoveNext()
                    || !double.TryParse(line[cells.Current], CultureInfo.InvariantCulture, out var value))
                {
                    throw new InvalidDataException(
                        $"Row {values.Count / width + 1} has no number in column {column + 1}.");
                }

                values.Add(value);
            }
        }

        return new PointSet(width, [.. values]);
    }

    /// <summary>The header's bytes and columns. A comma or line end within quotes is part of a name.</summary>
    public static (int Length, int Columns) MeasureHeader(ReadOnlySpan<byte> content)
    {
        var columns = 1;
        var isQuoted = false;
        for (var i = 0; i < content.Length; i++)
        {
            if (content[i] == '"')
                isQuoted = !isQuoted;
            else if (!isQuoted && content[i] == ',')
                columns++;
            else if (!isQuoted && content[i] == '\n')
                return (i, columns);
        }

        return (content.Length, columns);
    }

    private static string InQuotes(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
