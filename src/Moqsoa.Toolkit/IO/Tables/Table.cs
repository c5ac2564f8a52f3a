namespace Moqsoa.Toolkit;

/// <summary>
/// A CSV file, an Excel workbook or a similar table as people save it: separated by commas, semicolons, tabs or spaces,
/// with decimal points or commas, and with or without a header. Titles, comments, units, blank rows, totals and an
/// index column are left out.
/// </summary>
public sealed class Table
{
    internal const int MaxBytes = 128 << 20;

    internal static readonly string[] VariablePrefixes = ["x", "var", "variable"];

    private readonly TableContent content;
    private readonly NoteList notes;

    internal Table(string name, string text, ProblemShape? shape = null)
        : this(TableText.Of(name, text, separator: null, shape), new NoteList(name))
    {
    }

    private Table(TableText text, NoteList notes, bool isBeingFilledIn = false)
    {
        Text = text;
        this.notes = notes;
        content = new TableContent(text, notes, isBeingFilledIn);
        Index = new HeadingIndex(content.Header, content.UnitRow, content.OtherHeader);
    }

    /// <summary>The names of the columns, or null if the file has none.</summary>
    public IReadOnlyList<string>? Header => content.Header?.Cells;

    /// <summary>The rows below the header, all equally wide. There may be none.</summary>
    public IReadOnlyList<TableRow> Rows => content.Rows;

    /// <summary>
    /// What has been assumed or left out so far, one line each, for the user to check. Finding a column may add to it.
    /// </summary>
    public IReadOnlyList<string> Notes => notes.Lines;

    /// <summary>How the file is written.</summary>
    public TableLayout Layout => new(Text.Separator, content.NumberParser.DecimalMark, content.Positions)
    {
        HasOpenLine = Text.Text is [.., not '\n'],
    };

    internal TableText Text { get; }

    internal HeadingIndex Index { get; }

    internal IReadOnlyList<ColumnProfile> Profiles => content.Profiles;

    internal int Width => Profiles.Count;

    internal bool HasHeaderRow => content.HasHeaderRow;

    internal TableRow? UnitRow => content.UnitRow;

    /// <summary>The lines of the header and of a row of text above it that is just as wide, if there is one.</summary>
    internal (int Title, int Header)? FullWidthTitleLines =>
        content is { OtherHeader: { } above, Header: { } header } && above.Line < header.Line
            ? (above.Line, header.Line)
            : null;

    internal (int Count, int FirstLine) BlankLines => (content.RowsAfterBlankLines, content.FirstBlankLine);

    /// <summary>
    /// Reads a file of up to 128 MB. The path <c>-</c> means standard input, and <c>book.xlsx#Results</c> one sheet of
    /// a workbook.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or its rows are ragged.</exception>
    public static Table Read(string path) => Read(path, shape: null, isBeingFilledIn: false);

    /// <summary>
    /// As <see cref="Read(string)"/>, for a table with designs of a problem. Its choices, and words such as yes and no,
    /// are then never taken for a header, units, a summary or a comment.
    /// </summary>
    public static Table Read(string path, ProblemShape? shape) => Read(path, shape, isBeingFilledIn: false);

    /// <summary>
    /// As <see cref="Read(string)"/>, for a table that is still being filled in: a row may end before its last numbers.
    /// A comment that looks like a row gets a note.
    /// </summary>
    public static Table ReadWithShortRows(string path) => Read(path, shape: null, isBeingFilledIn: true);

    /// <summary>As <see cref="ReadWithShortRows(string)"/>, for a table with designs of a problem.</summary>
    public static Table ReadWithShortRows(string path, ProblemShape? shape) => Read(path, shape, isBeingFilledIn: true);

    /// <summary>The number in a cell.</summary>
    /// <exception cref="InputException">
    /// The cell is empty, holds no finite number, or can be read in two ways.
    /// </exception>
    public double Number(TableRow row, int column)
    {
        if (content.NumberParser.Read(row.CellOrEmpty(column), out var value) is not { } cause)
            return value;
        var heading = content.Header?.CellOrEmpty(column) ?? "";
        throw Error(row.Line, $"column {(heading == "" ? $"{column + 1}" : Wording.Quote(heading))} {cause}");
    }

    /// <summary>
    /// The position of the column with exactly this name, or else with its <see cref="Names.Key"/>, or else with a unit
    /// or a prefix around it, as in <c>Mass (kg)</c> and <c>params_mass</c>; null if there is none.
    /// </summary>
    /// <exception cref="InputException">Two columns fit the name equally well.</exception>
    public int? Column(string name) => Column(name, null, null);

    /// <summary>As <see cref="Column(string)"/>, for a quantity of a problem.</summary>
    /// <param name="name">The name of the quantity.</param>
    /// <param name="unit">Its declared unit, if any, which is compared with that of the heading.</param>
    /// <param name="shape">The problem. A column that fits another of its names better is not taken.</param>
    /// <exception cref="InputException">Two columns fit, or the column's unit is of another size.</exception>
    public int? Column(string name, string? unit, ProblemShape? shape)
    {
        var selector = new ColumnSelector(this, [name, .. Quantity.AllNames(shape)]);
        return selector.Find(name) is { } heading ? selector.Accept(heading, new Quantity(name, unit)) : null;
    }

