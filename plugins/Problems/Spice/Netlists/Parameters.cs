using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>
/// The .param values outside subcircuits. A variable's value takes the place of the written one: a second definition
/// would be ignored if the first depends on chance or on the temperature, because ngspice makes that one a function.
/// </summary>
internal static partial class Parameters
{
    /// <summary>Puts a placeholder in every definition of a variable, and returns all parameters' names.</summary>
    public static List<string> MarkVariables(IEnumerable<Statement> statements, Dictionary<string, int> positions)
    {
        var names = new List<string>();
        var subcircuitDepth = 0;
        foreach (var statement in statements)
        {
            subcircuitDepth += statement.IsCard(".subckt") ? 1 : 0;
            subcircuitDepth -= statement.IsCard(".ends") ? 1 : 0;
            if (subcircuitDepth > 0 || !statement.IsCard(".para"))
                continue;

            var definitions = Definitions(statement.Text).ToList();
            names.AddRange(definitions.Select(definition => definition.Name));
            statement.Replace(
                from definition in definitions
                where positions.ContainsKey(definition.Name)
                select (definition.Start, definition.End, FileSet.Placeholder(positions[definition.Name])));
        }

        return names;
    }

    /// <summary>The names a and b in ".param a=1 b={2*a}", each with the range of its value.</summary>
    private static IEnumerable<(string Name, int Start, int End)> Definitions(string card)
    {
        var masked = ExpressionPattern().Replace(card, expression => new string('#', expression.Length));
        var assignments = AssignmentPattern().Matches(masked);
        foreach (var (index, assignment) in assignments.Index().Where(entry => !entry.Item.Groups["function"].Success))
        {
            var start = assignment.Index + assignment.Length;
            var next = index + 1 < assignments.Count ? assignments[index + 1].Index : card.Length;
            var value = card[start..next].TrimEnd(' ', '\t', ',');
            yield return (assignment.Groups["name"].Value, start, start + value.Length);
        }
    }

    // An expression stands in braces, which may nest, or in quotes.
    [GeneratedRegex("""\{(?>[^{}]+|(?<open>\{)|(?<-open>\}))*\}|"[^"]*"|'[^']*'""")]
    private static partial Regex ExpressionPattern();

    [GeneratedRegex(@"(?<![\w.])(?<name>[\w.]+)(?<function>\([\w\s,]*\))?\s*=(?!=)\s*")]
    private static partial Regex AssignmentPattern();
}
