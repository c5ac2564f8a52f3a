using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Picking;

/// <summary>
/// Picked designs in order of preference, with a message that says how they were chosen, or why there are none.
/// </summary>
internal sealed record PickResult(ProblemInfo Problem, IReadOnlyList<Design> Designs, string Message)
{
    /// <summary>What the user should know before trusting the choice.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The columns of a front, with exact numbers, and then the run that found each design.</summary>
    public string ToCsv()
    {
        var columns = FrontColumn.Of(Problem);
        var names = columns.ConvertAll(column => column.Name);
        var header = Csv.Header([.. names, UnusedName("algorithm", names), UnusedName("run", names)]);
        return header + string.Concat(Designs.Select(design => CsvRow(design, columns)));
    }

    /// <summary>Puts "source_" before a name if the problem has a column of that name itself.</summary>
    private static string UnusedName(string name, List<string> used) =>
        used.Contains(name) ? UnusedName($"source_{name}", used) : name;

    private static string CsvRow(Design design, List<FrontColumn> columns)
    {
        var values = columns.Select(column => Csv.Value(design.Values[column.Index], column.Choices));
        return string.Join(',', [.. values, Csv.Text(design.Source.Algorithm), Csv.Number(design.Source.Run)]) + "\n";
    }
}
