namespace Moqsoa.Analysis.Sensitivity;

/// <summary>
/// Finds variables that the designs never moved on their own, such as the parts of a mixture. A model may credit the
/// effect of one to the others, and still predict every design.
/// </summary>
internal static class Collinearity
{
    private const double MaxInflation = 20;
    private const double Ridge = 1e-8;

    /// <summary>The indexes of such variables. There must be more points than coordinates.</summary>
    public static List<int> Find(double[][] points, IReadOnlyList<VariableDomain> domains)
    {
        var kept = new List<(int Coordinate, int Variable)>();
        var start = 0;
        for (var variable = 0; variable < domains.Count; variable++)
        {
            // The coordinates of a choice always add up to 1, so the first of them is left out.
            var width = domains[variable].Width;
            for (var offset = width > 1 ? 1 : 0; offset < width; offset++)
                kept.Add((start + offset, variable));
            start += width;
        }

        var reduced = Array.ConvertAll(points, point => kept.Select(item => point[item.Coordinate]).ToArray());
        return [.. Inflated(reduced).Select(j => kept[j].Variable).Distinct()];
    }

    /// <summary>The coordinates with a high variance inflation factor.</summary>
    private static List<int> Inflated(double[][] points)
    {
        var dimension = points[0].Length;
        double[][] columns = [.. points[0].Select((_, j) => Array.ConvertAll(points, point => point[j]))];
        var matrix = Array.ConvertAll(columns, x => Array.ConvertAll(columns, y => Moments.Correlation(x, y)));
        for (var j = 0; j < dimension; j++)
            matrix[j][j] += Ridge;
        Invert(matrix);

        // The factors are the diagonal of the inverse. With n points in d dimensions, even independent variables
        // reach (n - 1) / (n - d) by chance.
        var byChance = (points.Length - 1.0) / (points.Length - dimension);
        return [.. Enumerable.Range(0, dimension).Where(j => matrix[j][j] > MaxInflation * byChance)];
    }

    /// <summary>Gauss-Jordan elimination in place. A positive definite matrix needs no pivoting.</summary>
    private static void Invert(double[][] matrix)
    {
        foreach (var (k, pivotRow) in matrix.Index())
        {
            (var pivot, pivotRow[k]) = (pivotRow[k], 1);
            for (var j = 0; j < pivotRow.Length; j++)
                pivotRow[j] /= pivot;
            foreach (var row in matrix.Where(row => row != pivotRow))
            {
                (var factor, row[k]) = (row[k], 0);
                for (var j = 0; j < row.Length; j++)
                    row[j] -= factor * pivotRow[j];
            }
        }
    }
}
