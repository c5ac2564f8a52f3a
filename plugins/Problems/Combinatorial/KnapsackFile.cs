namespace Moqsoa.Problems;

/// <summary>Reads a knapsack problem's items from a table, or from a file in Zitzler and Thiele's format.</summary>
internal static class KnapsackFile
{
    private static readonly string[] WeightWords = ["weight"], ProfitWords = ["profit", "value", "worth"];

    /// <exception cref="InputException">The file cannot be used.</exception>
    public static KnapsackItems Read(string file, IStudyContext study)
    {
        var (name, sheet) = SheetPath.Split(file);
        var path = study.UseFile(name) + (sheet is null ? "" : $"#{sheet}");
        var isWorkbook = Path.GetExtension(name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase);
        var text = isWorkbook ? "" : TextFile.Read(path);
        var items = ZitzlerThieleFile.Recognizes(text)
            ? ZitzlerThieleFile.Parse(text, file)
            : FromTable(Table.Read(path), file, study);
        if (items.Profits[0].Values.Length is 0 or > Knapsack.MaxItems)
            throw new InputException($"{file}: there must be from 1 to {Knapsack.MaxItems} items.");
        if (Math.Max(items.Weights.Length, items.Profits.Length) > Knapsack.MaxObjectives)
        {
            throw new InputException(
                $"{file}: there may be at most {Knapsack.MaxObjectives} weights and profits each.");
        }
        return items;
    }

    private static KnapsackItems FromTable(Table table, string file, IStudyContext study)
    {
        var items = new KnapsackItems(Columns(WeightWords), Columns(ProfitWords));
        foreach (var note in table.Notes)
            study.Warn(note);
        return items;

        ItemColumn[] Columns(string[] words)
        {
            ItemColumn[] columns =
            [
                .. from heading in (table.Header ?? []).Index()
                   where words.Any(word => heading.Item.StartsWith(word, StringComparison.OrdinalIgnoreCase))
                   select new ItemColumn(heading.Item, [.. table.Rows.Select(row => table.Number(row, heading.Index))]),
            ];
            return columns.Length > 0
                ? columns
                : throw new InputException($"{file}: no column's name begins with {string.Join(" or ", words)}.");
        }
    }
}
