namespace Moqsoa.Toolkit;

/// <summary>The hyperplane through as many points as there are coordinates, such as a front's extreme points.</summary>
/// <param name="width">The number of coordinates.</param>
public sealed class Hyperplane(int width)
{
    /// <summary>One linear equation for each point: its coefficients, and then its right-hand side.</summary>
    private readonly double[] equations = new double[width * (width + 1)];

    /// <summary>Sets one of the points. All must be set anew before each <see cref="TryFindIntercepts"/>.</summary>
    public void SetPoint(int index, ReadOnlySpan<double> point)
    {
        point.CopyTo(Equation(index));
        Equation(index)[width] = 1;
    }

    /// <summary>
    /// Finds where the hyperplane cuts each axis. It solves E a = 1, where the rows of E are the points, and the
    /// intercepts are 1 / a. Returns false unless all of them are positive and finite.
    /// </summary>
    public bool TryFindIntercepts(Span<double> intercepts)
    {
        if (!TryDiagonalize())
            return false;
        for (var m = 0; m < width; m++)
        {
            intercepts[m] = Equation(m)[m] / Equation(m)[width];
            if (!(intercepts[m] > 0 && double.IsFinite(intercepts[m])))
                return false;
        }

        return true;
    }

    /// <summary>Gauss-Jordan elimination. Returns false if the equations are singular.</summary>
    private bool TryDiagonalize()
    {
        for (var column = 0; column < width; column++)
        {
            var pivot = SwapInPivot(column);
            if (pivot[column] == 0)
                return false;
            for (var other = 0; other < width; other++)
            {
                if (other == column)
                    continue;
                var row = Equation(other);
                var factor = row[column] / pivot[column];
                for (var k = column; k <= width; k++)
                    row[k] -= factor * pivot[k];
            }
        }

        return true;
    }

    /// <summary>
    /// Partial pivoting: moves the unused equation with the largest entry in a column onto the diagonal.
    /// </summary>
    private Span<double> SwapInPivot(int column)
    {
        var largest = column;
        for (var row = column + 1; row < width; row++)
        {
            if (Math.Abs(Equation(row)[column]) > Math.Abs(Equation(largest)[column]))
                largest = row;
        }
        var pivot = Equation(column);
        var other = Equation(largest);
        for (var k = column; k <= width; k++)
            (pivot[k], other[k]) = (other[k], pivot[k]);
        return pivot;
    }

    private Span<double> Equation(int row) => equations.AsSpan(row * (width + 1), width + 1);
}
