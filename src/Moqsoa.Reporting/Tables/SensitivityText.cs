using Moqsoa.Analysis.Sensitivity;
using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Model;

namespace Moqsoa.Reporting.Tables;

/// <summary>The words in which a report says how far a sensitivity analysis can be trusted.</summary>
internal static class SensitivityText
{
    public static string Label(FitQuality quality) => quality switch
    {
        FitQuality.Good => "good",
        FitQuality.Rough => "rough",
        FitQuality.Poor => "too poor",
        FitQuality.Unexplored => "ranges unexplored",
        FitQuality.Confounded => "confounded",
        FitQuality.TooFewDesigns => "too few designs",
        FitQuality.Constant => "constant",
        _ => "not stored",
    };

    /// <summary>Rounded down, so that it never reads as a threshold that it missed, nor as a perfect 1.</summary>
    public static string R2(ObjectiveSensitivity objective, int decimals = 2)
    {
        var steps = Math.Pow(10, decimals);
        return TextFormat.Fixed(Math.Min(steps - 1, Math.Floor(objective.R2 * steps)) / steps, decimals);
    }

    /// <summary>Why objectives have no shares, or only rough ones, and what the designs cannot show.</summary>
    public static IEnumerable<string> Caveats(ProblemSensitivity analysis)
    {
        var alike = analysis.Objectives
            .Where(objective => objective.Quality != FitQuality.Good)
            .GroupBy(objective => Caveat(objective, analysis.Varied), objective => objective.Objective.Name);
        foreach (var names in alike)
            yield return $"{TextFormat.List(names)}: {names.Key}";
        if (analysis.Objectives.All(objective => objective.Effects.Count == 0))
            yield break;

        if (analysis.Unvaried.Count > 0)
        {
            yield return "Never varied, so of unknown effect: "
                + $"{TextFormat.List(analysis.Unvaried.Select(variable => variable.Name))}.";
        }

        if (analysis.Varied.Where(domain => domain.IsNarrowed).Select(TriedSpan).ToList() is [_, ..] spans)
            yield return $"The shares hold only for the part of the range that was tried: {TextFormat.List(spans)}.";
    }

    private static string Caveat(ObjectiveSensitivity objective, IReadOnlyList<VariableDomain> variables)
    {
        var designs = TextFormat.Count(objective.Designs, "design");
        var r2 = double.IsNaN(objective.R2) ? "" : $" (R² {R2(objective)} from {designs})";
        return objective.Quality switch
        {
            FitQuality.Rough => "the fit is rough. Large shares are approximate, and small ones may be chance.",
            FitQuality.Poor => $"the fit is too poor to trust{r2}, so no shares are given. "
                + "The values may be noisy or jump, or more designs are needed.",
            FitQuality.Unexplored => "the designs leave too much of the ranges unexplored, so no shares are given. "
                + "Add designs that differ widely from those so far.",
            FitQuality.Confounded => $"{TextFormat.List(objective.Confounded.Select(variable => variable.Name))} "
                + "were only changed together, so their effects cannot be told apart and no shares are given.",
            FitQuality.TooFewDesigns => "too few designs to tell. It takes at least "
                + $"{TextFormat.Whole(ObjectiveSensitivity.NeededDesigns(variables))}, and the results have "
                + $"{TextFormat.Whole(objective.Designs)}, not counting failures, penalties and near copies.",
            FitQuality.Constant => $"the value is the same in all {designs}, so no variable was seen to move it.",
            _ => "the stored evaluations hold no values of it, so no shares are given.",
        };
    }

    private static string TriedSpan(VariableDomain domain) => domain is NumberDomain span
        ? $"{domain.Variable.Name} from {TextFormat.Rounded(span.Low, 4)} to {TextFormat.Rounded(span.High, 4)}"
        : $"{domain.Variable.Name} among {ChoiceText.List([.. ((ChoiceDomain)domain).Tried])}";
}
