using System.Globalization;
using System.Text;
using AnyAscii;
using Moqsoa.Analysis.Text;

namespace Moqsoa.Reporting.Tables;

/// <summary>Turns any text into LaTeX that shows it, and that pdfLaTeX compiles without further packages.</summary>
internal static class LatexText
{
    /// <summary>Takes text that pdfLaTeX has no font for, and then the same in Latin letters.</summary>
    public const string FallbackCommand = @"\UnicodeOrLatin";

    /// <summary>Only XeTeX and LuaTeX have \Umathcode. A document's own definition of the command wins.</summary>
    public const string FallbackDefinition =
        $@"\providecommand{{{FallbackCommand}}}[2]{{\ifdefined\Umathcode#1\else#2\fi}}";

    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        var unknown = new StringBuilder();
        var elements = StringInfo.GetTextElementEnumerator(TextFormat.OneLine(text));
        var previous = "";
        while (elements.MoveNext())
        {
            var element = elements.GetTextElement();

            // TeX would join two hyphens into a dash.
            if (element == "-" && previous == "-")
                escaped.Append("{}");
            previous = element;

            if (EscapeElement(element) is { } latex)
            {
                escaped.Append(Fallback(unknown.ToString())).Append(latex);
                unknown.Clear();
            }
            else
            {
                unknown.Append(element);
            }
        }

        var result = escaped.Append(Fallback(unknown.ToString())).ToString();

        // At the start of a row, the rule before it would take a parenthesis as the start of its own argument.
        return result.StartsWith('(') ? "{(}" + result[1..] : result;
    }

    /// <summary>A character with its combining marks, or null if LaTeX has no command for it.</summary>
    private static string? EscapeElement(string element)
    {
        var latex = char.IsWhiteSpace(element[0]) ? " " : EscapeCharacter(element[0]);
        if (latex is null || element.Length == 1)
            return latex;
        if (element.Length > 2 || !char.IsLetter(element[0]))
            return null;

        var isFormula = latex.StartsWith('$');
        if (LatexSymbols.AccentOf(element[1], isFormula) is not { } accent)
            return null;
        return isFormula ? $"${accent}{{{latex.Trim('$')}}}$" : $"{accent}{{{latex}}}";
    }

    private static string? EscapeCharacter(char character) => character switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{character}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",

        // At the start of a row, the line break or rule before it would take these as its own argument.
        '[' or ']' or '*' => $"{{{character}}}",
        _ => char.IsAscii(character) ? character.ToString() : LatexSymbols.Of(character),
    };

    private static string Fallback(string text)
    {
        if (text.Length == 0)
            return "";

        // A combining mark may follow a character that is special to LaTeX, so the original is escaped too.
        var original = text.EnumerateRunes().Select(rune => rune.IsAscii ? EscapeAscii($"{rune}") : $"{rune}");
        var latin = text.EnumerateRunes().Select(InLatinLetters);
        return $"{FallbackCommand}{{{string.Concat(original)}}}{{{EscapeAscii(string.Concat(latin))}}}";
    }

    private static string EscapeAscii(string text) => string.Concat(TextFormat.OneLine(text).Select(EscapeCharacter));

    /// <summary>A character without a known reading is given by its number, so that it does not vanish.</summary>
    private static string InLatinLetters(Rune rune)
    {
        var latin = Transliteration.Transliterate(rune.ToString());
        var isUnknown = Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned or UnicodeCategory.OtherSymbol;
        return latin.Length == 0 && isUnknown ? $"[U+{rune.Value:X4}]" : latin;
    }
}
