namespace Moqsoa.Toolkit;

/// <summary>
/// The words that are values in a table of designs: choices, and yes and no. The rules that tell data from headers,
/// units, summaries and footnotes take any word for a label, so they are shown a number in place of each of these.
/// </summary>
internal sealed class TextValues
{
    private const string StandIn = "0";

    private readonly Dictionary<string, HashSet<string>> wordsByVariable;
    private readonly HashSet<string> allWords;

    /// <summary>Null until a header has said which column holds which variable.</summary>
    private Dictionary<int, HashSet<string>>? wordsByColumn;

    private TextValues(ProblemShape shape, Dictionary<string, HashSet<string>> wordsByVariable)
    {
        Shape = shape;
        this.wordsByVariable = wordsByVariable;
        allWords = SetOf(wordsByVariable.Values.Distinct().SelectMany(words => words));
        CommentLookalikes = [.. allWords.Where(word => RowScanner.IsComment(word))];
    }

    public ProblemShape Shape { get; }

    /// <summary>Choices such as #1. A line that starts with one is a row.</summary>
    public IReadOnlyList<string> CommentLookalikes { get; }

    /// <summary>Null if the problem has neither choices nor booleans.</summary>
    public static TextValues? Of(ProblemShape? shape)
    {
        var variables = (shape?.Variables ?? []).Where(variable => variable.IsBoolean || variable.Choices is not null);
        var words = new Dictionary<string, HashSet<string>>();
        foreach (var alike in variables.GroupBy(variable => variable.Choices))
        {
            var shared = SetOf(alike.Key ?? BooleanText.Words);
            foreach (var variable in alike)
                words[variable.Name] = shared;
        }

        return words.Count == 0 ? null : new TextValues(shape!, words);
    }

    /// <summary>A copy for which a word is a value only in its variable's column, if the header names any.</summary>
    public TextValues Under(TableRow? header)
    {
        var byColumn = new Dictionary<int, HashSet<string>>();
        foreach (var (name, headings) in new HeadingIndex(header, null, null).Match(Quantity.AllNames(Shape)))
        {
            if (wordsByVariable.TryGetValue(name, out var words))
                byColumn[headings[0].Column] = words;
        }

        return byColumn.Count == 0 ? this : new TextValues(Shape, wordsByVariable) { wordsByColumn = byColumn };
    }

    /// <summary>The row with a number in place of each word that is a value.</summary>
    public TableRow Mask(TableRow row)
    {
        string[] cells = [.. row.Cells];
        for (var column = 0; column < cells.Length; column++)
        {
            if (IsValue(cells[column], column))
                cells[column] = StandIn;
        }

        return new TableRow(row.Line, cells, row.BreakBefore) { End = row.End, Unmasked = row };
    }

    private static HashSet<string> SetOf(IEnumerable<string> words) => new(words, StringComparer.OrdinalIgnoreCase);

    private bool IsValue(string cell, int column) => wordsByColumn is null
        ? allWords.Contains(cell) && !CellText.IsNumber(cell)
        : wordsByColumn.GetValueOrDefault(column)?.Contains(cell) == true;
}
