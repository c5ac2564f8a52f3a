using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Statistics;
using Moqsoa.Reporting.Content;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Reporting.Tables;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Figures;

/// <summary>Tukey's box plots of the final scores on one problem, in one panel per metric.</summary>
internal static class BoxFigure
{
    private const double RowHeight = 22;
    private const double MaxFigureWidth = 1200;
    private const int MaxRows = 100;
    private const int MinRunsForBox = 5;

    /// <summary>Null unless some algorithm has two or more scores.</summary>
    public static Figure? Of(ReportContent content, int problemIndex)
    {
        var comparisons = content.Comparisons;
        var samplesByMetric = comparisons.ConvertAll(comparison => comparison.Rows[problemIndex].Samples);
        if (!samplesByMetric.Exists(samples => Array.Exists(samples, sample => sample.Scores.Length > 1)))
            return null;

        var problem = content.Manifest.Problems[problemIndex];
        var algorithms = content.Manifest.Algorithms;
        var shown = content.BestAlgorithms(problemIndex, MaxRows);
        var labelsByMetric = samplesByMetric.ConvertAll(
            samples => Array.ConvertAll(shown, a => Label(algorithms[a].Name, samples[a])));
        var labelWidth = 16 + PlotText.MaxWidth(labelsByMetric.SelectMany(labels => labels));
        var grid = NewGrid(comparisons.Count, shown.Length, labelWidth);

        for (var metric = 0; metric < comparisons.Count; metric++)
        {
            var samples = samplesByMetric[metric];
            var plot = new Plot2D(grid, problem.Name, ScoreAxis(comparisons[metric], samples, shown), null, labelWidth);
            for (var row = 0; row < shown.Length; row++)
            {
                var y = Plot2D.TopMargin + 4 + (row + 0.5) * RowHeight;
                var color = PlotStyle.Color(algorithms.Count <= PlotStyle.ColorCount ? shown[row] : 0);
                plot.Markup
                    .Text(plot.Left - 7, y + 4, labelsByMetric[metric][row], "end")
                    .Line(new Markup().Add($"M{plot.Left} {y}H{plot.Right}"), PlotStyle.GridColor, 0.7);
                DrawBox(plot, y, samples[shown[row]], color);
            }

            grid.Add(plot.Markup);
        }

        var caption = $"{problem.Name}: the final scores. "
            + "A box spans the middle half of the runs, with a line at the median; "
            + "whiskers reach to the last run within 1.5 box lengths, and dots are the rest. "
            + $"With fewer than {MinRunsForBox} runs, each is a dot.";
        if (shown.Length < algorithms.Count)
            caption += $" Only the best {shown.Length} algorithms are shown.";
        return grid.ToFigure($"boxes-{FileNames.Of(problem.Name)}", problem.Name, caption);
    }

    private static PanelGrid NewGrid(int panels, int rows, double labelWidth)
    {
        var width = Math.Round(labelWidth + (panels > 2 ? 250 : 320));
        var height = Plot2D.TopMargin + Plot2D.BottomMargin + 8 + RowHeight * rows;
        return new PanelGrid(panels, maxColumns: Math.Max(1, (int)(MaxFigureWidth / width)), width, height);
    }

    private static PlotAxis ScoreAxis(MetricComparison comparison, Sample[] samples, int[] shown)
    {
        var range = new ValueRange();
        foreach (var a in shown)
            range.Include(samples[a].Scores);
        var logFrom = comparison.Metric.HigherIsBetter ? double.PositiveInfinity : 10;
        return new PlotAxis($"{comparison.Metric.Name} ({comparison.Direction})", range, ticks: 4, logFrom);
    }

    /// <summary>An algorithm's name, followed by a remark such as "[infeasible]" if some runs have no score.</summary>
    private static string Label(string name, Sample sample)
    {
        var cell = ScoreTable.CellOf(sample);
        var remark = sample.Scores.Length == 0 ? cell.Text : cell.Remark;
        return PlotText.Shorten(name) + (remark is null ? "" : $" [{remark}]");
    }

    private static void DrawBox(Plot2D plot, double y, Sample sample, string color)
    {
        var hasBox = sample.Scores.Length >= MinRunsForBox;
        var (lowerQuartile, upperQuartile) = (sample.Quantile(0.25), sample.Quantile(0.75));
        var (lowerFence, upperFence) = (lowerQuartile - 1.5 * sample.Iqr, upperQuartile + 1.5 * sample.Iqr);
        var whiskers = new ValueRange().Include(lowerQuartile, upperQuartile);
        var dots = new Markup();
        foreach (var score in sample.Scores)
        {
            if (hasBox && score >= lowerFence && score <= upperFence)
                whiskers.Include(score);
            else
                dots.Dot(plot.X(score), y);
        }

        plot.Markup.Dots(dots, color, hasBox ? 3.5 : 5);
        if (!hasBox)
            return;

        var (left, right) = (plot.X(lowerQuartile), plot.X(upperQuartile));
        var (low, high) = (plot.X(whiskers.Low), plot.X(whiskers.High));
        var whiskerPath = new Markup()
            .Add($"M{low} {y - 3.5}v7M{low} {y}H{left}")
            .Add($"M{right} {y}H{high}M{high} {y - 3.5}v7");
        var medianPath = new Markup().Add($"M{plot.X(sample.Median)} {y - 7}v14");
        plot.Markup
            .Line(whiskerPath, color)
            .Add($"<path d='M{left} {y - 7}H{right}v14H{left}Z' fill='{color}' fill-opacity='0.3' stroke='{color}'/>")
            .Line(medianPath, PlotStyle.TextColor, 1.5);
    }
}
