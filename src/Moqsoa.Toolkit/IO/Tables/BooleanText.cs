namespace Moqsoa.Toolkit;

/// <summary>The words for yes and no that people and spreadsheets write into a table.</summary>
public static class BooleanText
{
    // A spreadsheet saves TRUE and FALSE in its own language.
    private static readonly string[] True = ["true", "yes", "wahr", "vrai", "verdadero", "vero", "waar"];
    private static readonly string[] False = ["false", "no", "falsch", "faux", "falso", "onwaar"];

    internal static IEnumerable<string> Words => True.Concat(False);

    /// <summary>Reads a word such as true or no, in any case. It gives null for other text, and for 0 and 1.</summary>
    public static bool? Parse(string cell)
    {
        if (True.Contains(cell, StringComparer.OrdinalIgnoreCase))
            return true;
        return False.Contains(cell, StringComparer.OrdinalIgnoreCase) ? false : null;
    }
}
