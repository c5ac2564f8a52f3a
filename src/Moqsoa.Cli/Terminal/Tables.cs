using Moqsoa.Reporting;
using Spectre.Console;

namespace Moqsoa.Cli.Terminal;

/// <summary>Tables on standard output: drawn on a terminal, and as plain aligned columns for a pipe or a file.</summary>
internal static class Tables
{
    public static void Print(IReadOnlyList<string> header, IEnumerable<IEnumerable<string>> rows) =>
        Print(new DigestTable("", header, [.. rows.Select(row => row.Select(cell => new DigestCell(cell, false)).ToList())]));

    public static void Print(DigestTable table)
    {
        if (table.Title != "")
            Console.WriteLine(Messages.Printable(table.Title));
        List<string[]> lines = [[.. table.Header.Select(Messages.Printable)], .. table.Rows.Select(row => row.Select(cell => Messages.Printable(cell.Text)).ToArray())];
        int[] widths = [.. table.Header.Select((_, column) => lines.Max(line => line.ElementAtOrDefault(column)?.Length ?? 0))];
        if (Console.IsOutputRedirected)
        {
            foreach (var line in lines)
                Console.WriteLine(string.Join("  ", line.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
            Console.WriteLine();
            return;
        }

        // Columns that do not fit go into further tables, each with the first column again, rather than being wrapped.
        for (var start = 1; start < Math.Max(2, widths.Length);)
        {
            var end = Math.Min(start + 1, widths.Length);
            while (end < widths.Length && widths[0] + widths[start..(end + 1)].Sum(width => width + 3) + 4 <= Console.WindowWidth)
                end++;
            Draw(table, lines, [0, .. Enumerable.Range(start, end - start)]);
            start = Math.Max(end, start + 1);
        }
    }

    private static void Draw(DigestTable table, List<string[]> lines, int[] columns)
    {
        var drawn = new Table().RoundedBorder().BorderColor(Color.Grey);
        foreach (var column in columns)
            drawn.AddColumn(new TableColumn(new Text(lines[0][column])));
        foreach (var (row, cells) in table.Rows.Zip(lines.Skip(1)))
        {
            drawn.AddRow(columns.Select(column =>
                new Text(cells.ElementAtOrDefault(column) ?? "", row.ElementAtOrDefault(column)?.IsBest == true ? new Style(Color.Green, decoration: Decoration.Bold) : Style.Plain)));
        }

        AnsiConsole.Write(drawn);
    }
}
