namespace Moqsoa.Algorithms;

/// <summary>The line along the first principal direction of some points.</summary>
/// <param name="Error">The root of the sum of the points' squared distances from it.</param>
/// <param name="Angle">Its angle to the plane on which the coordinates have a constant sum.</param>
internal readonly record struct FittedLine(double Error, double Angle)
{
    // The matrix is raised to the power 2^40, which separates eigenvalues that agree to ten digits.
    private const int Squarings = 40;

    /// <summary>Fits the rows, and leaves them centred on their mean.</summary>
    public static FittedLine Through(double[] rows, int width)
    {
        Centre(rows, width);
        var points = new PointSet(width, rows);
        var direction = new UnitVectors(new PointSet(width, LeadingEigenvector(Scatter(points), width)));
        var squares = 0.0;
        for (var k = 0; k < points.Count; k++)
        {
            var distance = direction.Project(points[k], 0).Across;
            squares += distance * distance;
        }

        var sine = Math.Min(1, Math.Abs(PortableMath.Sum(direction[0])) / Math.Sqrt(width));
        return new FittedLine(Math.Sqrt(squares), PortableMath.Angle(Math.Sqrt(1 - sine * sine), sine));
    }

    private static void Centre(Span<double> rows, int width)
    {
        for (var m = 0; m < width; m++)
        {
            var sum = 0.0;
            for (var i = m; i < rows.Length; i += width)
                sum += rows[i];
            for (var i = m; i < rows.Length; i += width)
                rows[i] -= sum / (rows.Length / width);
        }
    }

    private static double[] Scatter(PointSet points)
    {
        var width = points.Dimension;
        var matrix = new double[width * width];
        for (var k = 0; k < points.Count; k++)
        {
            var point = points[k];
            for (var row = 0; row < width; row++)
            {
                for (var column = 0; column < width; column++)
                    matrix[row * width + column] += point[row] * point[column];
            }
        }

        return matrix;
    }

    /// <summary>Every row of a high power of a symmetric matrix lies along it. A zero matrix gives the first axis.</summary>
    private static double[] LeadingEigenvector(double[] matrix, int width)
    {
        var square = new double[matrix.Length];
        for (var squarings = 0; ; squarings++)
        {
            var largest = 0;
            for (var row = 1; row < width; row++)
                largest = matrix[row * (width + 1)] > matrix[largest * (width + 1)] ? row : largest;
            var scale = matrix[largest * (width + 1)];
            if (!double.IsNormal(scale))
                return [1, .. new double[width - 1]];
            if (squarings == Squarings)
                return matrix.AsSpan(largest * width, width).ToArray();

            foreach (ref var entry in matrix.AsSpan())
                entry /= scale;
            for (var i = 0; i < square.Length; i++)
                square[i] = Geometry.Dot(matrix.AsSpan(i / width * width, width), matrix.AsSpan(i % width * width, width));
            (matrix, square) = (square, matrix);
        }
    }
}
