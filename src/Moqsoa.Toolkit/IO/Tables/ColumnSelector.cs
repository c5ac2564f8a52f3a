using System.Globalization;

namespace Moqsoa.Toolkit;

/// <summary>
/// Finds the columns of a problem's quantities: by name where it can, and otherwise by position, with a note on which
/// column became what.
/// </summary>
internal sealed class ColumnSelector
{
    private readonly Table table;
    private readonly Dictionary<string, Heading[]> matches;
    private readonly HashSet<int> declaredColumns;

    /// <param name="table">The table.</param>
    /// <param name="declaredNames">All names that will be sought, and any others that the problem declares.</param>
    public ColumnSelector(Table table, IEnumerable<string> declaredNames)
    {
        this.table = table;
        matches = table.Index.Match(declaredNames);
        declaredColumns = [.. matches.Values.SelectMany(found => found).Select(heading => heading.Column)];
    }

    /// <summary>Whether a column has one of the declared names.</summary>
    public bool IsDeclared(int column) => declaredColumns.Contains(column);

    /// <summary>The heading with a declared name, or null.</summary>
    /// <exception cref="InputException">Two headings fit the name equally well.</exception>
    public Heading? Find(string name) => matches.GetValueOrDefault(name) switch
    {
        null => null,
        [var only] => only,
        var many => throw AmbiguityError(name, many[0], many[1]),
    };

    /// <summary>
    /// The heading of each name, or null where it has none. Python users number their columns from 0, so x0 and x1
    /// stand for x1 and x2 where that leaves no name without a column.
    /// </summary>
    public Heading?[] FindAll(IReadOnlyList<string> names)
    {
        Heading?[] found = [.. names.Select(Find)];
        if (!found.Contains(null))
            return found;

        var zeroBasedNames = names.Select(ZeroBasedName).ToList();
        var zeroBased = zeroBasedNames.Select(new ColumnSelector(table, zeroBasedNames).Find).ToArray();
        if (zeroBased.Contains(null))
            return found;
        NoteColumns(zeroBased.Select(heading => heading!.Column), names, "");
        return zeroBased;
    }

    /// <summary>The column of each quantity.</summary>
    /// <param name="wanted">The quantities.</param>
    /// <param name="likely">The columns to try first for those that no heading names, such as x1 and x2.</param>
    public int[] Select(IReadOnlyList<Quantity> wanted, IReadOnlyList<int> likely)
    {
        if (table.Rows.Count == 0)
            throw table.Error("there are no rows of numbers.");
        var names = wanted.Select(quantity => quantity.Name).ToList();
        var found = FindAll(names);
        var named = found.OfType<Heading>().ToList();
        var missing = wanted.Where((_, i) => found[i] is null).ToList();

        // Beside a column with just the right name, one with another name more likely holds something else.
        var isShared = named.DistinctBy(heading => heading.Column).Count() < named.Count;
        if (isShared || (missing.Count > 0 && named.Exists(heading => heading.Name == heading.Text)))
            throw MissingColumnError(names, found);

        var guessed = new Queue<int>();
        if (missing.Count > 0)
            guessed = new Queue<int>(Guess(missing, likely) ?? throw NoGuessError(names, found));
        return [.. found.Select((heading, i) => heading is null ? guessed.Dequeue() : Accept(heading, wanted[i]))];
    }

    /// <summary>Checks the unit of a heading that was found by name, and returns its column.</summary>
    public int Accept(Heading heading, Quantity quantity)
    {
        var hasDeclaredUnit = heading.Unit is not null && Units.AreSame(heading.Unit, quantity.Unit ?? "");
        var isInOtherRow = heading.Text != table.Header![heading.Column];
        if (heading.IsGuess && isInOtherRow && !hasDeclaredUnit)
            table.NoteOtherHeader();
        else if (heading.IsGuess && !hasDeclaredUnit)
            NoteColumns([heading.Column], [quantity.Name], "");
        if (heading.Name.StartsWith('-') && !quantity.Name.StartsWith('-'))
            table.Note($"took {table.Describe(heading.Column)} as {quantity.Name}, without changing its sign.");
        table.CheckUnit(heading.Column, heading.Unit, quantity);
        return heading.Column;
    }

    /// <summary>Checks the units of columns that are taken in their order, and says which became what.</summary>
    public void AcceptByPosition(IReadOnlyList<int> columns, IReadOnlyList<Quantity> quantities)
    {
        foreach (var (column, quantity) in columns.Zip(quantities))
            table.CheckUnit(column, table.UnitOf(column), quantity);

        // Without a header, the second column is f2 or x2 by definition.
        var names = quantities.Select(quantity => quantity.Name).ToList();
        var areNumbered = names.Index().All(name => name.Item[Math.Min(1, name.Item.Length)..] == $"{name.Index + 1}");
        if (table.Header is not null || !areNumbered)
            NoteColumns(columns, names, "going by position, ");
    }

    /// <summary>The columns of numbers that have no declared name, and do not name a set.</summary>
    public List<int> FreeColumns() =>
        [.. Enumerable.Range(0, table.Width).Where(IsNumberColumn).Where(IsFree)];

    /// <summary>Whether a column identifies rows by its heading, such as <c>id</c>.</summary>
    public bool IsIdentifier(int column) =>
        HasRole(column, heading => ColumnRoles.NamesRow(heading) || ColumnRoles.NamesProgress(heading));

