namespace Moqsoa.Reporting.Tables;

/// <summary>A table of plain text, ready to be printed on a terminal.</summary>
internal sealed record TerminalTable(
    string Title, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<TerminalCell>> Rows)
{
    /// <summary>Values that are too long for a cell.</summary>
    public IReadOnlyList<string> LinesBelow { get; init; } = [];
}

/// <summary>A cell of a <see cref="TerminalTable"/>. One that holds the best score is highlighted.</summary>
internal sealed record TerminalCell(string Text, bool IsBest);
