using System.Buffers;
using System.Globalization;
using System.Text;

namespace Moqsoa.Studies.Results;

/// <summary>The CSV that the product writes: RFC 4180 with LF, numbers that read back exactly, and an empty cell for undefined.</summary>
internal static class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t");

    /// <summary>A cell of text. A leading apostrophe keeps a spreadsheet from running it as a formula.</summary>
    public static string Text(string text)
    {
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', _, ..])
            text = "'" + text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>A cell with the shortest digits that read back exactly. Adding 0 turns -0 into 0.</summary>
    public static string Number(double? value) =>
        value is { } number && !double.IsNaN(number) ? (number + 0.0).ToString(CultureInfo.InvariantCulture) : "";

    public static string Header(IEnumerable<string> names) => string.Join(',', names.Select(Text)) + "\n";

    public static byte[] WriteNumbers(IEnumerable<string> columns, PointSet rows)
    {
        var output = new ArrayBufferWriter<byte>(20 * rows.Values.Length + 256);
        Encoding.UTF8.GetBytes(Header(columns), output);
        for (var i = 0; i < rows.Values.Length; i++)
        {
            var cell = output.GetSpan(32);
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
        var (width, headerLength) = (1, 0);
        for (var quoted = false; headerLength < content.Length && (quoted || content[headerLength] != '\n'); headerLength++)
        {
            quoted ^= content[headerLength] == '"';
            width += !quoted && content[headerLength] == ',' ? 1 : 0;
        }

        width = Math.Min(width, columns);
        var values = new List<double>();
        var body = content[headerLength..];
        foreach (var range in body.Split((byte)'\n'))
        {
            var line = body[range].TrimEnd((byte)'\r');
            var cells = line.Split((byte)',');
            for (var column = 0; column < width && !line.IsEmpty; column++)
            {
                values.Add(cells.MoveNext() && double.TryParse(line[cells.Current], CultureInfo.InvariantCulture, out var value)
                    ? value
                    : throw new InvalidDataException($"Row {values.Count / width + 1} has no number in column {column + 1}."));
            }
        }

        return new PointSet(width, [.. values]);
    }
}
