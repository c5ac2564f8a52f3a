using Moqsoa.Analysis.Text;

namespace Moqsoa.Reporting.Drawing;

/// <summary>
/// A three-dimensional scatter plot in parallel projection. Positions are in the unit cube. Every SVG element also
/// stores its positions in <c>data-xyz</c>, in thousandths of an edge from the centre, so that the report's script can
/// rotate the plot.
/// </summary>
internal sealed class Plot3D
{
    // The view is well off the diagonal. From there, a front with f1 = f2, such as DTLZ5's, would look like a line.
    private const double Azimuth = 0.46;
    private const double Elevation = 0.42;

    private readonly PlotAxis[] axes;
    private readonly double edgeLength;
    private readonly Markup content = new();

    /// <summary>Draws the empty plot, as a cube whose edges are <paramref name="edgeLength"/> pixels long.</summary>
    public Plot3D(PlotAxis[] axes, double edgeLength)
    {
        this.axes = axes;
        this.edgeLength = edgeLength;
        DrawGrid();
        DrawOutline();
        DrawLabels(axes[0], tickPosition: x => [x, 1.15, -0.03], namePosition: [0.62, 1.36, -0.1]);
        DrawLabels(axes[1], tickPosition: y => [1.16, y, -0.05], namePosition: [1.42, 0.55, -0.1]);
        DrawLabels(axes[2], tickPosition: z => [1.06, -0.12, z], namePosition: [1, -0.02, 1.17]);
    }

    public void DrawDots(PointSet points, string color, double size)
    {
        var path = new Markup();
        var xyz = new Markup();
        for (var i = 0; i < points.Count; i++)
        {
            var point = points[i];
            var (x, y) = Project(
                [axes[0].PositionOf(point[0]), axes[1].PositionOf(point[1]), axes[2].PositionOf(point[2])], xyz);
            path.Dot(x, y);
        }

        content.Dots(path, color, size, new Markup().Add($" data-draw='dots' data-xyz='{xyz}'"));
    }

    public Markup CenteredAt(double x, double y) => new Markup()
        .Add($"<g class='cube' transform='translate({x} {y})' data-edge='{edgeLength}' ")
        .Add($"data-azimuth='{TextFormat.Rounded(Azimuth)}' data-elevation='{TextFormat.Rounded(Elevation)}'>\n")
        .Add($"{content}</g>\n");

    /// <summary>The point with the given coordinates along one axis and along the two that follow it.</summary>
    private static double[] PointAt(int axis, double along, double next, double last)
    {
        var point = new double[3];
        point[axis] = along;
        point[(axis + 1) % 3] = next;
        point[(axis + 2) % 3] = last;
        return point;
    }

    /// <summary>Draws the three axes, and from each tick a line across the two back walls that meet there.</summary>
    private void DrawGrid()
    {
        var ends = new List<double[]>();
        for (var m = 0; m < 3; m++)
        {
            foreach (var tick in axes[m].Ticks)
            {
                var onAxis = PointAt(m, tick.Position, 0, 0);
                ends.AddRange(PointAt(m, tick.Position, 1, 0), onAxis);
                ends.AddRange(onAxis, PointAt(m, tick.Position, 0, 1));
            }

            ends.AddRange(PointAt(m, 0, 0, 0), PointAt(m, 1, 0, 0));
        }

        DrawSegments(ends, PlotStyle.GridColor);
    }

    /// <summary>Draws the hexagon that surrounds the three back walls.</summary>
    private void DrawOutline()
    {
        double[][] corners = [[1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1], [1, 0, 1]];
        var ends = new List<double[]>();
        for (var i = 0; i < corners.Length; i++)
            ends.AddRange(corners[i], corners[(i + 1) % corners.Length]);
        DrawSegments(ends, PlotStyle.FrameColor);
    }

    /// <summary>Draws a line from the first point to the second, from the third to the fourth, and so on.</summary>
    private void DrawSegments(List<double[]> ends, string color)
    {
        var path = new Markup();
        var xyz = new Markup();
        for (var i = 0; i < ends.Count; i++)
        {
            var (x, y) = Project(ends[i], xyz);
            path.Add($"{(i % 2 == 0 ? "M" : "L")}{x} {y}");
        }

        content.Add($"<path d='{path}' fill='none' stroke='{color}' stroke-width='0.8' ")
            .Add($"data-draw='segments' data-xyz='{xyz}'/>\n");
    }

    private void DrawLabels(PlotAxis axis, Func<double, double[]> tickPosition, double[] namePosition)
    {
        foreach (var tick in axis.Ticks)
            DrawLabel(tickPosition(tick.Position), tick.Label, PlotStyle.FontSize - 2);
        DrawLabel(namePosition, PlotText.Shorten(axis.Label, 16), PlotStyle.FontSize);
    }

    private void DrawLabel(double[] point, string text, double size)
    {
        var xyz = new Markup();
        var (x, y) = Project(point, xyz);
        content.Add($"<text x='{x}' y='{y}' dy='3.5' font-size='{size}' text-anchor='middle' ")
            .Add($"data-draw='label' data-xyz='{xyz}'>{text}</text>\n");
    }

    /// <summary>
    /// Converts a point of the unit cube to pixels from the centre of the plot, and appends its three coordinates to
    /// <paramref name="xyz"/>.
    /// </summary>
    private (double X, double Y) Project(ReadOnlySpan<double> point, Markup xyz)
    {
        var (x, y, z) = (point[0] - 0.5, point[1] - 0.5, point[2] - 0.5);
        xyz.Add($"{Math.Round(1000 * x)} {Math.Round(1000 * y)} {Math.Round(1000 * z)} ");
        var towardsViewer = x * Math.Cos(Azimuth) + y * Math.Sin(Azimuth);
        var right = y * Math.Cos(Azimuth) - x * Math.Sin(Azimuth);
        var down = towardsViewer * Math.Sin(Elevation) - z * Math.Cos(Elevation);
        return (edgeLength * right, edgeLength * down);
    }
}
