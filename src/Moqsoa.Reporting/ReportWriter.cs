using Moqsoa.Reporting.Content;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Reporting.Figures;
using Moqsoa.Reporting.Page;
using Moqsoa.Reporting.Tables;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting;

/// <summary>
/// Writes summary.csv, tables/, figures/ and report.html. The same finished runs always give the same bytes.
/// </summary>
internal static class ReportWriter
{
    public static TerminalSummary Write(StudyResults results)
    {
        var content = new ReportContent(results);
        var files = new ReportFiles(results.Folder);
        results.Folder.StandIns.Write(results.Folder.Summary, SummaryCsv.Of(results.Manifest, content.Comparisons));
        foreach (var table in content.Tables)
        {
            files.Write("tables", table.Name, "md", MarkdownFormat.Of(table));
            files.Write("tables", table.Name, "tex", LatexFormat.Of(table));
        }

        foreach (var analysis in content.Sensitivities.Where(analysis => analysis.Objectives.Count > 0))
            files.Write("tables", SensitivityCsv.Name(analysis), "csv", SensitivityCsv.Of(analysis));

        // The trade-off figures go to files only, because the page draws interactive ones of its own.
        WriteFigures(files, content.TradeOffs.Select(TradeOffFigure.Of));
        var costlyProblems = results.Folder.HasCostlyRuns ? results.Problems : [];
        var (surfaces, differences) = WriteAttainmentFigures(files, content);
        var galleries = new Galleries(
            Progress: WriteFigures(files, costlyProblems.Select(problem => ProgressFigure.Of(results, problem))),
            Fronts: WriteFigures(files, results.Problems.Select((_, p) => FrontsFigure.Of(content, p))),
            Surfaces: surfaces,
            Differences: differences,
            Targets: WriteFigures(files, results.Manifest.Metrics.Select((_, m) => TargetsFigure.Of(results, m))),
            Convergence: WriteFigures(files, results.Problems.Select((_, p) => ConvergenceFigure.Of(content, p))),
            Boxes: WriteFigures(files, results.Problems.Select((_, p) => BoxFigure.Of(content, p))),
            Ranks: WriteFigures(files, content.Comparisons.Select(RankFigure.Of)));
        results.Folder.StandIns.Write(results.Folder.Report, ReportPage.Of(content, galleries));
        files.RemoveStale();
        return TerminalSummaryBuilder.Of(content);
    }

    /// <summary>Both figures of a problem are drawn together, so that its runs are read once and not kept.</summary>
    private static (Gallery Surfaces, Gallery Differences) WriteAttainmentFigures(
        ReportFiles files, ReportContent content)
    {
        var (surfaces, differences) = (new Gallery(), new Gallery());
        for (var problem = 0; problem < content.Results.Problems.Count; problem++)
        {
            var figures = AttainmentFigures.Of(content, problem);
            WriteFigure(files, figures?.Surfaces(), surfaces);
            WriteFigure(files, figures?.Differences(), differences);
        }

        return (surfaces, differences);
    }

    private static Gallery WriteFigures(ReportFiles files, IEnumerable<Figure?> figures)
    {
        var gallery = new Gallery();
        foreach (var figure in figures)
            WriteFigure(files, figure, gallery);
        return gallery;
    }

    private static void WriteFigure(ReportFiles files, Figure? figure, Gallery gallery)
    {
        if (figure is null)
            return;
        var svg = figure.Svg.ToString();
        gallery.Add(figure, svg, files.Write("figures", figure.Name, "svg", svg));
    }
}
