using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Analysis.Picking;

/// <summary>Reads stored fronts, and names the file if one is damaged.</summary>
internal static class FrontFiles
{
    public static PointSet Read(string path, ProblemInfo problem, int columns)
    {
        try
        {
            var outputs = problem.Objectives.Count + problem.Constraints.Count;
            var points = DesignCsv.Read(SharedFile.ReadAllBytes(path), outputs, problem.Variables, columns);
            if (points.Dimension < problem.Objectives.Count)
            {
                throw new InvalidDataException(
                    $"It has {TextFormat.Count(points.Dimension, "column")}, "
                    + $"but {problem.Name} has {problem.Objectives.Count} objectives.");
            }

            return points;
        }
        catch (Exception error)
            when (error is InvalidDataException or FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"{path}: this front cannot be read. {error.Message}");
        }
    }
}
