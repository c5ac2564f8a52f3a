using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Figures;

/// <summary>Points that are drawn in one colour and size.</summary>
internal sealed record PointLayer(PointSet Points, string Color, double Size);

/// <summary>
/// Draws objective vectors in one panel: as a scatter plot for two or three objectives, and as parallel coordinates
/// for more.
/// </summary>
internal static class FrontPanel
{
    /// <summary>A grid whose panels suit the number of objectives, and are larger if there are few of them.</summary>
    public static PanelGrid NewGrid(int panels, int objectives)
    {
        if (objectives is 2 or 3)
        {
            var scale = panels switch { 1 => 1.8, 2 => 1.45, 3 => 1.2, _ => 1 };
            var height = objectives == 2 ? 215 : 245;
            return new PanelGrid(panels, maxColumns: 4, Math.Round(240 * scale), Math.Round(height * scale));
        }

        var width = Math.Max(panels == 1 ? 560 : 320, 40 + 44 * objectives);
        return new PanelGrid(panels, maxColumns: objectives > 6 ? 2 : 3, width, panels == 1 ? 320 : 215);
    }

    /// <summary>The axes span the layers, and also the points <paramref name="inView"/>, which are not drawn.</summary>
    public static Markup Draw(
        PanelGrid grid, string title, ProblemInfo problem, PointLayer[] layers, PointSet? inView = null)
    {
        var objectives = problem.Objectives;
        var ranges = new ValueRange[objectives.Count];
        var axes = new PlotAxis[objectives.Count];
        for (var m = 0; m < axes.Length; m++)
        {
            ranges[m] = new ValueRange().Include(inView, m);
            foreach (var layer in layers)
                ranges[m].Include(layer.Points, m);
            axes[m] = ObjectiveAxis(grid, problem, m, ranges[m], layers[0].Points);
        }

        return axes.Length switch
        {
            2 => DrawScatter2D(new Plot2D(grid, title, axes[0], axes[1]), layers),
            3 => DrawScatter3D(grid, title, axes, layers),
            _ => DrawParallelCoordinates(grid, title, axes, ranges, layers),
        };
    }

    /// <summary>An axis that holds a range. On a user's own problem, the front decides if it is logarithmic.</summary>
    public static PlotAxis ObjectiveAxis(
        PanelGrid grid, ProblemInfo problem, int objective, ValueRange range, PointSet front)
    {
        var isLarge = grid.PanelWidth > 300;
        var ticks = (problem.Objectives.Count == 2 ? 4 : 3) + (isLarge ? 2 : 0);
        var label = TextFormat.WithUnit(problem.Objectives[objective].Name, problem.Objectives[objective].Unit);
        var isLog = !problem.IsBenchmark && SpansDecades(front, objective);
        return new PlotAxis(label, range, ticks, logFrom: isLog ? 100 : double.PositiveInfinity);
    }

    /// <summary>A grey panel that gives the reason why there is no front to draw.</summary>
    public static Markup DrawEmpty(PanelGrid grid, string title, string reason)
    {
        var width = grid.PanelWidth - 40;
        var height = grid.PanelHeight - Plot2D.TopMargin - Plot2D.BottomMargin;
        return NewPanel(grid, title)
            .Add($"<rect x='20' y='{Plot2D.TopMargin}' width='{width}' height='{height}' fill='#f6f8fa'/>")
            .Text(grid.PanelWidth / 2, grid.PanelHeight / 2, reason);
    }

    public static Markup DrawScatter2D(Plot2D plot, PointLayer[] layers)
    {
        foreach (var layer in layers)
        {
            var path = new Markup();
            for (var i = 0; i < layer.Points.Count; i++)
                path.Dot(plot.X(layer.Points[i][0]), plot.Y(layer.Points[i][1]));
            plot.Markup.Dots(path, layer.Color, layer.Size);
        }

        return plot.Markup;
    }

    /// <summary>
    /// Whether the median would lie in the first tenth of a linear axis, and not in the last quarter of a logarithmic
    /// one. An objective that merely comes close to 0 has a large ratio too, but a logarithm would bend its front.
    /// </summary>
    private static bool SpansDecades(PointSet front, int objective)
    {
        double[] values = [.. Enumerable.Range(0, front.Count).Select(i => front[i][objective]).Order()];
        if (values is not [> 0 and var low, .., var high])
            return false;
        var median = values[(values.Length - 1) / 2];
        return median - low < 0.1 * (high - low) && Math.Log(median / low) < 0.75 * Math.Log(high / low);
    }

    private static Markup NewPanel(PanelGrid grid, string title) =>
        new Markup().Title(grid.PanelWidth / 2, grid.PanelWidth - 20, title);

    private static Markup DrawScatter3D(PanelGrid grid, string title, PlotAxis[] axes, PointLayer[] layers)
    {
        var plot = new Plot3D(axes, edgeLength: Math.Round(0.57 * grid.PanelWidth - 12));
        foreach (var layer in layers)
            plot.DrawDots(layer.Points, layer.Color, layer.Size);
        return NewPanel(grid, title).Add($"{plot.CenteredAt(grid.PanelWidth / 2 + 8, grid.PanelHeight / 2 + 2)}");
    }

    private static Markup DrawParallelCoordinates(
        PanelGrid grid, string title, PlotAxis[] axes, ValueRange[] ranges, PointLayer[] layers)
    {
        const double SideMargin = 34;
        var top = Plot2D.TopMargin + 12;
        var bottom = grid.PanelHeight - Plot2D.BottomMargin;
        var axisGap = (grid.PanelWidth - 2 * SideMargin) / (axes.Length - 1);
        var panel = NewPanel(grid, title);
        foreach (var layer in layers)
        {
            var isSingle = layer.Points.Count == 1;
            panel.Add($"<g fill='none' stroke='{layer.Color}' ")
                .Add($"stroke-width='{(isSingle ? 2.4 : 0.8)}' stroke-opacity='{(isSingle ? 1 : 0.5)}'>");
            for (var i = 0; i < layer.Points.Count; i++)
            {
                panel.Raw("<path d='M");
                for (var m = 0; m < axes.Length; m++)
                {
                    var y = bottom - axes[m].PositionOf(layer.Points[i][m]) * (bottom - top);
                    panel.Add($" {SideMargin + m * axisGap} {y}");
                }

                panel.Raw("'/>");
            }

            panel.Raw("</g>\n");
        }

        var maxLabelLength = (int)(Math.Min(axisGap, 2 * SideMargin + 8) / 6.2);
        for (var m = 0; m < axes.Length; m++)
        {
            var x = SideMargin + m * axisGap;
            panel.Line(new Markup().Add($"M{x} {top}V{bottom}"), PlotStyle.FrameColor, 0.8)
                .Text(x, bottom + 29, PlotText.Shorten(axes[m].Label, maxLabelLength))
                .Raw("<g font-size='10'>")
                .Text(x, top - 4, EndLabel(ranges[m].High, axes[m], ranges[m]))
                .Text(x, bottom + 13, EndLabel(ranges[m].Low, axes[m], ranges[m]))
                .Raw("</g>");
        }

        return panel;
    }

    /// <summary>The number at one end of an axis. On a linear axis, one that is tiny beside the range is "0".</summary>
    private static string EndLabel(double value, PlotAxis axis, ValueRange range) =>
        !axis.IsLog && Math.Abs(value) < 0.005 * (range.High - range.Low) ? "0" : TextFormat.Rounded(value, 3);
}
