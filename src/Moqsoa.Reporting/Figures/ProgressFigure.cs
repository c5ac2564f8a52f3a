using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Figures;

/// <summary>
/// The hypervolume of costly runs against their evaluations, finished or not. A curve that has levelled off shows that
/// more evaluations would bring little.
/// </summary>
internal static class ProgressFigure
{
    private const double LineWidth = 1.8;

    /// <summary>Null unless a costly run on the problem has found a feasible design.</summary>
    public static Figure? Of(StudyResults results, ProblemResults problem)
    {
        var info = problem.Info;
        var runs = ShownRuns(results, problem);
        var curves = HypervolumeCurve.Of(runs.ConvertAll(run => run.History), info.Objectives.Count);
        if (curves is [] or [[], ..])
            return null;

        var grid = new PanelGrid(1, maxColumns: 1, 620, 300);
        grid.AddLegend([.. runs.Select((run, style) => PlotStyle.SeriesEntry(run.Label, style, LineWidth))]);
        var highest = curves.Max(curve => curve[^1].Hypervolume);
        var plot = new Plot2D(
            grid,
            info.Name,
            new PlotAxis("evaluations", new ValueRange().Include(0, info.Evaluations)),
            new PlotAxis("hypervolume", new ValueRange().Include(0, highest)));
        for (var style = 0; style < runs.Count; style++)
            Draw(plot, curves[style], runs[style].Label, style);
        grid.Add(plot.Markup);

        var subject = runs.Count > 1 ? $"{runs[0].Label} has" : "It has";
        var caption = $"{info.Name}: the hypervolume of all designs evaluated so far, scaled by the best front. "
            + $"{subject} {HypervolumeCurve.Describe(curves[0])}.";
        if (info.Objectives.Count > HypervolumeCurve.MaxExactObjectives)
            caption += " The values are estimates.";
        if (problem.Runs.Sum(all => all.Count) > runs.Count && runs.Count == PlotStyle.ColorCount)
            caption += $" Only {runs.Count} runs are shown.";
        return grid.ToFigure($"progress-{FileNames.Of(info.Name)}", info.Name, caption);
    }

    /// <summary>Unfinished runs come first, and then the first runs of each algorithm.</summary>
    private static List<ShownRun> ShownRuns(StudyResults results, ProblemResults problem)
    {
        var candidates =
            from algorithm in results.Manifest.Algorithms.Index()
            from run in problem.Runs[algorithm.Index]
            where run.SoFar is not null || run.State == RunState.Done
            orderby run.SoFar is null, run.Run
            select (Algorithm: algorithm.Item, Run: run);
        var shown = new List<ShownRun>();
        foreach (var (algorithm, run) in candidates.TakeWhile(_ => shown.Count < PlotStyle.ColorCount))
        {
            var key = new RunKey(problem.Info.Name, algorithm.Name, run.Run);
            if ((run.SoFar ?? PaidEvaluations.Read(results.Folder, key, problem.Info, algorithm)) is not { } history)
                continue;
            var label = algorithm.Name + (results.Manifest.Runs > 1 ? $", run {TextFormat.Whole(run.Run)}" : "");
            shown.Add(new ShownRun(run.SoFar is null ? label : $"{label} (partial)", history));
        }

        return shown;
    }

    private static void Draw(Plot2D plot, HypervolumeAt[] curve, string label, int style)
    {
        var path = new Markup();
        foreach (var (index, point) in curve.Index())
            path.Add($"{(index == 0 ? "M" : "L")}{plot.X(point.Evaluations)} {plot.Y(point.Hypervolume)}");
        plot.Markup
            .Add($"<g><title>{label}</title>")
            .Line(path, PlotStyle.Color(style), LineWidth)
            .Symbol(plot.X(curve[^1].Evaluations), plot.Y(curve[^1].Hypervolume), style)
            .Raw("</g>\n");
    }

    /// <summary>A run that is drawn, with its entry in the legend.</summary>
    private sealed record ShownRun(string Label, FrontHistory History);
}
