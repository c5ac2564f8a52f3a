namespace Moqsoa.Toolkit;

/// <summary>
/// Finds the rows of totals and means that people add to a table. A word such as "max" may also be a setting of a
/// design, so the word alone is not enough: it must stand in a column of numbers, or the row's numbers must bear it
/// out, or it must be a total that ends the table. Footnotes below the table are found as well.
/// </summary>
internal sealed class SummaryRowFinder
{
    // A spreadsheet saves numbers as it shows them, so a summary agrees only roughly with its rows.
    private const double Tolerance = 0.01;
    private const int MaxLabelLength = 40;
    private const int MaxRowsInBlock = 12;
    private const int MaxNotes = 3;

    // A sum without a label is made by hand in a spreadsheet, so a longer table is not searched for one.
    private const int MaxRowsForUnlabelledSum = 5000;

    private static readonly Dictionary<string, Statistic> Labels = new (Statistic Statistic, string Words)[]
        {
            (Statistic.Sum, "total,totals,subtotal,sum,summe,gesamt,somme,totale,totaal,suma,soma,summa,\u03A3"),
            (Statistic.Mean, "mean,average,avg,mittelwert,durchschnitt,moyenne,media,promedio"),
            (Statistic.Min, "min,minimum"),
            (Statistic.Max, "max,maximum"),
            (Statistic.Other, "median,std,stdev,stddev,std dev,std. dev,sd,standard deviation,variance,count"),
        }
        .SelectMany(entry => entry.Words.Split(',').Select(word => KeyValuePair.Create(word, entry.Statistic)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private readonly NoteList notes;
    private readonly HashSet<int> numberColumns;

    // Columns in which such a word has turned out to be data.
    private readonly HashSet<int> dataColumns = [];
    private readonly List<LabelledRow> block = [];
    private readonly List<(int Line, string Label)> found = [];
    private readonly ColumnTotals all = new();
    private ColumnTotals sinceLastSummary = new();

    private SummaryRowFinder(List<TableRow> sample, NoteList notes)
    {
        this.notes = notes;
        var plainRows = sample.FindAll(row => FindLabel(row) is null);
        bool HoldsNumbers(int column) => plainRows.Any(row => CellText.IsNumber(row.CellOrEmpty(column)))
            && !plainRows.Any(row => CellText.IsLabel(row.CellOrEmpty(column)));
        numberColumns = [.. Enumerable.Range(0, HeaderDetector.CommonestWidth(plainRows)).Where(HoldsNumbers)];
    }

    private enum Statistic
    {
        Sum,
        Mean,
        Min,
        Max,
        Other,
    }

    /// <summary>The lines of the summary rows among <paramref name="rows"/>, which it reads several times.</summary>
    public static HashSet<int> Find(IEnumerable<TableRow> rows, NoteList notes)
    {
        if (rows.Skip(MaxRowsForUnlabelledSum).Any() && rows.All(row => FindLabel(row) is null))
            return [];

        var finder = new SummaryRowFinder(TableText.Sample(rows), notes);
        var footnotes = finder.FindFootnotes(rows);
        finder.Search(rows.SkipLast(footnotes.Count));
        foreach (var (line, label) in finder.found.Take(MaxNotes))
            notes.Add(line, $"left out {label}, which sums up other rows.");
        if (finder.found.Count > MaxNotes)
            notes.Add($"left out {Wording.Count(finder.found.Count - MaxNotes, "more summary row")}.");
        if (footnotes.Count > 0)
            notes.Add(footnotes[0], "left out the text below the table.");
        return [.. finder.found.Select(row => row.Line), .. footnotes];
    }

    private static LabelledRow? FindLabel(TableRow row)
    {
        for (var column = 0; column < row.FilledWidth; column++)
        {
            var cell = row.Cells[column];
            if (cell.Length is 0 or > MaxLabelLength || !char.IsLetter(cell[0]))
                continue;

            // Excel labels its subtotals "Steel Total" and "Grand Total".
            var word = cell.EndsWith(" total", StringComparison.OrdinalIgnoreCase) ? "total" : cell.TrimEnd(':', '.');
            if (Labels.TryGetValue(word, out var statistic))
                return new LabelledRow(row, column, statistic);
        }

        return null;
    }

    private static bool Agrees(LabelledRow candidate, ColumnTotals totals) => candidate.Statistic switch
    {
        Statistic.Sum => totals.Agree(candidate.Row, column => column.Sum, Tolerance),
        Statistic.Mean => totals.Agree(candidate.Row, column => column.Sum / column.Count, Tolerance),
        Statistic.Min => totals.Agree(candidate.Row, column => column.Min, 0),
        Statistic.Max => totals.Agree(candidate.Row, column => column.Max, 0),
        _ => false,
    };

    /// <summary>The lines of the last rows, if each is a single text and a blank line sets them apart.</summary>
    private List<int> FindFootnotes(IEnumerable<TableRow> rows)
    {
        List<int> lines = [];
        foreach (var row in numberColumns.Any(column => column > 0) ? rows : [])
        {
            var isText = row.Cells.Count(cell => cell != "") == 1 && row.Cells.Any(CellText.IsLabel);
            if (isText && (lines.Count > 0 || row.BreakBefore != RowBreak.None))
                lines.Add(row.Line);
            else
                lines.Clear();
        }

        return lines;
    }

    private void Search(IEnumerable<TableRow> rows)
    {
        TableRow? previous = null;
        var next = rows.Skip(1).Append(null);
        foreach (var (row, following) in rows.Zip(next))
        {
            if (FindLabel(row) is { } labelled && !dataColumns.Contains(labelled.Column))
            {
                block.Add(labelled);
                if (block.Count == MaxRowsInBlock)
                    JudgeBlock(endsTable: false);
                continue;
            }

            JudgeBlock(endsTable: false);
            if (following is null && previous is not null)
                JudgeLastRow(row, previous);
            AddData(row);
            previous = row;
        }

        JudgeBlock(endsTable: true);
    }

    /// <summary>Labelled rows that follow each other, such as a mean and a deviation, are judged together.</summary>
    private void JudgeBlock(bool endsTable)
    {
        if (block.Count == 0)
            return;

        if (block.Exists(candidate => IsSummary(candidate, endsTable)))
        {
            found.AddRange(block.Select(candidate => (candidate.Row.Line, $"the row {candidate.QuotedLabel}")));
            sinceLastSummary = new ColumnTotals();
        }
        else
        {
            var first = block[0];
            if (all.Rows > 0 && first.HasNoOtherText && (endsTable || first.Statistic == Statistic.Sum))
                NoteKept(first.Row, $"the row {first.QuotedLabel}");
            dataColumns.UnionWith(block.Select(candidate => candidate.Column));
            block.ForEach(candidate => AddData(candidate.Row));
        }

        block.Clear();
    }

    private bool IsSummary(LabelledRow candidate, bool endsTable) =>
        numberColumns.Contains(candidate.Column)
        || Agrees(candidate, all)
        || Agrees(candidate, sinceLastSummary)
        || (endsTable && all.Rows > 0 && candidate is { Statistic: Statistic.Sum, HasNoOtherText: true });

    /// <summary>Small whole numbers add up by chance, so a sum must also lack the text that other rows have.</summary>
    private void JudgeLastRow(TableRow row, TableRow previous)
    {
        if (row.Unmasked is { } written && FindLabel(written) is { } choice && all.Rows > 2 && Agrees(choice, all))
            NoteKept(row, $"the row of the choice {choice.QuotedLabel}, whose numbers also sum up the others,");

        var isSum = row.Cells.Count(CellText.IsNumber) > 1
            && all.Agree(row, column => column.Sum > column.Max ? column.Sum : double.NaN, 1e-9);
        if (!isSum || row.Cells.Any(CellText.IsLabel))
            return;

        if (row.Cells[0] == "" && previous.Cells[0] != "")
            found.Add((row.Line, "the last row"));
        else if (all.Rows > 2)
            NoteKept(row, "the last row, which is the sum of the others,");
    }

    private void NoteKept(TableRow row, string subject) =>
        notes.Add(row.Line, $"read {subject} as data. If it is a summary, start it with #.");

    private void AddData(TableRow row)
    {
        all.Add(row);
        sinceLastSummary.Add(row);
    }

    /// <summary>A row with a word such as "total" in one of its columns.</summary>
    private sealed record LabelledRow(TableRow Row, int Column, Statistic Statistic)
    {
        public string QuotedLabel => Wording.Quote(Row.Cells[Column]);

        public bool HasNoOtherText => Row.Cells.Count(CellText.IsLabel) == 1;
    }
}
