using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Figures;

/// <summary>The share of one metric's targets that each algorithm has reached, against the evaluations.</summary>
internal static class TargetsFigure
{
    private const int MaxSymbolsPerLine = 8;
    private const double LineWidth = 1.6;
    private const double GreyLineWidth = 0.8;

    /// <summary>Null if there are no scores at snapshots.</summary>
    public static Figure? Of(StudyResults results, int metric)
    {
        if (TargetProfile.Of(results, metric) is not { } profile)
            return null;

        // If there are enough colours, an algorithm has the same one in every figure.
        var algorithms = results.Manifest.Algorithms;
        var hasColorForEach = algorithms.Count <= PlotStyle.ColorCount;
        var curves = hasColorForEach ? profile.Curves : [.. profile.Curves.OrderByDescending(c => c.Shares[^1])];
        var named = curves.Take(PlotStyle.ColorCount).ToList();
        var others = curves[named.Count..];
        int StyleOf(TargetCurve curve) => hasColorForEach ? curve.Algorithm : named.IndexOf(curve);
        string NameOf(TargetCurve curve) => algorithms[curve.Algorithm].Name;

        var legend = named.ConvertAll(curve => PlotStyle.SeriesEntry(NameOf(curve), StyleOf(curve), LineWidth));
        if (others.Count > 0)
            legend.Add(PlotStyle.LineEntry($"{others.Count} more", PlotStyle.ReferenceColor, GreyLineWidth));
        var grid = new PanelGrid(1, maxColumns: 1, 780, 420);
        grid.AddLegend([.. legend]);

        var name = results.Manifest.Metrics[metric].Name;
        var plot = NewPlot(grid, name, profile);
        foreach (var curve in others)
            DrawCurve(plot, profile.Evaluations, curve, NameOf(curve), style: null);
        foreach (var curve in Enumerable.Reverse(named))
            DrawCurve(plot, profile.Evaluations, curve, NameOf(curve), StyleOf(curve));
        grid.Add(plot.Markup);
        return grid.ToFigure($"targets-{FileNames.Of(name)}", name, Caption(results, name, profile));
    }

    private static Plot2D NewPlot(PanelGrid grid, string metric, TargetProfile profile)
    {
        var evaluations = new ValueRange().Include(profile.Evaluations[0], profile.Evaluations[^1]);
        var shares = new ValueRange().Include(0, profile.Curves.Max(curve => curve.Shares[^1]));
        return new Plot2D(
            grid,
            $"{metric} on {TextFormat.Count(profile.Problems.Count, "problem")}",
            new PlotAxis("evaluations", evaluations, ticks: 7, logFrom: 9),
            new PlotAxis("share of targets reached", shares));
    }

    /// <summary>Draws steps, as nothing is known between two snapshots. A curve without a style is grey.</summary>
    private static void DrawCurve(Plot2D plot, long[] evaluations, TargetCurve curve, string name, int? style)
    {
        var path = new Markup();
        var symbols = new Markup();
        var symbolStride = (evaluations.Length + MaxSymbolsPerLine - 1) / MaxSymbolsPerLine;
        for (var i = 0; i < evaluations.Length; i++)
        {
            var (x, y) = (plot.X(evaluations[i]), plot.Y(curve.Shares[i]));
            if (i == 0)
                path.Add($"M{x} {y}");
            else
                path.Add($"H{x}V{y}");
            if (style is { } series && (i + series) % symbolStride == 0)
                symbols.Symbol(x, y, series);
        }

        var color = style is null ? PlotStyle.ReferenceColor : PlotStyle.Color(style.Value);
        plot.Markup
            .Add($"<g><title>{name}</title>")
            .Line(path.Add($"H{plot.Right}"), color, style is null ? GreyLineWidth : LineWidth)
            .Add($"{symbols}</g>\n");
    }

    private static string Caption(StudyResults results, string metric, TargetProfile profile)
    {
        var caption = $"The share of the targets for {metric} that an algorithm has reached, over all its runs and "
            + $"problems. Each problem has {TargetProfile.TargetCount} targets between the worst and the best score "
            + "that these runs had at any snapshot or at the end. Their distances from the best fall evenly on a "
            + "logarithmic scale, from that whole range to 0.01% of it.";
        if (profile.Problems.DistinctBy(problem => problem.Info.Evaluations).Count() > 1)
            caption += " Budgets differ: a problem whose budget has ended keeps the targets reached by then.";
        if (profile.Curves.Count > PlotStyle.ColorCount)
            caption += $" The {PlotStyle.ColorCount} algorithms that reach the most are named, in that order.";
        if (results.Manifest.Algorithms.Any(algorithm => algorithm.ImportedRuns is not null))
            caption += " Imported fronts have no snapshots, and are left out.";
        var leftOut = results.Problems.Except(profile.Problems).Select(problem => problem.Info.Name).ToList();
        if (leftOut.Count > 0)
            caption += $" Left out for lack of runs or scores: {TextFormat.List(leftOut)}.";
        return caption;
    }
}
