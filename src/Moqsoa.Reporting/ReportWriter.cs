using Moqsoa.Reporting.Analysis;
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

        files.RemoveStale();
        return new ReportDigest(
            Words.OneLine(Headline.Of(findings.Boards) ?? $"{findings.Size}."),
            [.. findings.Boards.Select(board => ScoreTable.Brief(board).ToDigest())],
            findings.Warnings);
    }
}
