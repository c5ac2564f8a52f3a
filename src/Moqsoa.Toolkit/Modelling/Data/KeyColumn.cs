namespace Moqsoa.Toolkit;

/// <summary>Finds rows of a table by their texts, in a column that it tells by its name or its contents.</summary>
internal sealed class KeyColumn(Table table, IReadOnlyList<TableRow> rows)
{
    /// <summary>The row of each key, from 0.</summary>
    /// <param name="keys">The texts.</param>
    /// <param name="keyName">The variable that has them as its choices, if any.</param>
    /// <exception cref="InputException">A key is missing or repeated, or two columns could hold the keys.</exception>
    public int[] RowsOf(IReadOnlyList<string> keys, string? keyName)
    {
        var columns = Enumerable.Range(0, table.Width).ToList();
        var named = columns.FindAll(column => keyName is not null && HasHeading(column, keyName));
        if (named.Count == 0)
            named = columns.FindAll(column => HasHeading(column, "name") && HasAny(column, keys));
        var candidates = named.Count > 0 ? named : BestByContents(columns, keys);

        // Several columns may hold the keys only if they lead to the same rows.
        var lookups = candidates.ConvertAll(RowsByText);
        var other = lookups.FindIndex(lookup => keys.Any(key => !lookup[key].SequenceEqual(lookups[0][key])));
        if (other > 0)
        {
            throw table.Error($"both {table.Describe(candidates[0])} and {table.Describe(candidates[other])} could "
                + $"name the rows. Give the one that does the heading '{keyName ?? "name"}'.");
        }

        return [.. keys.Select(key => RowOf(key, candidates[0], lookups[0]))];
    }

    private bool HasHeading(int column, string name) =>
        table.Header is { } header && Names.Key(name) != "" && Names.Key(header[column]) == Names.Key(name);

    private bool HasAny(int column, IReadOnlyList<string> keys) =>
        rows.Select(row => row.Cells[column]).Intersect(keys).Any();

    /// <summary>
    /// The columns with the most keys. A column of numbers counts only if it is the first, since another may hold a
    /// key such as 10 by chance.
    /// </summary>
    private List<int> BestByContents(List<int> columns, IReadOnlyList<string> keys)
    {
        var wanted = keys.ToHashSet();
        var scored = columns
            .Where(column => table.Layout.Positions[column] == 0 || rows.Any(row => IsTextKey(row, column)))
            .Select(column => (Column: column, Score: rows.Select(row => row.Cells[column]).Intersect(wanted).Count()))
            .ToList();
        var best = scored.Select(candidate => candidate.Score).DefaultIfEmpty().Max();
        if (best > 0)
            return [.. scored.Where(candidate => candidate.Score == best).Select(candidate => candidate.Column)];

        var hint = Names.Suggestion(keys[0], rows.SelectMany(row => row.Cells).Where(CellText.IsLabel).Distinct());
        hint = hint == "" ? " Name the rows in a column with the heading 'name'." : hint;
        throw new InputException($"{table.Text.Name} has no row '{keys[0]}'.{hint}");

        bool IsTextKey(TableRow row, int column) =>
            wanted.Contains(row.Cells[column]) && !CellText.IsNumber(row.Cells[column]);
    }

    private ILookup<string, int> RowsByText(int column) =>
        rows.Index().ToLookup(row => row.Item.Cells[column], row => row.Index);

    private int RowOf(string key, int column, ILookup<string, int> rowsByText) => rowsByText[key].ToList() switch
    {
        [var only] => only,
        [var first, var second, ..] => throw table.Error(
            rows[second].Line, $"'{key}' is on line {rows[first].Line} too, so it names no single row."),
        _ => throw new InputException($"{table.Text.Name} has no row '{key}' in {table.Describe(column)}."
            + Names.Suggestion(key, rowsByText.Select(group => group.Key))),
    };
}
