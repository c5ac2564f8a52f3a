using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>
/// The choices of a design, each of which names a model or a subcircuit. A .param cannot hold such a name, so {NAME} in
/// a card is replaced as text.
/// </summary>
internal static partial class ModelChoices
{
    /// <summary>Puts a placeholder for every {NAME} of a choice, and returns the names that it found.</summary>
    /// <param name="statements">The netlist.</param>
    /// <param name="positions">The position of each choice in a design, by its name.</param>
    /// <param name="reportError">Receives a use of a choice as a number.</param>
    public static HashSet<string> Mark(
        IEnumerable<Statement> statements, Dictionary<string, int> positions, Action<string> reportError)
    {
        var found = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var card in statements.Where(statement => !statement.IsCommand && positions.Count > 0))
        {
            // The closer look below would be slow for a library's long cards.
            if (!Word().Matches(card.Text).Any(word => positions.ContainsKey(word.Value)))
                continue;

            var uses = BracedWord().Matches(card.Text)
                .Where(use => positions.ContainsKey(use.Groups[1].Value))
                .ToList();
            var isParameter = card.IsCard(".para") || card.IsCard(".subckt");
            var rest = isParameter ? card.Text : BracedWord().Replace(card.Text, "");
            var words = (isParameter ? DefinedOrUsedWord() : WordInBraces()).Matches(rest).Select(word => word.Value);
            if (words.FirstOrDefault(positions.ContainsKey) is { } misused)
            {
                reportError($"{card.Location}: '{misused}' is a choice, so it cannot be a parameter or part of an "
                    + $"expression. Write only {{{misused}}}, in the place of a model's or subcircuit's name.");
            }
            else if (uses.Count > 0)
            {
                found.UnionWith(uses.Select(use => use.Groups[1].Value));
                card.Replace(uses.Select(use =>
                    (use.Index, use.Index + use.Length, FileSet.Placeholder(positions[use.Groups[1].Value]))));
            }
        }

        return found;
    }

    /// <summary>The models and subcircuits. The bins nch.1 and nch.2 also make a model nch.</summary>
    public static HashSet<string> Definitions(IEnumerable<Statement> statements) => statements
        .Where(statement => statement.IsCard(".model") || statement.IsCard(".subckt"))
        .SelectMany(statement => statement.Arguments.Take(1))
        .SelectMany(name => new[] { name, BinNumber().Replace(name, "") })
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a text is one word to ngspice, which cannot change the rest of its card.</summary>
    public static bool IsSafeName(string text) => SafeName().IsMatch(text);

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\{\s*(\w+)\s*\}")]
    private static partial Regex BracedWord();

    // A word after the first '=' of a card, or before one.
    [GeneratedRegex(@"\b\w+(?=\s*=)|\b(?<==.*)\w+")]
    private static partial Regex DefinedOrUsedWord();

    // The lookbehind leaves out the name of a node, as in {v(out)}.
    [GeneratedRegex(@"\b(?<=\{[^}]*)(?<!\b[vViI]\([^)]*)\w+")]
    private static partial Regex WordInBraces();

    [GeneratedRegex(@"\.[0-9]+$")]
    private static partial Regex BinNumber();

    [GeneratedRegex(@"\A[A-Za-z0-9_](?:[A-Za-z0-9_.+-]|/(?!/))*\z")]
    private static partial Regex SafeName();
}
