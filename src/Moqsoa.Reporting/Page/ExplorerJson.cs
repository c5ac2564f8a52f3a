using System.Buffers;
using System.Text;
using System.Text.Json;
using Moqsoa.Analysis.Picking;

namespace Moqsoa.Reporting.Page;

/// <summary>The designs of one problem as the page's script reads them. drawing.js describes each field.</summary>
internal static class ExplorerJson
{
    /// <summary>The height of a full bar. Each bar is written as one digit.</summary>
    private const int MaxLevel = 9;

    /// <summary>The writer's default encoder escapes angle brackets, so no name can end the script element.</summary>
    public static string Of(
        Recommendation recommendation, List<FrontColumn> shown, IReadOnlyList<Design> designs, bool isMeasured)
    {
        var columns = shown.FindAll(column => !column.IsList);
        var lists = shown.FindAll(column => column.IsList);
        var ranges = lists.ConvertAll(list => BarRange(list, designs));
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteString("recommended", recommendation.Label);

        json.WriteStartArray("columns");
        foreach (var column in columns)
            WriteColumn(json, column);
        json.WriteEndArray();
        if (lists.Count > 0)
            WriteTexts(json, "lists", lists.Select(list => list.Label));

        json.WriteStartArray("designs");
        foreach (var design in designs)
        {
            json.WriteStartObject();
            var source = design.Source;
            json.WriteString("source", isMeasured ? "experiment" : $"{source.Algorithm}, run {source.Run}");
            WriteValues(json, design, columns);
            if (lists.Count > 0)
            {
                WriteTexts(json, "lists", lists.Select(list => list.Text(design, digits: 4)));
                WriteTexts(json, "bars", lists.Zip(ranges, (list, range) => Bars(list, design, range)));
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void WriteColumn(Utf8JsonWriter json, FrontColumn column)
    {
        json.WriteStartObject();
        json.WriteString("label", column.Label);
        json.WriteString("name", column.Name);
        json.WriteString("unit", column.Unit ?? "");
        json.WriteString("goal", column.Goal);
        json.WriteString("role", column.Role);
        json.WriteBoolean("log", column.IsLogScaled);
        if (column.Part is { First.IsBoolean: true })
            WriteTexts(json, "choices", ["0", "1"]);
        else if (column.Choices is { } choices)
            WriteTexts(json, "choices", choices);
        json.WriteEndObject();
    }

    private static void WriteValues(Utf8JsonWriter json, Design design, List<FrontColumn> columns)
    {
        json.WriteStartArray("values");
        foreach (var column in columns)
        {
            if (double.IsFinite(design.Values[column.Index]))
                json.WriteNumberValue(design.Values[column.Index]);
            else
                json.WriteNullValue();
        }

        json.WriteEndArray();
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private static ArraySegment<double> Items(FrontColumn list, Design design) =>
        new(design.Values, list.Index, list.Part!.Count);

    /// <summary>The values of an empty and a full bar. Null for a list of names, which have no size to draw.</summary>
    private static (double Low, double High)? BarRange(FrontColumn list, IReadOnlyList<Design> designs)
    {
        var item = list.Part!.First;
        if (item.Choices is not null || item.List!.Kind is ListKind.Permutation or ListKind.Subset)
            return null;
        return (item.Min, designs.Max(design => Items(list, design).Max()));
    }

    /// <summary>Any item above its lower bound gets a bar, however small it is.</summary>
    private static string Bars(FrontColumn list, Design design, (double Low, double High)? range)
    {
        if (range is not var (low, high) || double.IsNaN(design.Values[list.Index]))
            return "";
        return string.Concat(Items(list, design)
            .Select(value => value > low ? (int)Math.Ceiling(MaxLevel * ((value - low) / (high - low))) : 0));
    }
}
