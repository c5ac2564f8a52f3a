namespace Moqsoa.Toolkit;

/// <summary>One row of a <see cref="Table"/>.</summary>
public sealed class TableRow
{
    internal TableRow(int line, string[] cells, RowBreak breakBefore)
    {
        Line = line;
        Cells = cells;
        BreakBefore = breakBefore;
        FilledWidth = Array.FindLastIndex(cells, cell => cell != "") + 1;
    }

    /// <summary>The line of the file where the row starts, from 1.</summary>
    public int Line { get; }

    /// <summary>One text for each column of the table, without quotes and the spaces around it.</summary>
    public IReadOnlyList<string> Cells { get; }

    internal RowBreak BreakBefore { get; }

    /// <summary>Where the text goes on after this row.</summary>
    internal TextPosition End { get; init; }

    /// <summary>The text of a comment line, without its mark; null for a row of cells.</summary>
    internal string? Comment { get; init; }

    /// <summary>The row as the file has it, if <see cref="TextValues"/> has masked this one.</summary>
    internal TableRow? Unmasked { get; init; }

    /// <summary>The number of cells, not counting empty ones at the end.</summary>
    internal int FilledWidth { get; }

    internal string CellOrEmpty(int column) => column < Cells.Count ? Cells[column] : "";

    internal TableRow With(string[] cells, RowBreak breakBefore) => new(Line, cells, breakBefore) { End = End };
}
