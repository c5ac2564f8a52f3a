using System.Globalization;
using System.Text;
using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Content;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Reporting.Tables;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Reporting.Page;

/// <summary>The page's section "Settings": the settings and versions needed to repeat a study.</summary>
internal static class SettingsSection
{
    public static Markup Of(ReportContent content)
    {
        var manifest = content.Manifest;
        var html = new Markup()
            .Add($"<p>Made by Moqsoa {manifest.Version} ")
            .Add($"with seed {manifest.Seed.ToString(CultureInfo.InvariantCulture)} ")
            .Add($"and {TextFormat.Count(manifest.Runs, "run")} of each algorithm on each problem. ")
            .Raw("To repeat the study, run <code>moqsoa run study.yaml --out again</code> ")
            .Raw("in the results folder.</p>\n");

        var studyPath = content.Results.Folder.Study;
        if (File.Exists(studyPath))
        {
            var study = new Markup().Add($"<pre>{Encoding.UTF8.GetString(SharedFile.ReadAllBytes(studyPath))}</pre>");
            html.Add($"{Html.Collapsed("study.yaml, with every default filled in", study)}");
        }

        return html.Add($"{Html.Stacked(Tables(content.Results).FindAll(table => table.Rows.Count > 0))}");
    }

    private static List<ReportTable> Tables(StudyResults results) =>
    [
        TextTable(
            "Problems",
            [
                "problem", "variables", "objectives", "constraints", "evaluations", "reference front",
                "its range, best to worst",
            ],
            results.Problems.Select(ProblemRow)),
        TextTable(
            "Algorithms",
            ["algorithm", "settings"],
            results.Manifest.Algorithms.Select(algorithm => new[] { algorithm.Name, algorithm.Settings })),
        TextTable(
            "Metrics",
            ["metric", "settings"],
            results.Manifest.Metrics.Select(metric => new[] { metric.Name, metric.Settings })),
        TextTable(
            "Plugins",
            ["plugin", "version", "hash"],
            results.Manifest.Plugins.Select(plugin => new[] { plugin.Name, plugin.Version, plugin.Hash })),
    ];

    /// <summary>A table whose columns are all laid out as names rather than as numbers.</summary>
    private static ReportTable TextTable(string title, string[] header, IEnumerable<string[]> rows)
    {
        var cells = rows.Select(row => Array.ConvertAll(row, text => new Cell(text.TrimEnd())));
        return new ReportTable("", title, header, [.. cells]) { NameColumns = header.Length };
    }

    private static string[] ProblemRow(ProblemResults problem)
    {
        var info = problem.Info;
        var hasReference = problem.Best.Count > 0;
        return
        [
            info.Name,
            TextFormat.Whole(info.Variables.Count),
            TextFormat.Whole(info.Objectives.Count),
            TextFormat.Whole(info.Constraints.Count),
            TextFormat.Whole(info.Evaluations),
            hasReference ? ReferenceNotes.Name(info.Reference) : "none",
            hasReference ? ReferenceRanges(problem) : "",
        ];
    }

    /// <summary>Such as "f1 0 to 1; f2 0 to 1".</summary>
    private static string ReferenceRanges(ProblemResults problem)
    {
        var ranges = problem.Info.Objectives.Select((objective, m) =>
            $"{objective.Name} {TextFormat.Rounded(problem.Best[m], 4)} to {TextFormat.Rounded(problem.Worst[m], 4)}");
        return (problem.Info.PublishedRange is null ? "" : "published: ") + string.Join("; ", ranges);
    }
}
