using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Brings the designs of a stage into the terms of the problem as it is now. The simulator saw the text of a choice, so
/// a design follows that text to its new position.
/// </summary>
/// <param name="stage">The header of the stage.</param>
/// <param name="choices">The choices that each variable has now, or null for one that is no choice.</param>
internal sealed class StoredDesigns(JournalHeader stage, IEnumerable<IReadOnlyList<string>?> choices)
{
    private readonly Dictionary<string, int>?[] positions =
        [.. choices.Select(texts => texts?.Index().ToDictionary(choice => choice.Item, choice => choice.Index))];

    /// <summary>The design, with NaN for a choice that the variable no longer has.</summary>
    public double[] Translate(double[] design)
    {
        double[] translated = [.. design];
        for (var j = 0; j < Math.Min(design.Length, positions.Length); j++)
        {
            var before = stage.ChoicesAt(j);
            if (before is null && positions[j] is null)
                continue;
            var text = ChoiceText.At(before, design[j]) ?? "";
            translated[j] = positions[j]?.TryGetValue(text, out var position) == true ? position : double.NaN;
        }

        return translated;
    }
}
