using System.Diagnostics.CodeAnalysis;

namespace Moqsoa.Toolkit;

/// <summary>Recognises and compares the units in headings. It converts nothing.</summary>
internal static class Units
{
    private static readonly string[] Prefixes = ["", "p", "n", "u", "m", "c", "k", "M", "G"];

    // The units of one kind of quantity on each line. One that starts with * takes the prefixes.
    private static readonly string[] Kinds =
    [
        "*m in ft", "*m2 in2 ft2 ha", "*m3 *L", "*g t lb", "*s min h d", "*N lbf", "*Nm Nmm", "*Pa *bar psi ksi",
        "*J *Wh", "*W hp", "*Hz rpm", "*V", "*A", "*Ah", "*F", "*H", "*ohm", "K degC degF", "deg rad",
        "EUR USD GBP kEUR kUSD", "% ppm", "dB dBm", "*mol", "pcs",
    ];

    private static readonly Dictionary<string, int> KindOf = Kinds
        .SelectMany((units, kind) => units.Split(' ').SelectMany(Expand).Select(unit => (unit, kind)))
        .ToDictionary();

    private static readonly Dictionary<string, string> Synonyms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["metre"] = "m",
        ["meter"] = "m",
        ["millimetre"] = "mm",
        ["millimeter"] = "mm",
        ["inch"] = "in",
        ["gram"] = "g",
        ["kilogram"] = "kg",
        ["lb"] = "lb",
        ["sec"] = "s",
        ["second"] = "s",
        ["minute"] = "min",
        ["hour"] = "h",
        ["day"] = "d",
        ["degree"] = "deg",
        ["percent"] = "%",
        ["euro"] = "EUR",
        ["l"] = "L",
        ["ml"] = "mL",
    };

    // Both the micro sign and mu, and both the ohm sign and omega, are in use.
    private static readonly (string Sign, string Plain)[] Diagnostics =
    [
        ("\u00B5", "u"), ("\u03BC", "u"), ("\u2126", "ohm"), ("\u03A9", "ohm"), ("Ohm", "ohm"), ("\u00B0", "deg"),
        ("\u00B2", "2"), ("\u00B3", "3"), ("\u20AC", "EUR"), ("$", "USD"), ("\u00A3", "GBP"),
        ("^", ""), ("*", ""), ("\u00B7", ""), (" ", ""),
    ];

    /// <summary>Whether a text is a common unit, or a quotient of such units.</summary>
    public static bool IsKnown(string text) => Normalize(text).Split('/').All(part => Kind(part) is not null);

    /// <summary>Whether a text states a unit at all. A dash stands for none.</summary>
    public static bool IsStated([NotNullWhen(true)] string? text) =>
        text is not null && Normalize(text) is not ("" or "-" or "\u2013");

    /// <summary>Whether two texts spell one unit. Case counts only where it tells two apart, as in mW and MW.</summary>
    public static bool AreSame(string first, string second)
    {
        var (a, b) = (Normalize(first), Normalize(second));
        var areBothExact = KindOf.ContainsKey(a) && KindOf.ContainsKey(b);
        return a.Equals(b, areBothExact ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether two units certainly differ in size, as mm and m do.</summary>
    public static bool DifferInScale(string first, string second)
    {
        static int?[] KindsOf(string unit) => [.. Normalize(unit).Split('/').Select(Kind)];

        return !AreSame(first, second) && IsKnown(first) && KindsOf(first).SequenceEqual(KindsOf(second));
    }

    private static IEnumerable<string> Expand(string unit) =>
        unit[0] == '*' ? Prefixes.Select(prefix => prefix + unit[1..]) : [unit];

    /// <summary>A header in capitals has KG for kg.</summary>
    private static int? Kind(string unit)
    {
        if (unit.Length > 1 && !KindOf.ContainsKey(unit))
            unit = unit.ToLowerInvariant();
        return KindOf.TryGetValue(unit, out var kind) ? kind : null;
    }

    private static string Normalize(string unit)
    {
        if (unit is ['(' or '[', .., ')' or ']'])
            unit = unit[1..^1];
        foreach (var (sign, plain) in Diagnostics)
            unit = unit.Replace(sign, plain, StringComparison.Ordinal);
        return Synonyms.GetValueOrDefault(unit.TrimEnd('s'), unit);
    }
}
