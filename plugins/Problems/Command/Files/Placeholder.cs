using System.Globalization;
using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>
/// A place for a variable's value: {{x}}, or with a format as in printf, {{x:12.5e}}. The items of a list follow each
/// other with a space between them, or in fields of the given width.
/// </summary>
/// <param name="Start">The position of the first value in the design.</param>
/// <param name="Count">The number of values.</param>
/// <param name="Width">The number of columns that each value fills, or 0 for as many as it needs.</param>
/// <param name="NumberFormat">A .NET format, or null for all digits.</param>
internal sealed partial record Placeholder(int Start, int Count, int Width = 0, string? NumberFormat = null)
{
    public IEnumerable<int> Positions => Enumerable.Range(Start, Count);

    /// <summary>Reads the text between the braces.</summary>
    /// <exception cref="FormatException">It names no variable, or its format is unknown.</exception>
    public static Placeholder Parse(string text, DesignLayout design)
    {
        var colon = text.LastIndexOf(':');
        var hasFormat = colon >= 0 && design.Find(text) is null;
        var name = hasFormat ? text[..colon].TrimEnd() : text;
        var (start, count) = design.Find(name) ?? throw new FormatException(DescribeUnknown(name, design));
        var choices = count > 0 ? design.Variables[start].Choices : null;
        if (count > 1 && choices?.FirstOrDefault(choice => choice.Any(char.IsWhiteSpace)) is { } spaced)
        {
            throw new FormatException(
                $"spaces separate the items of '{name}', but its choice '{spaced}' has one. Name each item.");
        }

        if (!hasFormat)
            return new Placeholder(start, count);
        if (choices is not null)
            throw new FormatException($"'{name}' is text, so it takes no format.");

        var format = FormatPattern().Match(text[(colon + 1)..].TrimStart());
        if (!format.Success)
            throw new FormatException($"'{Excerpt.Of(text)}' needs a format such as .6e, 12.5e or 8.3f.");

        var width = format.Groups["width"] is { Success: true } given ? ParseInteger(given) : 0;
        var decimals = ParseInteger(format.Groups["decimals"]);
        var kind = format.Groups["kind"].Value;
        return new Placeholder(start, count, width, $"{kind}{decimals}");
    }

    /// <exception cref="EvaluationFailedException">The value is too wide, and would shift the next field.</exception>
    public string Fill(string[] values) =>
        string.Join(Width > 0 ? "" : " ", Positions.Select(position => Format(values[position])));

    private static string DescribeUnknown(string name, DesignLayout design)
    {
        var hint = design.Find(name.Split('[')[0]) is (var start, > 1 and var count)
            ? $" The list goes from {design.Variables[start].Name} to {design.Variables[start + count - 1].Name}."
            : Names.Suggestion(name, design.Names);
        return $"'{Excerpt.Of(name)}' is no variable.{hint}";
    }

    private string Format(string value)
    {
        if (NumberFormat is null || !Numbers.TryParse(value, out var number))
            return value;

        var text = ExponentPadding().Replace(number.ToString(NumberFormat, CultureInfo.InvariantCulture), "");
        if (Width > 0 && text.Length > Width)
            throw new EvaluationFailedException($"The value {text} does not fit its field of {Width} columns.");
        return text.PadLeft(Width);
    }

    private static int ParseInteger(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    // .NET pads an exponent to three digits, and printf to two.
    [GeneratedRegex("(?<=[eE][+-])0")]
    private static partial Regex ExponentPadding();

    [GeneratedRegex(@"^(?<width>[1-9][0-9]?)?\.(?<decimals>[0-9]{1,2})(?<kind>[eEf])$")]
    private static partial Regex FormatPattern();
}
