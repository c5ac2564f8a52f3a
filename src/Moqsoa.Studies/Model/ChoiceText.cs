using System.Globalization;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Model;

/// <summary>The text of a choice, which a design holds as its position.</summary>
internal static class ChoiceText
{
    private const int MaxListed = 20;

    /// <summary>Null unless there are choices, and the value is the position of one.</summary>
    public static string? At(IReadOnlyList<string>? choices, double position) =>
        choices is not null && position >= 0 && position < choices.Count ? choices[(int)position] : null;

    /// <summary>A value for a message: a choice in quotes, or a number in full.</summary>
    public static string Quoted(IReadOnlyList<string>? choices, double value) =>
        At(choices, value) is { } choice ? $"'{choice}'" : value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Such as "'steel', 'oak', 'pvc'", cut short if there are many.</summary>
    public static string List(IReadOnlyList<string> choices) =>
        string.Join(", ", choices.Take(MaxListed).Select(choice => $"'{choice}'"))
        + (choices.Count > MaxListed ? $" and {choices.Count - MaxListed} more" : "");

    /// <summary>
    /// The choice with an apostrophe before it, if a spreadsheet would run it as a formula. One that starts like that
    /// already gets another, so that no two choices are written alike. A number such as -5 is no formula.
    /// </summary>
    public static string Guarded(string choice)
    {
        var isFormula = choice.TrimStart('\'') is ['=' or '+' or '-' or '@', ..] && choice.Length > 1;
        var isNumber = double.TryParse(choice, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isFormula && !(isNumber && double.IsFinite(value)) ? "'" + choice : choice;
    }

    /// <summary>
    /// The position of each choice by the cell that a <see cref="Table"/> reads where we wrote it. That drops the
    /// apostrophe before a formula, but not one before another apostrophe.
    /// </summary>
    public static Dictionary<string, int> PositionsByCell(IReadOnlyList<string> choices) => choices.Index()
        .ToDictionary(choice => choice.Item[0] == '\'' ? Guarded(choice.Item) : choice.Item, choice => choice.Index);
}
