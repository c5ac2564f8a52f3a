using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Analysis.Picking;

/// <summary>
/// The <c>--where</c> conditions that a picked design must meet. The filter keeps counts and ranges of the designs
/// that it checks, so that it can explain why none was accepted.
/// </summary>
internal sealed class DesignFilter
{
    /// <summary>A condition that sums a list uses all its items, and each would get a line of its own.</summary>
    private const int MaxColumnsExplained = 12;

    private readonly IReadOnlyList<string> conditionTexts;
    private readonly List<Condition> conditions = [];
    private readonly int[] matchCounts;
    private readonly List<FrontColumn> columns;
    private readonly ValueRange[] columnRanges;
    private readonly Dictionary<int, SortedSet<double>> seenChoices = [];

    public DesignFilter(IReadOnlyList<string> conditionTexts, ProblemInfo problem)
    {
        this.conditionTexts = conditionTexts;
        matchCounts = new int[conditionTexts.Count];
        columns = FrontColumn.Of(problem);
        columnRanges = [.. columns.Select(_ => new ValueRange())];

        var names = columns.ConvertAll(column => column.Name);
        var choices = columns.Where(column => column.Choices is not null)
            .ToDictionary(column => column.Name, column => column.Choices!);
        var errors = new List<string>();
        foreach (var text in conditionTexts)
        {
            try
            {
                conditions.Add(Condition.Parse(text, names, choices));
            }
            catch (SettingException exception)
            {
                foreach (var error in exception.Errors)
                    errors.Add($"--where \"{text}\", character {error.Offset + 1}: {error.Message}");
            }
        }

        if (errors.Count > 0)
            throw new InputException(string.Join('\n', errors));
        foreach (var column in UsedColumns().Where(column => column.Choices is not null))
            seenChoices[column.Index] = [];
    }

    /// <summary>How many designs have been passed to <see cref="Accepts"/>.</summary>
    public int CheckedCount { get; private set; }

    public bool Accepts(Design design)
    {
        CheckedCount++;
        for (var c = 0; c < columnRanges.Length; c++)
            columnRanges[c].Include(design.Values[c]);
        foreach (var (column, seen) in seenChoices)
            seen.Add(design.Values[column]);
        var meetsAll = true;
        for (var i = 0; i < conditions.Count; i++)
        {
            var holds = conditions[i].Holds(design.Values);
            matchCounts[i] += holds ? 1 : 0;
            meetsAll &= holds;
        }

        return meetsAll;
    }

    /// <summary>
    /// Flags the objectives that are left to choose a design by. A user who asks for "gain >= 40" is content with any
    /// such gain, and wants the best in the other objectives. So an objective is left out if the conditions limit how
    /// bad it may be. If they limit every objective, all are flagged.
    /// </summary>
    public bool[] UnboundedObjectives(Design accepted, ProblemInfo problem)
    {
        // An objective has no limit if an accepted design still meets the conditions with that objective at its worst.
        var isUnbounded = new bool[problem.Objectives.Count];
        for (var m = 0; m < isUnbounded.Length; m++)
        {
            double[] worsened = [.. accepted.Values];
            worsened[m] = problem.Objectives[m].Maximize ? double.NegativeInfinity : double.PositiveInfinity;
            isUnbounded[m] = conditions.TrueForAll(condition => condition.Holds(worsened));
        }

        return isUnbounded.Contains(true) ? isUnbounded : Array.ConvertAll(isUnbounded, _ => true);
    }

    /// <summary>Says how many designs met each condition, and the range of each column that one names.</summary>
    public IEnumerable<string> Explain()
    {
        if (conditionTexts.Count > 1)
        {
            for (var i = 0; i < conditionTexts.Count; i++)
                yield return $"{conditionTexts[i]} alone holds for {TextFormat.Count(matchCounts[i], "design")}.";
        }

        var described = UsedColumns().Where(column => !columnRanges[column.Index].IsEmpty);
        foreach (var column in described.Take(MaxColumnsExplained))
            yield return DescribeValues(column);
    }

    private IEnumerable<FrontColumn> UsedColumns() =>
        columns.Where(column => conditions.Exists(condition => condition.UsedColumns.Contains(column.Index)));

    private string DescribeValues(FrontColumn column)
    {
        if (seenChoices.TryGetValue(column.Index, out var seen))
        {
            var texts = seen.Select(position => ChoiceText.At(column.Choices, position)).OfType<string>();
            return $"The fronts have these choices of {column.Name}: {ChoiceText.List([.. texts])}.";
        }

        var range = columnRanges[column.Index];
        return $"{column.Name} ranges from {TextFormat.Rounded(range.Low, 6)} to {TextFormat.Rounded(range.High, 6)}.";
    }
}
