namespace Moqsoa.Problems;

/// <summary>A program's own words, made fit for a message of one line.</summary>
internal static class Excerpt
{
    private const int MaxLength = 200;

    public static string Of(string text) => string.Concat(text.Take(MaxLength).Select(c => char.IsControl(c) ? ' ' : c)) + (text.Length > MaxLength ? "..." : "");

    public static string NotFinite(string output, string text) => $"The program's output '{output}' is {Of(text)}, not a finite number.";
}
