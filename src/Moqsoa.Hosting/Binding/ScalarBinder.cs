using System.Globalization;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Binding;

/// <summary>Binds one YAML scalar to a number, boolean, text, choice or duration.</summary>
internal static class ScalarBinder
{
    // Numbers are parsed as doubles, in which a larger whole number may be a neighbour that was rounded.
    private const double MaxExactInteger = (1L << 53) - 1;
    private const double MaxSeconds = 1e9;

    /// <summary>The value, or null after reporting an error that calls it <paramref name="path"/>.</summary>
    public static BoundConstant? Bind(Node node, SettingType type, string path, ErrorList errors)
    {
        if (type.IsVerbatim && node is Scalar written)
            return BindVerbatim(written, path, errors);
        if (node is not Scalar scalar || node.IsNull || Parse(scalar.Text, type) is not { } value)
        {
            errors.Add(node.Location, $"{path} must be {type.Expected}, but is {node.DisplayText}.{Hint(node, type)}");
            return null;
        }

        // The resolved YAML has one spelling for each value, such as true for yes, and 120s for 2m.
        return value switch
        {
            double number => BindNumber(scalar, number, type, path, errors),
            bool flag => new BoundConstant(new Scalar(node.Location, flag ? "true" : "false"), value),
            Enum choice => new BoundConstant(new Scalar(node.Location, Setting.ToKebabCase(choice.ToString())), value),
            _ => new BoundConstant(scalar, value),
        };
    }

    private static BoundConstant? BindVerbatim(Scalar scalar, string path, ErrorList errors)
    {
        if (!scalar.IsJoined)
            return new BoundConstant(scalar with { IsQuoted = true, KeepsQuotes = true }, scalar.Text);
        errors.Add(scalar.Location, $"in {path}, {scalar.DisplayText} may be one item or several. Put each in quotes.");
        return null;
    }

    private static BoundConstant? BindNumber(
        Scalar scalar, double number, SettingType type, string path, ErrorList errors)
    {
        if (ViolatedRange(number, type) is { } range)
        {
            errors.Add(scalar.Location, $"{path} must be {range}, but is {scalar.Text}.");
            return null;
        }

        var text = type.Kind == SettingKind.Integer
            ? ((long)number).ToString(CultureInfo.InvariantCulture)
            : number.ToString(CultureInfo.InvariantCulture);
        if (type.Kind == SettingKind.Duration)
            return new BoundConstant(new Scalar(scalar.Location, text + "s"), TimeSpan.FromSeconds(number));
        var value = Convert.ChangeType(number, type.ClrType, CultureInfo.InvariantCulture);
        return new BoundConstant(new Scalar(scalar.Location, text), value);
    }

    /// <summary>The range that a number lies outside of, in words, or null if the number is valid.</summary>
    private static string? ViolatedRange(double number, SettingType type)
    {
        if (number < type.Min || number > type.Max)
            return type.Range;
        var maxMagnitude = type.Kind switch
        {
            SettingKind.Number => double.MaxValue,
            SettingKind.Duration => MaxSeconds,
            _ => type.ClrType == typeof(int) ? int.MaxValue : MaxExactInteger,
        };
        return Math.Abs(number) > maxMagnitude
            ? string.Create(CultureInfo.InvariantCulture, $"at most {maxMagnitude} in size")
            : null;
    }

    /// <summary>The value, or null if the text is not of the type. Integers and durations come as doubles.</summary>
    private static object? Parse(string text, SettingType type) => type.Kind switch
    {
        SettingKind.Text => text,
        SettingKind.Number => Numbers.TryParse(text, out var number) ? number : null,
        SettingKind.Integer => Numbers.TryParse(text, out var whole) && double.IsInteger(whole) ? whole : null,
        SettingKind.Duration => ParseSeconds(text),
        SettingKind.Boolean => ParseBoolean(text),
        SettingKind.Choice => ParseChoice(text, type.ClrType),
        _ => null,
    };

    private static bool? ParseBoolean(string text) => text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => null,
    };

    private static object? ParseChoice(string text, Type enumType)
    {
        var member = Enum.GetNames(enumType).FirstOrDefault(name => Names.Key(name) == Names.Key(text));
        return member is null ? null : Enum.Parse(enumType, member);
    }

    private static double? ParseSeconds(string text)
    {
        var unitStart = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        double? secondsPerUnit = text[unitStart..].Trim().ToLowerInvariant() switch
        {
            "ms" => 0.001,
            "" or "s" or "sec" or "second" or "seconds" => 1,
            "m" or "min" or "minute" or "minutes" => 60,
            "h" or "hour" or "hours" => 3600,
            "d" or "day" or "days" => 86400,
            _ => null,
        };
        return Numbers.TryParse(text[..unitStart], out var amount) && amount >= 0 ? amount * secondsPerUnit : null;
    }

    private static string Hint(Node node, SettingType type)
    {
        if (node is not Scalar { IsNull: false } scalar)
            return "";
        return type.Kind switch
        {
            SettingKind.Integer or SettingKind.Number when scalar.Text.Contains(',', StringComparison.Ordinal) =>
                " A comma is ambiguous: write thousands as 100000 or 100_000, decimals with a point, "
                + "and a list as [1, 2].",
            SettingKind.Choice => Names.Suggestion(scalar.Text, type.Choices),
            _ => "",
        };
    }
}
