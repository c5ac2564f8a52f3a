using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Model;

namespace Moqsoa.Cli.Terminal;

/// <summary>Says how the choices, booleans, steps and lists of a problem were understood.</summary>
internal static class VariableSummary
{
    private const int MaxRows = 20;

    /// <summary>A row of problem, name and values for each of these. A plain range or listed number has none.</summary>
    public static IEnumerable<string[]> Rows(ProblemEntry problem) => problem.Shape.Variables
        .Where(variable => variable is not { Choices: null, IsBoolean: false, Step: null, List: null })
        .DistinctBy(NameOf)
        .Take(MaxRows)
        .Select(variable => new[] { problem.Name, NameOf(variable), Describe(variable) });

    private static string NameOf(Variable variable) => (variable.List?.Outer ?? variable.List)?.Name ?? variable.Name;

    private static string Describe(Variable item)
    {
        if (item.List is not { } list)
            return Values(item);
        var items = TextFormat.Count(list.Count, "item");
        var text = list.Kind switch
        {
            ListKind.Permutation => $"an ordering of 1 to {list.Count}",
            ListKind.Subset => $"{list.Count} different numbers from 1 to {Number(item.Max)}",
            ListKind.FixedSum => $"{items} with sum {Number(list.Sum)}, each {Values(item)}",
            _ => $"{items}, each {Values(item)}",
        };
        return list.Outer is { } outer ? $"{TextFormat.Count(outer.Count, "list")}, each {text}" : text;
    }

    private static string Values(Variable variable) => variable switch
    {
        { Choices: { } choices } => $"one of {ChoiceText.List(choices)}",
        { IsBoolean: true } => "0 or 1",
        { Step: { } step } => $"{Range(variable)} in steps of {Number(step)}",
        { Values: { } values } => $"one of {TextFormat.Count(values.Count, "value")} {Range(variable)}",
        { IsInteger: true } => $"a whole number {Range(variable)}",
        _ => Range(variable),
    };

    private static string Range(Variable variable) => $"from {Number(variable.Min)} to {Number(variable.Max)}";

    private static string Number(double value) => TextFormat.Rounded(value, 10);
}
