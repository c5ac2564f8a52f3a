using System.Globalization;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>Writes the values of a design for a reader, with each list on one line.</summary>
internal static class DesignText
{
    private const int MaxPartsInMessage = 10;
    private const int MaxLengthInMessage = 80;

    /// <summary>Such as "material = oak, route = [3 1 2]", cut short if the design is large.</summary>
    public static string Summary(ProblemShape shape, double[] design)
    {
        string Describe(DesignPart part)
        {
            var text = Of(part, design, value => value.ToString("G6", CultureInfo.InvariantCulture));
            return $"{part.Name} = {(part.IsList ? $"[{Shorten(text, MaxLengthInMessage)}]" : text)}";
        }

        var parts = DesignPart.Of([.. shape.Variables.Select(VariableInfo.Of)]);
        var more = parts.Count > MaxPartsInMessage ? ", ..." : "";
        return string.Join(", ", parts.Take(MaxPartsInMessage).Select(Describe)) + more;
    }

    /// <param name="part">The variable or list.</param>
    /// <param name="design">The whole design. An imported one has NaN for its variables, which gives "".</param>
    /// <param name="format">Rounds a number.</param>
    public static string Of(DesignPart part, ReadOnlySpan<double> design, Func<double, string> format)
    {
        double[] values = [.. design.Slice(part.Start, part.Count)];
        var first = part.First;
        if (double.IsNaN(values[0]))
            return "";
        if (!part.IsList)
            return ChoiceText.At(first.Choices, values[0]) ?? format(values[0]);
        if (first.IsBoolean)
            return ItemsTaken(values);
        if (first.Choices is { } choices)
            return string.Join(", ", values.Select(value => ChoiceInList(choices, value)));
        if (first.List!.Kind is ListKind.Permutation or ListKind.Subset)
            return string.Join(' ', values.Select(value => Csv.Number(value)));

        var nonzero = values.Index().Where(item => item.Item != 0).ToList();
        if (nonzero.Count == 0 || 2 * nonzero.Count >= values.Length)
            return string.Join(' ', values.Select(format));
        return string.Join(", ", nonzero.Select(item => $"[{item.Index + 1}] {format(item.Item)}")) + ", others 0";
    }

    /// <summary>Cuts the text of a list between two items.</summary>
    public static string Shorten(string text, int maxLength)
    {
        if (text.Length <= maxLength)
            return text;
        var start = text[..(maxLength - "...".Length)];
        var separator = start.Contains(", ", StringComparison.Ordinal) ? ", " : " ";
        var last = start.LastIndexOf(separator, StringComparison.Ordinal);
        return (last < 0 ? start : start[..(last + separator.Length)]) + "...";
    }

    private static string ChoiceInList(IReadOnlyList<string> choices, double position) =>
        ChoiceText.At(choices, position) is { } choice && !choice.Contains(',', StringComparison.Ordinal)
            ? choice
            : ChoiceText.Quoted(choices, position);

    /// <summary>Such as "5 of 20: 2 7-9 14".</summary>
    private static string ItemsTaken(double[] values)
    {
        var runs = new List<string>();
        var start = Array.IndexOf(values, 1.0);
        while (start >= 0)
        {
            var nextZero = Array.IndexOf(values, 0.0, start);
            var end = nextZero >= 0 ? nextZero : values.Length;
            runs.Add((end - start) switch
            {
                1 => $"{end}",
                2 => $"{start + 1} {end}",
                _ => $"{start + 1}-{end}",
            });
            start = Array.IndexOf(values, 1.0, end);
        }

        var count = $"{values.Count(value => value == 1)} of {values.Length}";
        return runs.Count == 0 ? count : $"{count}: {string.Join(' ', runs)}";
    }
}