    /// <summary>Whether an undeclared column without fractions has a heading of some kind.</summary>
    public bool HasRole(int column, Func<string, bool> isOfKind) =>
        table.Header is { } header
        && !IsDeclared(column)
        && !table.Profiles[column].HasFractions
        && isOfKind(header[column]);

    public void NoteCounters(IEnumerable<int> columns)
    {
        foreach (var column in columns)
            table.Note($"left out {table.Describe(column)}, which numbers the rows.");
    }

    private static string ZeroBasedName(string name)
    {
        if (name.EndsWith(']'))
            return ZeroBasedName(name[..^1]) + "]";
        var prefix = name.AsSpan().TrimEnd("0123456789");
        var isNumbered = int.TryParse(name.AsSpan(prefix.Length), CultureInfo.InvariantCulture, out var number);
        return isNumbered && number > 0 ? $"{prefix}{number - 1}" : name;
    }

    private bool IsNumberColumn(int column) => table.Profiles[column] is { HasValues: true } or { IsEmpty: true };

    private bool IsFree(int column) => !IsDeclared(column) && !HasRole(column, ColumnRoles.NamesSet);

    /// <summary>Columns for quantities that no heading names; null unless just as many are left.</summary>
    private List<int>? Guess(List<Quantity> missing, IReadOnlyList<int> likely)
    {
        var free = FreeColumns();
        if (ColumnsThatMention(missing, free) is { } mentioning)
        {
            foreach (var (column, quantity) in mentioning.Zip(missing))
                table.CheckUnit(column, table.UnitOf(column), quantity);
            NoteColumns(mentioning, missing.Select(quantity => quantity.Name), "");
            return mentioning;
        }

        bool CountsRows(int column) => table.Profiles[column].CountsRows;
        var filled = free.FindAll(column => !IsIdentifier(column) && !table.Profiles[column].IsEmpty);

        // The first of these with just as many columns as are missing is taken.
        List<int>[] choices =
        [
            [.. likely.Where(IsFree)],
            filled,
            filled is [var first, .. var others] && CountsRows(first) ? others : [],
            filled.FindAll(column => !CountsRows(column)),
            free.FindAll(column => !IsIdentifier(column) || !CountsRows(column)),

            // A column of text is taken only so that the error names its first cell.
            table.Width == missing.Count && free.Count < table.Width
                ? [.. Enumerable.Range(0, table.Width).Where(IsFree)]
                : [],
        ];
        if (Array.Find(choices, columns => columns.Count == missing.Count) is not { } chosen)
            return null;

        AcceptByPosition(chosen, missing);
        NoteCounters(filled.Except(chosen).Where(CountsRows));
        return chosen;
    }

    /// <summary>For each quantity, the one column with its name among other words, as in "Beam width".</summary>
    private List<int>? ColumnsThatMention(List<Quantity> quantities, List<int> columns)
    {
        if (table.Header is null)
            return null;
        var byPhrase = columns
            .SelectMany(column => table.Index.Headings[column].Phrases().Select(phrase => (phrase, column)))
            .ToLookup(mention => mention.phrase, mention => mention.column);
        var mentions = quantities.ConvertAll(quantity => byPhrase[Names.Key(quantity.Name)].ToList());
        var chosen = mentions.Where(found => found.Count == 1).Select(found => found[0]).Distinct().ToList();
        return chosen.Count == quantities.Count ? chosen : null;
    }

    private void NoteColumns(IEnumerable<int> columns, IEnumerable<string> names, string opening)
    {
        var pairs = columns.Zip(names, (column, name) => $"{table.Describe(column)} as {name}");
        table.Note($"{opening}took {Wording.List(pairs)}.");
    }

    private InputException AmbiguityError(string name, Heading first, Heading second)
    {
        var columns = $"columns {first.Column + 1} and {second.Column + 1}";
        return first.Text == second.Text
            ? table.Error($"{columns} are both named '{name}'.")
            : table.Error($"{columns}, {Wording.Quote(first.Text)} and {Wording.Quote(second.Text)}, "
                + $"could both be {name}. Name one of them just '{name}'.");
    }

    /// <summary>Reports the first name that has no column, or only an inexact match that another name shares.</summary>
    private InputException MissingColumnError(List<string> names, Heading?[] found)
    {
        var namesByColumn = found.ToLookup(heading => heading?.Column);
        bool IsMissing(string name, int i) =>
            found[i] is not { } heading || (heading.Text != name && namesByColumn[heading.Column].Count() > 1);

        var missing = names.Where(IsMissing).FirstOrDefault(names[0]);
        var unusedHeadings = table.Header!.Where((_, column) => !IsDeclared(column));
        return table.Error($"there is no column '{missing}'.{Names.Suggestion(missing, unusedHeadings)}");
    }

    private InputException NoGuessError(List<string> names, Heading?[] found)
    {
        if (declaredColumns.Count > 0)
            return MissingColumnError(names, found);
        var count = FreeColumns().Count(column => !IsIdentifier(column));
        var wanted = names.Count > 4 ? $"{names[0]} to {names[^1]}" : string.Join(", ", names);
        return table.Error($"the table has {Wording.Count(count, "column")} of numbers, but needs {names.Count}, "
            + $"or a header that names {wanted}.");
    }
}
