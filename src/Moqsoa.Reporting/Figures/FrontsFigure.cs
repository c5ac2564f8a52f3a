using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Content;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Figures;

/// <summary>The front of each algorithm's median run over the reference front, in one panel per algorithm.</summary>
internal static class FrontsFigure
{
    private const int MaxPanels = 48;
    private const int MaxPoints = 1000;
    private const double PointSize = 4;

    /// <summary>Null for a problem with one objective.</summary>
    public static Figure? Of(ReportContent content, int problemIndex)
    {
        var problem = content.Results.Problems[problemIndex];
        var info = problem.Info;
        if (info.Objectives.Count < 2)
            return null;

        var shown = content.BestAlgorithms(problemIndex, MaxPanels);
        var reference = ShownFronts.ReadReference(content.Results.Folder, info);
        var fronts = new RunFront?[shown.Length];
        for (var i = 0; i < shown.Length; i++)
            fronts[i] = ReadMedianFront(content, problemIndex, shown[i]);

        var grid = FrontPanel.NewGrid(shown.Length, info.Objectives.Count);
        grid.AddLegend(Legend(content, info, reference is not null));
        var commonView = ShownFronts.CommonView(reference?.Points, [.. fronts.Select(front => front?.Points)]);
        for (var i = 0; i < shown.Length; i++)
        {
            var name = content.Manifest.Algorithms[shown[i]].Name;
            grid.Add(fronts[i] is { } front
                ? DrawFront(grid, name, info, front, reference, commonView)
                : FrontPanel.DrawEmpty(grid, name, ReasonForNone(problem.Runs[shown[i]])));
        }

        var caption = Caption(content, problem, fronts, reference is not null);
        return grid.ToFigure($"fronts-{FileNames.Of(info.Name)}", info.Name, caption);
    }

    /// <summary>The front of an algorithm's median run by the first metric, or null if there is none.</summary>
    private static RunFront? ReadMedianFront(ReportContent content, int problemIndex, int algorithm)
    {
        var problem = content.Results.Problems[problemIndex];
        var comparison = content.Comparisons.FirstOrDefault();
        var sample = comparison?.Rows[problemIndex].Samples[algorithm];
        var run = MedianRun(problem.Runs[algorithm], sample, comparison?.Metric.HigherIsBetter ?? false);
        if (run is not { Solutions: > 0 })
            return null;

        return new RunFront(run.Run, problem.Info.Flip(ShownFronts.Read(content, problem, algorithm, run)));
    }

    /// <summary>
    /// The run with the median score, or the worse of the two middle ones. If no run has a score, it is the first run
    /// that found a solution.
    /// </summary>
    private static RunResult? MedianRun(IReadOnlyList<RunResult> runs, Sample? sample, bool higherIsBetter)
    {
        if (sample is null || sample.TestValues.Length == 0)
            return runs.FirstOrDefault(run => run.Solutions > 0);

        // NaN sorts first, so the runs without a score come first, followed by the others from best to worst.
        var sign = higherIsBetter ? -1 : 1;
        var order = Ranks.Order(runs.Count, (a, b) => (sign * sample.ByRun[a]).CompareTo(sign * sample.ByRun[b]));
        var runsWithoutScore = runs.Count - sample.TestValues.Length;
        return runs[order[runsWithoutScore + sample.TestValues.Length / 2]];
    }

    /// <summary>The median run may have found nothing feasible although other runs did.</summary>
    private static string ReasonForNone(IReadOnlyList<RunResult> runs) =>
        runs.Any(run => run.Solutions > 0) ? "median run: no feasible solution" : ShownFronts.ReasonForNone(runs);

    private static Markup DrawFront(
        PanelGrid grid, string name, ProblemInfo problem, RunFront front, PointLayer? reference, PointSet? commonView)
    {
        var found = new PointLayer(FarthestPointSampling.Thin(front.Points, MaxPoints), PlotStyle.Color(0), PointSize);
        var panel = FrontPanel.Draw(grid, name, problem, reference is null ? [found] : [reference, found], commonView);
        var solutions = TextFormat.Count(front.Points.Count, "solution");
        return new Markup().Add($"<title>{name}: run {front.Run}, {solutions}</title>{panel}");
    }

    private static LegendEntry[] Legend(ReportContent content, ProblemInfo problem, bool hasReference)
    {
        const double DotSize = PointSize + 1;
        var label = content.Manifest.Runs > 1 && content.Comparisons.Count > 0 ? "median run" : "found";
        var found = PlotStyle.DotEntry(label, PlotStyle.Color(0), DotSize);
        if (!hasReference)
            return [found];
        return [found, PlotStyle.DotEntry(ReferenceNotes.Name(problem.Reference), PlotStyle.ReferenceColor, DotSize)];
    }

    private static string Caption(ReportContent content, ProblemResults problem, RunFront?[] fronts, bool hasReference)
    {
        var whose = fronts.Length > 1 ? "each algorithm's" : "the";
        var background = hasReference ? $", over the {ReferenceNotes.Name(problem.Info.Reference)}" : "";
        var caption = $"{problem.Info.Name}: the front of {whose} {DescribeShownRun(content)}{background}.";
        if (fronts.Length > 1)
            caption += " Mind the scales: a panel widens to hold all its points.";
        if (fronts.Length < problem.Runs.Count)
            caption += $" Only the best {fronts.Length} algorithms are shown.";
        if (Array.Exists(fronts, front => front?.Points.Count > MaxPoints))
            caption += $" Fronts are thinned to {TextFormat.Whole(MaxPoints)} points.";
        if (problem.Penalties.Found.Count > 0)
            caption += " Points that carry a penalty are left out.";
        return caption;
    }

    private static string DescribeShownRun(ReportContent content)
    {
        if (content.Manifest.Runs == 1)
            return "run";
        return content.Comparisons is [var first, ..] ? $"median run by {first.Metric.Name}" : "first finished run";
    }

    /// <summary>The objective vectors that one run found, and the number of that run.</summary>
    private sealed record RunFront(int Run, PointSet Points);
}
