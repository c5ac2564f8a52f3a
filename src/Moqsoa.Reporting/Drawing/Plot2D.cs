namespace Moqsoa.Reporting.Drawing;

/// <summary>A two-dimensional plot: a panel with a title, a frame, and one or two axes.</summary>
internal sealed class Plot2D
{
    public const double TopMargin = 30;
    public const double BottomMargin = 42;

    private readonly PlotAxis horizontal;
    private readonly PlotAxis? vertical;

    /// <summary>
    /// Draws the empty plot. If there is no vertical axis, <paramref name="labelWidth"/> pixels stay free at the left
    /// for the caller's own labels.
    /// </summary>
    public Plot2D(PanelGrid grid, string title, PlotAxis horizontal, PlotAxis? vertical, double labelWidth = 0)
    {
        this.horizontal = horizontal;
        this.vertical = vertical;
        Left = vertical is null
            ? labelWidth
            : 30 + Math.Max(20, PlotText.MaxWidth(vertical.Ticks.Select(tick => tick.Label)));
        Right = grid.PanelWidth - 14;
        Bottom = grid.PanelHeight - BottomMargin;

        Markup.Title((Left + Right) / 2, Right - Left + 24, title);
        var gridLines = new Markup();
        var frame = new Markup().Add($"M{Left} {TopMargin}H{Right}V{Bottom}H{Left}Z");
        DrawHorizontalTicks(gridLines, frame, grid.PanelWidth);
        DrawVerticalTicks(gridLines, frame);
        Markup.Line(gridLines, PlotStyle.GridColor, 0.7).Line(frame, PlotStyle.FrameColor, 0.8);
        DrawAxisLabels();
    }

    public Markup Markup { get; } = new();

    public double Left { get; }

    public double Right { get; }

    public double Bottom { get; }

    /// <summary>Converts a value on the horizontal axis to pixels.</summary>
    public double X(double value) => Left + horizontal.PositionOf(value) * (Right - Left);

    /// <summary>Converts a value on the vertical axis to pixels.</summary>
    public double Y(double value) => Bottom - vertical!.PositionOf(value) * (Bottom - TopMargin);

    /// <summary>The value on the horizontal axis at a pixel.</summary>
    public double ValueAtX(double x) => horizontal.ValueAt((x - Left) / (Right - Left));

    private void DrawHorizontalTicks(Markup gridLines, Markup frame, double panelWidth)
    {
        var previousLabelEnd = double.NegativeInfinity;
        foreach (var tick in horizontal.Ticks)
        {
            var x = Left + tick.Position * (Right - Left);
            gridLines.Add($"M{x} {TopMargin}V{Bottom}");
            frame.Add($"M{x} {Bottom}v4");

            // A label is left out if it would touch the one before it, or reach beyond the panel.
            var halfWidth = PlotText.Width(tick.Label) / 2;
            if (x - halfWidth < previousLabelEnd + 4 || x + halfWidth > panelWidth)
                continue;
            Markup.Text(x, Bottom + 17, tick.Label);
            previousLabelEnd = x + halfWidth;
        }
    }

    private void DrawVerticalTicks(Markup gridLines, Markup frame)
    {
        foreach (var tick in vertical?.Ticks ?? [])
        {
            var y = Bottom - tick.Position * (Bottom - TopMargin);
            gridLines.Add($"M{Left} {y}H{Right}");
            frame.Add($"M{Left} {y}h-4");
            Markup.Text(Left - 7, y + 4, tick.Label, "end");
        }
    }

    private void DrawAxisLabels()
    {
        Markup.Text((Left + Right) / 2, Bottom + 33, PlotText.Shorten(horizontal.Label, (int)((Right - Left) / 6)));
        if (vertical is null)
            return;
        var label = PlotText.Shorten(vertical.Label, (int)((Bottom - TopMargin) / 5.5));
        Markup.Raw("<g transform='rotate(-90)'>").Text(-(TopMargin + Bottom) / 2, 14, label).Raw("</g>\n");
    }
}
