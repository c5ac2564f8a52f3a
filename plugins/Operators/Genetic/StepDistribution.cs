using System.Numerics;

namespace Moqsoa.Operators;

/// <summary>
/// A normal distribution of steps, held as the matrix that turns standard normal numbers into a step in shares of each
/// variable's range. Updates multiply that matrix, so the covariance stays positive definite without a decomposition.
/// </summary>
internal sealed class StepDistribution
{
    /// <summary>With more variables a full matrix takes too long to learn, and only the step size adapts.</summary>
    private const int MaxVariablesForMatrix = 64;

    /// <summary>The limits on each variable's standard deviation.</summary>
    private const double SmallestDeviation = 1e-18, LargestDeviation = 0.5;

    private readonly SearchSpace space;
    private readonly int[] variables;
    private readonly int width;
    private readonly double[] matrix;
    private double size;

    public StepDistribution(SearchSpace space, int[] variables, double size)
    {
        (this.space, this.variables, this.size, width) = (space, variables, size, variables.Length);
        matrix = new double[width <= MaxVariablesForMatrix ? width * width : 0];
        for (var i = 0; i < matrix.Length; i += width + 1)
            matrix[i] = 1;
    }

    /// <summary>The number of variables that it moves.</summary>
    public int Width => width;

    public bool HasMatrix => matrix.Length > 0;

    /// <summary>Moves one point by the step that some normal numbers give, and another by the opposite step.</summary>
    public void AddStep(ReadOnlySpan<double> normals, Span<double> x, Span<double> opposite)
    {
        for (var k = 0; k < width; k++)
        {
            var j = variables[k];
            var share = size * (HasMatrix ? Geometry.Dot(Row(k), normals) : normals[k]);
            var step = share * (space.Upper[j] - space.Lower[j]);
            (x[j], opposite[j]) = (x[j] + step, opposite[j] - step);
        }
    }

    public void Scale(double factor) => size = Math.Clamp(size * factor, SmallestDeviation, LargestDeviation);

    /// <summary>Stretches it along the step that some normal numbers gave, and keeps its volume.</summary>
    /// <param name="normals">The numbers.</param>
    /// <param name="logStretch">The logarithm of the factor, which is negative to shrink it there.</param>
    public void Stretch(ReadOnlySpan<double> normals, double logStretch)
    {
        var squaredLength = Geometry.Dot(normals, normals);
        var growth = (PortableMath.Exp(logStretch) - 1) / squaredLength;
        var shrinkage = PortableMath.Exp(-logStretch / width);
        for (var j = 0; j < width; j++)
        {
            var row = Row(j);
            var along = growth * Geometry.Dot(row, normals);
            var k = 0;
            for (; k <= row.Length - Vector<double>.Count; k += Vector<double>.Count)
            {
                var stretched = new Vector<double>(row[k..]) + along * new Vector<double>(normals[k..]);
                (stretched * shrinkage).CopyTo(row[k..]);
            }

            for (; k < row.Length; k++)
                row[k] = (row[k] + along * normals[k]) * shrinkage;
        }
    }

    /// <summary>Without limits, the steps in a variable that has no effect would grow without end.</summary>
    public void LimitDeviations()
    {
        Span<double> deviations = stackalloc double[width];
        var largest = 0.0;
        for (var j = 0; j < width; j++)
        {
            deviations[j] = size * Math.Sqrt(Geometry.Dot(Row(j), Row(j)));
            largest = Math.Max(largest, deviations[j]);
        }

        largest = Math.Clamp(largest, SmallestDeviation, LargestDeviation);
        for (var j = 0; j < width; j++)
        {
            var factor = Math.Clamp(deviations[j], SmallestDeviation, largest) / deviations[j] * size / largest;
            foreach (ref var value in Row(j))
                value *= factor;
        }

        size = largest;
    }

    private Span<double> Row(int j) => matrix.AsSpan(j * width, width);
}
