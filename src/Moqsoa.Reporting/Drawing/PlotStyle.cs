namespace Moqsoa.Reporting.Drawing;

/// <summary>The colours, symbols and SVG elements that all figures share.</summary>
internal static class PlotStyle
{
    public const double FontSize = 12;
    public const string TextColor = "#1f2328";
    public const string FrameColor = "#57606a";
    public const string GridColor = "#e6e8eb";
    public const string ReferenceColor = "#b4bac1";
    public const string AccentColor = "#d55e00";

    // Okabe and Ito's colours, which readers with colour blindness can tell apart, then three of Paul Tol's.
    private static readonly string[] Colors =
    [
        "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255", "#999933", "#000000",
    ];

    // Each line also has a symbol, so that lines can be told apart when printed in grey.
    private static readonly string[] Shapes =
    [
        "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", // circle
        "m-2.7-2.7h5.4v5.4h-5.4z", // square
        "m0-3.8l3.6 6.4h-7.2z", // triangle that points up
        "m0-3.8l3.8 3.8-3.8 3.8-3.8-3.8z", // diamond
        "m0 3.8l3.6-6.4h-7.2z", // triangle that points down
        "m3.8 0l-6.4 3.6v-7.2z", // triangle that points right
        "m-3.8 0l6.4 3.6v-7.2z", // triangle that points left
    ];

    public static int ColorCount => Colors.Length;

    public static string Color(int series) => Colors[series % Colors.Length];

    public static Markup Symbol(this Markup markup, double x, double y, int series) =>
        markup.Add($"<path d='M{x} {y}{Shapes[series % Shapes.Length]}' fill='{Color(series)}'/>");

    public static Markup Text(this Markup markup, double x, double y, string text, string anchor = "middle") =>
        markup.Add($"<text x='{x}' y='{y}' text-anchor='{anchor}'>{text}</text>\n");

    public static Markup Line(this Markup markup, Markup path, string color, double width = 1) =>
        markup.Add($"<path d='{path}' fill='none' stroke='{color}' stroke-width='{width}'/>\n");

    /// <summary>
    /// Adds a dot to a path that <see cref="Dots"/> will draw. A dot is a very short line with round ends, so that one
    /// path can hold all dots, which keeps a file small and quick to open.
    /// </summary>
    public static Markup Dot(this Markup path, double x, double y) => path.Add($"M{x} {y}h.01");

    public static Markup Dots(this Markup markup, Markup path, string color, double size, Markup? attributes = null) =>
        markup.Add($"<path d='{path}' fill='none' stroke='{color}' stroke-width='{size}' ")
            .Add($"stroke-linecap='round'{attributes}/>\n");

    public static LegendEntry DotEntry(string label, string color, double size) =>
        new(label, new Markup().Dots(new Markup().Dot(0, 0), color, size));

    public static LegendEntry LineEntry(string label, string color, double width) =>
        new(label, new Markup().Line(new Markup().Raw("M-11 0h22"), color, width));

    /// <summary>A line with the colour and the symbol of a series.</summary>
    public static LegendEntry SeriesEntry(string label, int series, double width) =>
        new(label, LineEntry(label, Color(series), width).Symbol.Symbol(0, 0, series));
}
