using Moqsoa.Analysis.Picking;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Content;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Reporting.Figures;
using Moqsoa.Reporting.Tables;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Page;

/// <summary>
/// The page's section "Trade-off": an interactive view of the designs for each of the user's own problems. The page
/// gets the designs as JSON, and its script draws them.
/// </summary>
internal static class DesignsSection
{
    private const int MaxProblems = 20;
    private const int MaxDesigns = 2000;
    private const int MaxColumnsPerRole = 30;

    /// <summary>Long lists make the page hold fewer designs, so that it stays at about a megabyte a problem.</summary>
    private const int MaxListItems = 300_000;
    private const int MinDesigns = 50;

    /// <summary>Null if the study has benchmarks only.</summary>
    public static Markup? Of(ReportContent content)
    {
        var panes = content.TradeOffs
            .Take(MaxProblems)
            .Select(tradeOff => new TabPane(tradeOff.Problem.Info.Name, Explorer(tradeOff)));
        var html = Html.Tabs([.. panes]);
        if (content.TradeOffs.Count > MaxProblems)
            html!.Raw("<p class='note'>The folders tables/ and figures/ have the other problems.</p>");
        return html;
    }

    private static Markup Explorer(TradeOff tradeOff)
    {
        var html = new Markup().Add($"<p class='headline'>{tradeOff.Headline}</p>\n");
        if (tradeOff.Recommendation is not { } recommendation)
            return html;

        var problem = tradeOff.Problem.Info;
        var designs = recommendation.Designs;
        if (designs.Count == 1)
        {
            html.Add($"{Html.Table(DesignTables.Of(tradeOff)!)}");
            foreach (var list in DesignTables.LongLists(tradeOff))
                html.Add($"<p class='items'><b>{list.Label}</b> {list.Text(designs[0])}</p>\n");
            return html;
        }

        var columns = FrontColumn.Shown(problem, MaxColumnsPerRole);
        var items = columns.Where(column => column.IsList).Sum(list => list.Part!.Count);
        var maxDesigns = Math.Clamp(MaxListItems / Math.Max(1, items), MinDesigns, MaxDesigns);
        var shown = designs.Count > maxDesigns ? Thin(designs, problem, maxDesigns) : designs;
        html.Raw("<div class='explorer'><script type='application/json'>")
            .Raw(ExplorerJson.Of(recommendation, columns, shown, problem.IsMeasured))
            .Raw("</script></div>\n")
            .Add($"<p class='note'>The marked design is {recommendation.Reason}. ");
        if (shown.Count < designs.Count)
            html.Add($"The page holds an even spread of {TextFormat.Whole(shown.Count)} of the designs. ");
        if (columns.Count < FrontColumn.Shown(problem).Count)
            html.Add($"Only the first {MaxColumnsPerRole} variables and constraints are shown. ");
        return html
            .Raw("<code>moqsoa pick</code> chooses among all designs, by weights or conditions, ")
            .Raw("and prints exact values.</p>\n");
    }

    /// <summary>Keeps the recommended design, the best in each objective, and an even spread of the rest.</summary>
    private static Design[] Thin(IReadOnlyList<Design> designs, ProblemInfo problem, int count)
    {
        var objectives = Design.Objectives(designs, problem, minimized: true);

        // The first element stays 0, the index of the recommended design. Element m + 1 is the best in objective m.
        var required = new int[objectives.Dimension + 1];
        for (var i = 0; i < objectives.Count; i++)
        {
            for (var m = 0; m < objectives.Dimension; m++)
            {
                if (objectives[i][m] < objectives[required[m + 1]][m])
                    required[m + 1] = i;
            }
        }

        return Array.ConvertAll(FarthestPointSampling.Choose(objectives, count, required), i => designs[i]);
    }
}
