using Moqsoa.Reporting.Tables;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Decisions;

/// <summary>Designs in order of preference, with a message that says how they were chosen, or why there are none.</summary>
internal sealed record Picked(ProblemInfo Problem, IReadOnlyList<Design> Designs, string Message)
{
    /// <summary>The columns of a front, with exact numbers, and then the run that found each design.</summary>
    public string ToCsv()
    {
        var names = Column.Of(Problem).ConvertAll(column => column.Name);
        string Unused(string name) => names.Contains(name) ? Unused($"source_{name}") : name;
        var rows = Designs.Select(design =>
            string.Join(',', [.. design.Values.Select(value => Csv.Number(value)), Csv.Text(design.Source.Algorithm), Csv.Number(design.Source.Run)]) + "\n");
        return Csv.Header([.. names, Unused("algorithm"), Unused("run")]) + string.Concat(rows);
    }

    /// <summary>With the designs side by side, unless there are more of them than of their values.</summary>
    public DigestTable ToTable()
    {
        var columns = Column.Shown(Problem, Problem.Variables.Count + Problem.Constraints.Count);
        List<Cell[]> rows =
        [
            .. columns.Select(column => (Cell[])[new(column.Label), .. Designs.Select(design => new Cell(Words.Rounded(design.Values[column.Index], 6)))]),
            [new("found by"), .. Designs.Select(design => new Cell($"{design.Source.Algorithm}, run {design.Source.Run}"))],
        ];
        var table = new Table("", Problem.Name, ["design", .. Designs.Select((_, i) => Words.Whole(i + 1))], rows);
        return (Designs.Count > Math.Max(4, columns.Count) ? table.Transposed("design") : table).ToDigest();
    }
}
