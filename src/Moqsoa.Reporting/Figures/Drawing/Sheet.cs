namespace Moqsoa.Reporting.Figures.Drawing;

/// <summary>Lays out panels of one size in rows of about equal length, under a legend.</summary>
internal sealed class Sheet
{
    private const double LegendLine = 20;

    private readonly Markup body = new();
    private readonly int columns;
    private readonly int rows;
    private double top = 4;
    private int added;

    public Sheet(int panels, int mostColumns, double panelWidth, double panelHeight)
    {
        rows = (panels + mostColumns - 1) / mostColumns;
        columns = (panels + rows - 1) / rows;
        (PanelWidth, PanelHeight) = (panelWidth, panelHeight);
    }

    public double PanelWidth { get; }

    public double PanelHeight { get; }

    private double Width => columns * PanelWidth;

    /// <summary>Comes before the panels. Each symbol is drawn around the origin, at most 22 wide.</summary>
    public void Legend(IEnumerable<LegendEntry> entries)
    {
        const double Left = 24;
        var x = Left;
        foreach (var entry in entries)
        {
            var label = Ink.Shorten(entry.Label);
            var width = 28 + Ink.Width(label);
            if (x > Left && x + width > Width)
                (x, top) = (Left, top + LegendLine);
            body.Add($"<g transform='translate({x + 11} {top + 10})'>{entry.Symbol}</g>").Text(x + 28, top + 14, label, "start");
            x += width + 14;
        }

        top += LegendLine + 2;
    }

    public void Add(Markup panel)
    {
        var (row, column) = Math.DivRem(added++, columns);
        body.Add($"<g transform='translate({column * PanelWidth} {top + row * PanelHeight})'>\n{panel}</g>\n");
    }

    public Figure Finish(string name, string subject, string caption) => new(name, subject, caption, Width, top + rows * PanelHeight, body);
}

internal sealed record LegendEntry(string Label, Markup Symbol);
