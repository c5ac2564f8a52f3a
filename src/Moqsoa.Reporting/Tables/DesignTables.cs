using Moqsoa.Analysis.Picking;
using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Tables;

/// <summary>Tables of recommended designs.</summary>
internal static class DesignTables
{
    private const int MaxRowsPerRole = 20;
    private const int MaxListLength = 40;

    /// <summary>
    /// The table that <c>moqsoa pick</c> prints. It has a column per design, or a row per design if there are more
    /// than four designs and they outnumber the quantities. A list that is too long for a cell follows it in full.
    /// </summary>
    public static TerminalTable Of(PickResult result)
    {
        var problem = result.Problem;
        var designs = result.Designs;
        var quantities = FrontColumn.Shown(problem);
        var longLists = quantities.FindAll(quantity => designs.Any(design => IsTooLong(quantity, design, digits: 6)));
        var rows = new List<Cell[]>();
        foreach (var quantity in quantities.Except(longLists))
        {
            var values = designs.Select(design => new Cell(quantity.Text(design, 6)));
            rows.Add([new(quantity.Label), .. values]);
        }

        // Experiments are stored as the run of an algorithm, but no algorithm need have proposed them.
        var sources = designs.Select(design => new Cell($"{design.Source.Algorithm}, run {design.Source.Run}"));
        if (!problem.IsMeasured)
            rows.Add([new("found by"), .. sources]);

        string[] header = ["design", .. designs.Select((_, i) => TextFormat.Whole(i + 1))];
        var table = new ReportTable("", problem.Name, header, rows);
        var isTransposed = designs.Count > Math.Max(4, quantities.Count);
        var lists =
            from design in designs.Index()
            from list in longLists
            let owner = designs.Count > 1 ? $" of design {TextFormat.Whole(design.Index + 1)}" : ""
            select $"{list.Label}{owner}: {list.Text(design.Item, 6)}";
        return (isTransposed ? table.Transposed("design") : table).ToTerminalTable() with { LinesBelow = [.. lists] };
    }

    /// <summary>The recommended design beside the range of each quantity, or null if there are no designs.</summary>
    public static ReportTable? Of(TradeOff tradeOff)
    {
        if (tradeOff.Recommendation is not { } recommendation)
            return null;

        var problem = tradeOff.Problem.Info;
        var hasRanges = tradeOff.Designs.Count > 1;
        var rows = new List<Cell[]>();
        var quantities = FrontColumn.Shown(problem, MaxRowsPerRole);
        var design = recommendation.Designs[0];
        foreach (var quantity in quantities)
        {
            var text = quantity.Text(design);
            var value = new Cell(quantity.IsList ? DesignText.Shorten(text, MaxListLength) : text);
            Cell[] row = [new(quantity.Label), new(quantity.Goal), value];
            rows.Add(hasRanges ? [.. row, .. RangeCells(tradeOff.Designs, quantity)] : row);
        }

        string[] header = hasRanges
            ? ["quantity", "role", recommendation.Label, "lowest", "highest"]
            : ["quantity", "role", recommendation.Label];
        var count = TextFormat.Whole(tradeOff.Designs.Count);
        var title = hasRanges
            ? $"the {recommendation.Label}, and the range of the {count} best designs"
            : "the best design";
        List<string> notes = [$"The design shown is {recommendation.Reason}."];
        if (hasRanges)
            notes.AddRange(quantities.Select(quantity => ChoicesUsed(tradeOff.Designs, quantity)).OfType<string>());
        if (LongLists(tradeOff).Any())
            notes.Add("The command moqsoa pick prints its lists in full.");
        return new ReportTable($"designs-{FileNames.Of(problem.Name)}", $"{problem.Name}: {title}", header, rows)
        {
            NameColumns = 2,
            Notes = notes,
        };
    }

    /// <summary>The lists of the recommended design that its table cuts short.</summary>
    public static IEnumerable<FrontColumn> LongLists(TradeOff tradeOff) =>
        FrontColumn.Shown(tradeOff.Problem.Info, MaxRowsPerRole)
            .Where(quantity => IsTooLong(quantity, tradeOff.Recommendation!.Designs[0]));

    private static bool IsTooLong(FrontColumn quantity, Design design, int digits = 5) =>
        quantity.IsList && quantity.Text(design, digits).Length > MaxListLength;

    /// <summary>Choices have no lowest and highest, so a note takes the place of their range.</summary>
    private static string? ChoicesUsed(List<Design> designs, FrontColumn quantity)
    {
        if (quantity.IsList || quantity.Choices is not { } choices)
            return null;
        var positions = designs.Select(design => design.Values[quantity.Index]).ToHashSet();
        var used = choices.Where((_, position) => positions.Contains(position)).ToList();
        return used.Count == 0 ? null : $"Choices of {quantity.Name} in the best designs: {ChoiceText.List(used)}.";
    }

    private static Cell[] RangeCells(List<Design> designs, FrontColumn quantity)
    {
        var range = new ValueRange();
        foreach (var design in designs)
            range.Include(design.Values[quantity.Index]);
        return range.IsEmpty || quantity.IsList || quantity.Choices is not null
            ? [new(""), new("")]
            : [new(TextFormat.Rounded(range.Low)), new(TextFormat.Rounded(range.High))];
    }
}
