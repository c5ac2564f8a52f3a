using System.Text;
using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>Text in which each {{name}} stands for a variable's value. A value is never read again as text.</summary>
internal sealed partial class Template
{
    private const int MaxErrors = 10;
    private const string LiteralAdvice = """For two braces themselves, write {{"{{"}}.""";

    // Each part is some fixed text and the placeholder after it, if there is one.
    private readonly List<(string Text, Placeholder? Placeholder)> parts = [];

    /// <param name="text">The text with its placeholders.</param>
    /// <param name="design">The variables.</param>
    /// <param name="reportError">Takes the position of a fault in the text, and its cause.</param>
    public Template(string text, DesignLayout design, Action<int, string> reportError)
    {
        var (end, errors) = (0, 0);
        for (var match = Braces().Match(text); match.Success && errors < MaxErrors; match = match.NextMatch())
        {
            try
            {
                AddPart(text[end..match.Index], match, design);
            }
            catch (FormatException error)
            {
                reportError(match.Index, $"{error.Message} {LiteralAdvice}");
                errors++;
            }

            end = match.Index + match.Length;
        }

        parts.Add((text[end..], null));
    }

    /// <summary>The positions of the variables that it uses.</summary>
    public IEnumerable<int> Variables => parts.SelectMany(part => part.Placeholder?.Positions ?? []);

    public string Fill(string[] values)
    {
        var filled = new StringBuilder();
        Write(values, text => filled.Append(text));
        return filled.ToString();
    }

    public void Write(string[] values, Action<string> write)
    {
        foreach (var (text, placeholder) in parts)
        {
            write(text);
            if (placeholder is not null)
                write(placeholder.Fill(values));
        }
    }

    private void AddPart(string before, Match match, DesignLayout design)
    {
        if (match.Groups["literal"].Success)
            parts.Add((before + "{{", null));
        else if (match.Groups["name"] is { Success: true } name)
            parts.Add((before, Placeholder.Parse(name.Value.Trim(), design)));
        else
            throw new FormatException("'{{' must be followed by a variable's name and '}}'.");
    }

    // Of three braces the last two count, so that {{{r}}} gives a value in braces, as netlists need.
    [GeneratedRegex("""\{\{(?!\{)(?:(?<literal> *["']\{\{["'] *\}\})|(?<name>[^{}\r\n]*)\}\})?""")]
    private static partial Regex Braces();
}
