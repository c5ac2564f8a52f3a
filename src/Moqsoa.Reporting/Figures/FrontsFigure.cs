using Moqsoa.Reporting.Analysis;
using Moqsoa.Reporting.Figures.Drawing;
using Moqsoa.Reporting.Statistics;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Figures;

/// <summary>The front of each algorithm's median run over the reference front, in one panel each.</summary>
internal static class FrontsFigure
{
    private const int MostPanels = 48;
    private const int MostPoints = 1000;
    private const double ReferenceSize = 2.2;
    private const double PointSize = 4;

    /// <summary>Null for a problem with one objective.</summary>
    public static Figure? Of(Findings findings, int problemIndex)
    {
        var (results, board) = (findings.Results, findings.Boards.FirstOrDefault());
        var (problem, row) = (results.Problems[problemIndex], board?.Rows[problemIndex]);
        var (info, objectives) = (problem.Info, problem.Info.Objectives.Count);
        if (objectives < 2)
            return null;

        var shown = findings.BestOn(problemIndex, MostPanels);
        var sheet = FrontPanel.NewSheet(shown.Length, objectives);
        var referenceName = Yardstick.Name(info.Reference);
        var reference = ReferenceLayer(results.Folder, info);
        var found = Ink.DotEntry(results.Manifest.Runs > 1 && board is not null ? "median run" : "found", Ink.Color(0), PointSize + 1);
        sheet.Legend(reference is [] ? [found] : [found, Ink.DotEntry(referenceName, Ink.Reference, PointSize + 1)]);

        var isThinned = false;
        foreach (var a in shown)
        {
            var name = results.Manifest.Algorithms[a].Name;
            if (MedianRun(problem.Runs[a], row?.Samples[a], board?.Metric.HigherIsBetter ?? false) is not { Solutions: > 0 } run)
            {
                sheet.Add(FrontPanel.Empty(sheet, name, problem.Runs[a].Any(run => run.State == RunState.Done) ? "no feasible solution" : "no finished run"));
                continue;
            }

            var front = FrontFiles.Read(results.Folder.Front(new RunKey(info.Name, name, run.Run)), info, objectives);
            isThinned |= front.Count > MostPoints;
            var panel = FrontPanel.Draw(sheet, name, info, [.. reference, new Layer(Thinning.Thin(front, MostPoints), Ink.Color(0), PointSize)]);
            sheet.Add(new Markup().Add($"<title>{name}: run {run.Run}, {Words.Count(front.Count, "solution")}</title>{panel}"));
        }

        var which = results.Manifest.Runs == 1 ? "run" : board is null ? "first finished run" : $"median run by {board.Metric.Name}";
        return sheet.Finish(
            $"fronts-{FileNames.Of(info.Name)}",
            info.Name,
            $"{info.Name}: the front of {(shown.Length > 1 ? "each algorithm's" : "the")} {which}{(reference is [] ? "" : $", over the {referenceName}")}."
            + (shown.Length > 1 ? " Each panel has its own scales." : "")
            + (shown.Length < problem.Runs.Count ? $" Only the best {shown.Length} algorithms are shown." : "")
            + (isThinned ? $" Fronts are thinned to {Words.Whole(MostPoints)} points." : ""));
    }

    /// <summary>The worse of the two middle runs if their number is even, and the first finished one if none has a score.</summary>
    public static RunResult? MedianRun(IReadOnlyList<RunResult> runs, Sample? sample, bool higherIsBetter)
    {
        if (sample is null || sample.Tested.Length == 0)
            return runs.FirstOrDefault(run => run.Solutions > 0);

        // NaN sorts first, so the runs without a score come before all others.
        var order = Ranks.Order(runs.Count, (a, b) => higherIsBetter ? (-sample.ByRun[a]).CompareTo(-sample.ByRun[b]) : sample.ByRun[a].CompareTo(sample.ByRun[b]));
        return runs[order[runs.Count - sample.Tested.Length + sample.Tested.Length / 2]];
    }

    private static Layer[] ReferenceLayer(ResultsFolder folder, ProblemInfo problem)
    {
        if (!File.Exists(folder.Reference(problem.Name)))
            return [];
        var points = FrontFiles.Read(folder.Reference(problem.Name), problem, problem.Objectives.Count);
        return [new Layer(Thinning.Thin(points, points.Dimension switch { 2 => 300, 3 => 600, _ => 120 }), Ink.Reference, ReferenceSize)];
    }
}
