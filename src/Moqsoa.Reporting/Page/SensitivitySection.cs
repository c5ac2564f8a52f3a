using Moqsoa.Analysis.Sensitivity;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Content;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Reporting.Tables;

namespace Moqsoa.Reporting.Page;

/// <summary>The page's section "What matters": a table of bars for each costly problem.</summary>
internal static class SensitivitySection
{
    /// <summary>With more variables than this, those that move nothing share one row.</summary>
    private const int MaxUnfoldedRows = 10;
    private const int MaxUnscrolledRows = 25;

    private const string Legend =
        "A bar is the share of the objective's variance that involves the variable (its total Sobol index), in a "
        + "model of the evaluations, over the variables' ranges and whatever the constraints. Shares add up to more "
        + "than 100% where variables act together. As the variable grows, the objective rises ↑, falls ↓, or does "
        + "both in different places ↕. R² is cross-validated: it is how much of the variance the model predicts for "
        + "designs that it has not seen, where 1 is all and 0 is no better than the mean.";

    /// <summary>Null if the study has no costly problem.</summary>
    public static Markup? Of(ReportContent content)
    {
        if (content.IsLive && content.Sensitivities.Count > 0)
            return new Markup().Raw("<p class='note'>The variables are analysed when the study has ended.</p>");
        var panes = content.Sensitivities.ConvertAll(analysis => new TabPane(analysis.Problem.Name, Pane(analysis)));
        return Html.Tabs(panes);
    }

    private static Markup Pane(ProblemSensitivity analysis)
    {
        var html = new Markup().Add($"<h3>{analysis.Problem.Name}: how much each variable moves each objective</h3>\n");
        if (analysis.TiedLists is [_, ..] tied)
        {
            return html.Raw("<p>Not analysed: the method changes one variable at a time, ")
                .Add($"which the items of {TextFormat.List(tied)} cannot do.</p>\n");
        }

        if (analysis.FreeVariables > ProblemSensitivity.MaxVariables)
        {
            var hasChoices = analysis.Problem.Variables.Any(variable => variable.Choices?.Count > 2);
            return html.Add($"<p>Not analysed: the problem has {TextFormat.Whole(analysis.FreeVariables)} variables, ")
                .Raw(hasChoices ? "counting each text of a choice, " : "")
                .Add($"and the limit is {TextFormat.Whole(ProblemSensitivity.MaxVariables)}.</p>\n");
        }

        foreach (var caveat in SensitivityText.Caveats(analysis))
            html.Add($"<p class='caveat'>{caveat}</p>\n");
        if (analysis.Objectives.All(objective => objective.Effects.Count == 0))
            return html;

        return html.Add($"{Table(analysis)}<p class='note'>{Legend}</p>\n");
    }

    private static Markup Table(ProblemSensitivity analysis)
    {
        IEnumerable<Effect> EffectsOf(int variable) =>
            analysis.Objectives.SelectMany(objective => objective.Effects.Skip(variable).Take(1));
        var shown = Enumerable.Range(0, analysis.Varied.Count)
            .Where(j => analysis.Varied.Count <= MaxUnfoldedRows || EffectsOf(j).Any(effect => !effect.IsNegligible))
            .OrderByDescending(j => EffectsOf(j).Max(effect => effect.Share))
            .ToList();

        var html = new Markup().Add($"<div class='scroll{(shown.Count > MaxUnscrolledRows ? " long" : "")}'>")
            .Raw("<table class='shares'><thead><tr><th>variable</th>");
        foreach (var objective in analysis.Objectives)
            html.Add($"<th>{Name(objective.Objective.Name)}{Fit(objective)}</th>");
        html.Raw("</tr></thead>\n<tbody>");
        foreach (var variable in shown)
        {
            html.Add($"<tr><td>{Name(analysis.Varied[variable].Variable.Name)}</td>");
            foreach (var objective in analysis.Objectives)
                html.Add($"<td>{Bar(objective.Effects.ElementAtOrDefault(variable))}</td>");
            html.Raw("</tr>\n");
        }

        if (shown.Count < analysis.Varied.Count)
        {
            html.Add($"<tr><td>{TextFormat.Count(analysis.Varied.Count - shown.Count, "other variable")}</td>");
            foreach (var objective in analysis.Objectives)
                html.Add($"<td class='same'>{(objective.Effects.Count > 0 ? "each <1%" : "?")}</td>");
            html.Raw("</tr>\n");
        }

        return html.Raw("</tbody></table></div>\n");
    }

    /// <summary>The style cuts a long name short, so the pointer shows all of it.</summary>
    private static Markup Name(string name) => new Markup().Add($"<div class='label' title='{name}'>{name}</div>");

    private static Markup Fit(ObjectiveSensitivity objective)
    {
        var label = SensitivityText.Label(objective.Quality);
        var html = new Markup().Add($"<small class='{(objective.Quality == FitQuality.Good ? "" : "worse")}'>");
        if (double.IsNaN(objective.R2))
            return html.Add($"{label}</small>");
        return html.Add($"R² {SensitivityText.R2(objective)}, {label}</small>")
            .Add($"<small>{TextFormat.Count(objective.Designs, "design")}")
            .Add($"{(objective.IsLogScaled ? ", log scale" : "")}</small>");
    }

    private static Markup Bar(Effect? effect)
    {
        if (effect is null || effect.IsNegligible)
            return new Markup().Add($"<span class='same'>{(effect is null ? "?" : "<1%")}</span>");

        var (style, arrow, meaning) = effect.Direction switch
        {
            Direction.Rises => ("rises", "↑", "rises as the variable grows"),
            Direction.Falls => ("falls", "↓", "falls as the variable grows"),
            Direction.Unordered => ("neither", "", "differs between the choices, which have no order"),
            _ => ("neither", "↕", "rises in some places and falls in others"),
        };
        return new Markup().Add($"<div class='share {style}' title='{meaning}'>")
            .Add($"<span>{TextFormat.Fixed(100 * effect.Share, 0)}% {arrow}</span>")
            .Add($"<i style='--share:{100 * effect.Share}%'></i></div>");
    }
}