    /// <summary>
    /// The columns with these names, in this order; others are ignored. A table that has none of the names is read by
    /// position, with a note, if it has just that many columns of numbers.
    /// </summary>
    /// <exception cref="InputException">There are no rows, a column is missing, or a cell holds no number.</exception>
    public PointSet Select(IReadOnlyList<string> names)
    {
        var columns = new ColumnSelector(this, names).Select([.. names.Select(name => new Quantity(name))], []);
        var values = new double[Rows.Count * columns.Length];
        var next = 0;
        foreach (var row in Rows)
        {
            foreach (var column in columns)
                values[next++] = Number(row, column);
        }

        return new PointSet(columns.Length, values);
    }

    /// <summary>
    /// The position of the column of each of a problem's variables, found as <see cref="Select"/> does. Their units are
    /// checked, and a column that is named after an objective or a constraint is never taken.
    /// </summary>
    /// <exception cref="InputException">There are no rows, or a column is missing or in another unit.</exception>
    public IReadOnlyList<int> VariableColumns(ProblemShape shape)
    {
        var likely = OptunaExport.Recognize(this)?.ParameterColumns ?? NumberedColumns(VariablePrefixes);
        return new ColumnSelector(this, Quantity.AllNames(shape)).Select(Quantity.Variables(shape), likely);
    }

    /// <summary>
    /// The rows that hold a design: all, except trials of Optuna that ended before they had drawn every variable.
    /// </summary>
    /// <param name="variableColumns">What <see cref="VariableColumns"/> gave.</param>
    public IReadOnlyList<TableRow> DesignRows(IReadOnlyList<int> variableColumns)
    {
        if (OptunaExport.Recognize(this) is not { } optuna)
            return Rows;
        bool HasDesign(TableRow row) =>
            optuna.IsComplete(row) || variableColumns.All(column => row.Cells[column] != "");

        var lacking = Rows.Count(row => !HasDesign(row));
        if (lacking == 0)
            return Rows;
        Note($"left out {Wording.Count(lacking, "unfinished trial")} of {Rows.Count} for lack of a variable.");
        return [.. Rows.Where(HasDesign)];
    }

    /// <summary>Turns a lack of memory into an error that names the file.</summary>
    internal static T WithinMemory<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException)
        {
            throw new InputException($"{name}: there is not enough memory for this table. Split it, or allow more.");
        }
    }

    /// <summary>
    /// For the prefix f, the columns f1, f2 and so on, or f0, f1 and so on; f0 alone does not count. The first prefix
    /// that has any is taken.
    /// </summary>
    internal int[] NumberedColumns(params string[] prefixes)
    {
        int? Find(string name)
        {
            var heading = new ColumnSelector(this, [name]).Find(name);
            if (heading is not null && heading.Text != Header![heading.Column])
                NoteOtherHeader();
            return heading?.Column;
        }

        foreach (var prefix in prefixes)
        {
            var first = Find(prefix + "0") is null ? 1 : 0;
            var found = Enumerable.Range(first, Width).Select(number => Find($"{prefix}{number}"));
            int[] columns = [.. found.TakeWhile(column => column is not null).OfType<int>()];
            if (columns.Length + first > 1)
                return columns;
        }

        return [];
    }

    /// <summary>The unit that a column's heading ends in, or else the one below it.</summary>
    internal string? UnitOf(int column) =>
        Index.Headings.ElementAtOrDefault(column) is { } heading ? (heading.WithoutUnit() ?? heading).Unit : null;

    /// <summary>Refuses a unit of another size than the declared one, and notes any other difference.</summary>
    internal void CheckUnit(int column, string? unit, Quantity quantity)
    {
        if (!Units.IsStated(unit) || !Units.IsStated(quantity.Unit) || Units.AreSame(unit, quantity.Unit))
            return;
        var difference = $"{Describe(column)} is in {CellText.Shorten(unit.Trim('(', ')', '[', ']'))}, "
            + $"but {quantity.Name} is in {quantity.Unit}.";
        if (Units.DifferInScale(unit, quantity.Unit))
            throw Error($"{difference} Convert the column, and change its heading.");
        Note($"{difference} Its numbers were taken as they are.");
    }

    /// <summary>A column's heading in quotes, or else "column 2".</summary>
    internal string Describe(int column) =>
        Header?[column] is { Length: > 0 } heading ? Wording.Quote(heading) : $"column {column + 1}";

    /// <summary>Says that a name was found in the row above or below the header.</summary>
    internal void NoteOtherHeader()
    {
        var (names, other) = (content.OtherHeader!.Line, content.Header!.Line);
        Note($"took line {names} as the header, and line {other} as {(names < other ? "units" : "a title")}.");
    }

    internal void Note(string note) => notes.Add(note);

    internal void Note(int line, string note) => notes.Add(line, note);

    internal InputException Error(int line, string cause) => new($"{Text.Name}:{line}: {cause}");

    /// <summary>An error in the table as a whole, reported at its header or first row.</summary>
    internal InputException Error(string cause) =>
        Error(content.Header?.Line ?? (Rows.Count > 0 ? Rows[0].Line : 1), cause);

    private static Table Read(string path, ProblemShape? shape, bool isBeingFilledIn)
    {
        var name = TextFile.NameOf(path);
        var notes = new NoteList(name);
        return WithinMemory(name, () => new Table(ReadText(path, shape, notes), notes, isBeingFilledIn));
    }

    private static TableText ReadText(string path, ProblemShape? shape, NoteList notes)
    {
        var name = TextFile.NameOf(path);
        var (file, sheet) = SheetPath.Split(path);
        var bytes = TextFile.ReadBytes(file, MaxBytes);
        return TextFile.IsZip(bytes)
            ? TableText.Of(name, Workbook.ReadAsCsv(bytes, sheet, name, notes), ',', shape)
            : TableText.Of(name, TextFile.Decode(bytes, name), separator: null, shape);
    }
}
