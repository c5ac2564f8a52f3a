namespace Moqsoa.Reporting.Drawing;

/// <summary>An entry of a legend. Its symbol is drawn around the origin, and is at most 22 pixels wide.</summary>
internal sealed record LegendEntry(string Label, Markup Symbol);

/// <summary>Lays out panels of one size in rows of about equal length, under a legend.</summary>
internal sealed class PanelGrid
{
    private const double LegendLineHeight = 20;

    private readonly Markup body = new();
    private readonly int columns;
    private readonly int rows;
    private double top = 4;
    private int panelsAdded;

    public PanelGrid(int panels, int maxColumns, double panelWidth, double panelHeight)
    {
        rows = (panels + maxColumns - 1) / maxColumns;
        columns = (panels + rows - 1) / rows;
        (PanelWidth, PanelHeight) = (panelWidth, panelHeight);
    }

    public double PanelWidth { get; }

    public double PanelHeight { get; }

    private double Width => columns * PanelWidth;

    /// <summary>
    /// Adds the legend on one line if it fits, and otherwise in columns of equal width. Call this before adding any
    /// panel, since it moves the panels down.
    /// </summary>
    public void AddLegend(LegendEntry[] entries)
    {
        const double Left = 24, SymbolWidth = 28, Gap = 14;
        var labels = Array.ConvertAll(entries, entry => PlotText.Shorten(entry.Label));
        var columnWidth = SymbolWidth + PlotText.MaxWidth(labels) + Gap;
        var oneLineWidth = Left + PlotText.Width(string.Concat(labels)) + labels.Length * (SymbolWidth + Gap);
        var isOneLine = oneLineWidth <= Width + Gap;
        var perLine = isOneLine ? labels.Length : Math.Max(1, (int)((Width + Gap - Left) / columnWidth));
        var x = Left;
        for (var i = 0; i < labels.Length; i++)
        {
            if (i > 0 && i % perLine == 0)
            {
                x = Left;
                top += LegendLineHeight;
            }

            body.Add($"<g transform='translate({x + 11} {top + 10})'>{entries[i].Symbol}</g>")
                .Text(x + SymbolWidth, top + 14, labels[i], "start");
            x += isOneLine ? SymbolWidth + PlotText.Width(labels[i]) + Gap : columnWidth;
        }

        top += LegendLineHeight + 2;
    }

    public void Add(Markup panel)
    {
        var (row, column) = Math.DivRem(panelsAdded++, columns);
        body.Add($"<g transform='translate({column * PanelWidth} {top + row * PanelHeight})'>\n{panel}</g>\n");
    }

    public Figure ToFigure(string name, string subject, string caption) =>
        new(name, subject, caption, Width, top + rows * PanelHeight, body);
}
