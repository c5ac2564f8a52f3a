namespace Moqsoa.Toolkit;

/// <summary>A formula's text and syntax tree. Its names have not been looked up yet.</summary>
internal sealed record ParsedFormula(string Text, FormulaNode Root)
{
    public const int MaxLength = 100_000;
    public const int MaxNesting = 64;

    /// <summary>The formula, or null after reporting an error.</summary>
    public static ParsedFormula? Parse(string text, FormulaErrorHandler report)
    {
        if (text.Length > MaxLength)
        {
            report(0, $"this has {text.Length} characters, past the limit on formula length, {MaxLength}.");
            return null;
        }

        return FormulaGrammar.Parse(text, report) is { } root ? new ParsedFormula(text, root) : null;
    }

    /// <summary>The text of a node, with each run of white space replaced by one space.</summary>
    public string TextOf(FormulaNode node) =>
        string.Join(' ', Text[node.Start..node.End].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
