using Moqsoa.Reporting.Tables;
using Spectre.Console;

namespace Moqsoa.Cli.Terminal;

/// <summary>
/// Prints tables on standard output: with rules and colour on a terminal, and as plain aligned columns for a pipe or a
/// file.
/// </summary>
internal static class TablePrinter
{
    public static void Print(IReadOnlyList<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        var cells = rows.Select(row => row.Select(text => new TerminalCell(text, IsBest: false)).ToList());
        Print(new TerminalTable("", header, [.. cells]));
    }

    public static void Print(TerminalTable table)
    {
        if (table.Title != "")
            PrintText(table.Title);
        List<string[]> textRows =
        [
            [.. table.Header.Select(Messages.Printable)],
            .. table.Rows.Select(row => row.Select(cell => Messages.Printable(cell.Text)).ToArray()),
        ];
        if (Console.IsOutputRedirected)
        {
            PrintPlain(textRows);
        }
        else
        {
            foreach (var part in ColumnFitter.Fit(textRows, Console.WindowWidth))
                Draw(table, textRows, part);
        }

        foreach (var line in table.LinesBelow)
            PrintText(line);
    }

    /// <summary>Prints a paragraph, which on a terminal is wrapped between words.</summary>
    public static void PrintText(string text)
    {
        if (Console.IsOutputRedirected)
            Console.WriteLine(Messages.Printable(text));
        else
            AnsiConsole.Write(new Text(Messages.Printable(text) + "\n"));
    }

    private static void PrintPlain(List<string[]> textRows)
    {
        var widths = ColumnFitter.Widths(textRows);
        foreach (var row in textRows)
            Console.WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        Console.WriteLine();
    }

    private static void Draw(TerminalTable table, List<string[]> textRows, (int Column, int? Width)[] columns)
    {
        var drawn = new Table().HorizontalBorder().BorderColor(Color.Grey);
        foreach (var (column, width) in columns)
        {
            var heading = new Text(textRows[0][column]);
            drawn.AddColumn(new TableColumn(heading) { Width = width, Padding = new Padding(0, 0, 1, 0) });
        }

        foreach (var (cells, texts) in table.Rows.Zip(textRows.Skip(1)))
        {
            Text DrawCell(int column) =>
                new(texts.ElementAtOrDefault(column) ?? "", StyleOf(cells.ElementAtOrDefault(column)));

            drawn.AddRow(columns.Select(shown => DrawCell(shown.Column)));
        }

        AnsiConsole.Write(drawn);
    }

    private static Style StyleOf(TerminalCell? cell) =>
        cell?.IsBest == true ? new Style(Color.Green, decoration: Decoration.Bold) : Style.Plain;
}
