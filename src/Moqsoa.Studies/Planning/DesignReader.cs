using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>Reads the design in each row of a table, for every kind of file that holds designs.</summary>
/// <param name="table">The table.</param>
/// <param name="shape">The problem.</param>
/// <param name="columns">The column of each variable.</param>
internal sealed class DesignReader(Table table, ProblemShape shape, IReadOnlyList<int> columns)
{
    /// <summary>A spreadsheet keeps 15 digits, so a relative difference below this is not worth a note.</summary>
    private const double RoundingError = 1e-13;

    /// <summary>Shares that miss their sum by more than this part of their size are another design.</summary>
    private const double MaxSumError = 0.02;

    private const int MaxSharesShown = 6;

    private readonly TiedList[] lists = [.. TiedList.In(shape.Variables)];
    private readonly Dictionary<IReadOnlyList<string>, ChoiceMatcher> matchers = [];
    private readonly HashSet<(string Variable, string Cell)> notedSpellings = [];
    private readonly List<string> rowNotes = [];

    /// <summary>Whether values were read off an apparatus, and so may miss an allowed one by a little.</summary>
    public bool IsMeasured { get; init; }

    /// <summary>Whether a cell that should hold a number, and does not, is an error in the whole table.</summary>
    public bool RequiresNumbers { get; init; }

    /// <summary>Each place where a valid design was not taken as it is written.</summary>
    public List<(int Line, string Text)> Notes { get; } = [];

    /// <summary>Fills in the design, and returns what is wrong with it. It is valid if nothing is.</summary>
    public List<string> Read(TableRow row, double[] design)
    {
        rowNotes.Clear();
        var faults = new List<string>();
        for (var j = 0; j < design.Length; j++)
        {
            if (ReadValue(shape.Variables[j], row, columns[j], out design[j]) is { } fault)
                faults.Add(fault);
        }

        if (faults.Count == 0)
            faults.AddRange(lists.Select(list => MendList(list, design)).OfType<string>());
        if (faults.Count == 0)
            Notes.AddRange(rowNotes.Select(text => (row.Line, text)));
        return faults;
    }

    private string? ReadValue(Variable variable, TableRow row, int column, out double value)
    {
        var cell = row.Cells[column];
        if (variable.Choices is not null)
            return ReadChoice(variable, row, column, out value);
        if (variable.IsBoolean)
        {
            if (BooleanText.Parse(cell) is { } isSet)
                value = isSet ? 1 : 0;
            else
                value = table.NumberOrNaN(row, column) + 0.0; // Adding 0 turns -0 into 0.
            return variable.Allows(value) ? null : $"{Describe(variable, cell)} 0 or 1, true or false, or yes or no";
        }

        value = RequiresNumbers ? table.Number(row, column) : table.NumberOrNaN(row, column);
        return double.IsNaN(value) ? TableCells.Describe(variable.Name, row, column) : MendNumber(variable, ref value);
    }

    private static string Describe(Variable variable, string cell) =>
        $"{variable.Name} is {(cell == "" ? "missing" : TableCells.Quote(cell))}, but must be";

    private string? ReadChoice(Variable variable, TableRow row, int column, out double value)
    {
        var (choices, cell) = (variable.Choices!, row.Cells[column]);
        if (!matchers.TryGetValue(choices, out var matcher))
            matchers[choices] = matcher = new ChoiceMatcher(choices);
        var exact = matcher.Exact(cell);
        List<int> found = exact is null ? matcher.Similar(cell, table.NumberOrNaN(row, column)) : [exact.Value];
        value = found is [var only] ? only : double.NaN;
        if (found.Count > 1)
        {
            return $"{variable.Name} is {TableCells.Quote(cell)}, "
                + $"which could be any of the choices {ChoiceText.List(found.ConvertAll(i => choices[i]))}";
        }

        if (!variable.Allows(value))
        {
            var allowed = choices.Where((_, position) => variable.Allows(position));
            return $"{Describe(variable, cell)} one of {ChoiceText.List([.. allowed])}";
        }

        if (exact is null && notedSpellings.Add((variable.List?.Name ?? variable.Name, cell)))
        {
            Notes.Add((row.Line, $"{variable.Name} is {TableCells.Quote(cell)}, "
                + $"which is taken as the choice {ChoiceText.Quoted(choices, value)} here and in later rows"));
        }

        return null;
    }

    private string? MendNumber(Variable variable, ref double value)
    {
        if (variable.UnmetRequirement(value) is not { } requirement)
            return null;
        var fault = FormattableString.Invariant($"{variable.Name} is {value}, but must be {requirement}");
        if (!(IsMeasured || variable.Step is not null) || variable.NearestAllowed(value) is not { } nearest)
            return fault;

        var miss = Math.Abs(nearest - value);
        if (miss > RoundingError * Math.Max(Math.Abs(nearest), variable.Step ?? 0))
        {
            if (!IsMeasured && miss > PracticalValues.RoundingMargin(value) * (1 + 1e-9))
                return fault;
            rowNotes.Add(FormattableString.Invariant($"{fault}. It is taken as {nearest}"));
        }

        value = nearest;
        return null;
    }

    /// <summary>Sorts a subset, and scales shares that rounding has kept from their sum.</summary>
    private string? MendList(TiedList list, double[] design)
    {
        var items = design.AsSpan(list.Start, list.Count);
        if (list.List.Kind == ListKind.Subset)
            items.Sort();
        if (list.Error(design) is not { } fault)
            return null;
        if (list.IsDiscrete || !MissesSumByRounding([.. items], list.Sum))
            return fault;

        ShareScaling.ToSum(items, list.Lowest, list.Highest, list.Sum);
        var shown = items.ToArray().Take(MaxSharesShown).Select(share => FormattableString.Invariant($"{share:G6}"));
        var more = items.Length > MaxSharesShown ? " and so on" : "";
        rowNotes.Add($"{fault}. It is scaled to that sum, and taken as {string.Join(", ", shown)}{more}");
        return list.Error(design);
    }

    /// <summary>Among 0.5, 0.25 and 0.249, each is taken to be rounded to three decimals.</summary>
    private bool MissesSumByRounding(double[] shares, double sum)
    {
        var miss = Math.Abs(shares.Sum() - sum);
        var rounding = shares.Length * shares.Min(PracticalValues.RoundingMargin);
        return miss <= MaxSumError * shares.Sum(Math.Abs) && (IsMeasured || miss <= rounding);
    }
}
