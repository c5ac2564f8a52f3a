using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>Finds the choice that a cell of a table holds. A number is never taken for a position.</summary>
internal sealed class ChoiceMatcher(IReadOnlyList<string> choices)
{
    private readonly Dictionary<string, int> positions = ChoiceText.PositionsByCell(choices);

    public int? Exact(string cell) => positions.TryGetValue(cell, out var position) ? position : null;

    /// <summary>
    /// The choices that a spreadsheet or a typist may have turned into this cell: by another case, by dropping a
    /// leading apostrophe, or by writing a number in another way, as in 7 for 007.
    /// </summary>
    /// <param name="cell">The cell.</param>
    /// <param name="number">The number that it holds, or NaN.</param>
    public List<int> Similar(string cell, double number)
    {
        bool IsSimilar(string choice) =>
            choice.TrimStart('\'').Equals(cell.TrimStart('\''), StringComparison.OrdinalIgnoreCase)
            || (Numbers.TryParse(choice, out var value) && value == number);

        return cell == "" ? [] : [.. Enumerable.Range(0, choices.Count).Where(i => IsSimilar(choices[i]))];
    }
}
