using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// observations/PROBLEM.csv: the objectives and then the variables of each successful row of <c>known</c>. A report has
/// neither the user's table nor the problem's formulas, and models these rows.
/// </summary>
internal static class ObservationsFile
{
    public static byte[] ContentOf(ProblemShape shape, KnownDesigns known)
    {
        var objectives = shape.Objectives.Count;
        var rows = new List<double>();
        for (var i = 0; i < known.Designs.Count; i++)
        {
            if (Array.TrueForAll(known.Values[i].ToArray(), double.IsFinite))
                rows.AddRange([.. known.Values[i][..objectives], .. known.Designs[i]]);
        }

        var columns = shape.Objectives.Select(item => item.Name).Concat(shape.Variables.Select(item => item.Name));
        return DesignCsv.Write([.. columns], new PointSet(objectives + shape.Variables.Count, [.. rows]), shape);
    }

    /// <exception cref="InputException">The file is damaged.</exception>
    public static PointSet Read(string path, ProblemInfo problem)
    {
        try
        {
            var rows = DesignCsv.Read(SharedFile.ReadAllBytes(path), problem.Objectives.Count, problem.Variables);
            return rows.Dimension == problem.Objectives.Count + problem.Variables.Count ? rows : throw Damaged();
        }
        catch (InvalidDataException)
        {
            throw Damaged();
        }

        InputException Damaged() =>
            new($"{path} is damaged. Run the study again to restore it; finished runs are kept.");
    }
}
