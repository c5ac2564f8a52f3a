using System.Globalization;
using System.Text.RegularExpressions;

namespace Moqsoa.Toolkit;

/// <summary>Reads a number in a formula, such as <c>1e-3</c>, <c>100_000</c> or <c>4.7k</c>.</summary>
internal static partial class NumberLiteral
{
    private const double MetresPerMil = 25.4e-6;

    /// <summary>The value, or 0 after reporting an error.</summary>
    public static double Read(FormulaNode.Number number, NumberSuffixes suffixes, FormulaErrorHandler report)
    {
        var match = Pattern().Match(number.Text);
        var scale = match.Groups["scale"].Value;
        var hasSuffix = scale != "" || match.Groups["unit"].Value != "";
        if (suffixes == NumberSuffixes.None && (!match.Success || hasSuffix))
            return ReportError("is not a number. A product needs its '*', and a thousand is 1e3.");
        if (!match.Success)
            return ReportError("is not a number. A product needs its '*', and the suffixes are t g meg k m u n p f.");

        var value = ValueOf(match);
        if (suffixes == NumberSuffixes.Unambiguous && scale == "M")
            return ReportError("is ambiguous. Write 'meg' for a million or 'm' for a thousandth.");
        return double.IsFinite(value) ? value : ReportError("is too large for a number.");

        double ReportError(string message)
        {
            report(number.Start, $"'{number.Text}' {message}");
            return 0;
        }
    }

    /// <summary>The scale is added to the exponent before rounding, so 4.7n is the same double as 4.7e-9.</summary>
    private static double ValueOf(Match match)
    {
        var scale = match.Groups["scale"].Value.ToLowerInvariant();
        var exponent = PowerOfTen(scale);
        if (match.Groups["exponent"] is { Success: true } written)
            exponent += int.Parse(written.Value, CultureInfo.InvariantCulture);
        var digits = match.Groups["digits"].Value.Replace("_", "", StringComparison.Ordinal);
        var value = double.Parse(FormattableString.Invariant($"{digits}e{exponent}"), CultureInfo.InvariantCulture);
        return scale == "mil" ? value * MetresPerMil : value;
    }

    private static int PowerOfTen(string scale) => scale switch
    {
        "t" => 12,
        "g" => 9,
        "meg" => 6,
        "k" => 3,
        "m" => -3,
        "u" or "µ" or "μ" => -6,
        "n" => -9,
        "p" => -12,
        "f" => -15,
        _ => 0,
    };

    // SPICE ignores any letters after the scale. Only units are ignored here, so that 2x is an error and not 2.
    [GeneratedRegex(
        @"^(?<digits>[0-9_.]+)(?:e(?<exponent>[+-]?[0-9]{1,6}))?"
            + @"(?<scale>meg|mil|[tgkmuµμnpf])?(?<unit>ohms?|Ω|hz|db|deg|[vawfhs])?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pattern();
}
