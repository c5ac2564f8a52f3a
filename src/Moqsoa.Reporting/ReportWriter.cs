using Moqsoa.Reporting.Figures;
using Moqsoa.Reporting.Figures.Drawing;
using Moqsoa.Reporting.Page;
using Moqsoa.Reporting.Tables;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting;

/// <summary>Writes summary.csv, tables/, figures/ and report.html. The same results always give the same bytes.</summary>
internal static class ReportWriter
{
    public static ReportDigest Write(StudyResults results)
    {
        var findings = new Findings(results);
        var files = new ReportFiles(results.Folder);
        WholeFile.Write(results.Folder.Summary, SummaryCsv.Of(results.Manifest, findings.Boards));
        foreach (var table in findings.Tables)
        {
            files.Write("tables", table.Name, "md", MarkdownFormat.Of(table));
            files.Write("tables", table.Name, "tex", LatexFormat.Of(table));
        }

        Gallery Save(IEnumerable<Figure?> figures)
        {
            var gallery = new Gallery();
            foreach (var figure in figures.OfType<Figure>())
                gallery.Add(figure, files.Write("figures", figure.Name, "svg", figure.Svg.ToString()));
            return gallery;
        }

        Save(findings.TradeOffs.Select(TradeOffFigure.Of));
        var galleries = new Galleries(
            Save(results.Problems.Select((_, problem) => FrontsFigure.Of(findings, problem))),
            Save(results.Problems.Select((_, problem) => ConvergenceFigure.Of(findings, problem))),
            Save(results.Problems.Select((_, problem) => BoxFigure.Of(findings, problem))),
            Save(findings.Boards.Select(RankFigure.Of)));
        WholeFile.Write(results.Folder.Report, ReportPage.Of(findings, galleries));
        files.RemoveStale();
        return Highlights.Of(findings);
    }
}
