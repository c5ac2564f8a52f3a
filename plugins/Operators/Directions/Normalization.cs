namespace Moqsoa.Operators;

/// <summary>Moves the ideal point to the origin, and scales each axis to where the plane through the extreme points cuts it.</summary>
internal sealed class Normalization(int width)
{
    private const double OffAxisWeight = 1e-6;

    private readonly IdealPoint ideal = new(width);
    private readonly Scratch<double> gathered = new();
    private readonly double[] system = new double[width * (width + 1)];
    private readonly double[] intercepts = new double[width];
    private readonly double[] minima = new double[width];

    /// <summary>Only feasible members move the ideal point.</summary>
    public void Observe(Population members)
    {
        for (var i = 0; i < members.Count; i++)
        {
            if (members.Violation(i) == 0)
                ideal.Add(members.Objectives(i));
        }
    }

    /// <summary>The scaled objectives of the listed members, valid until the next call.</summary>
    public Span<double> Apply(Population population, ReadOnlySpan<int> members)
    {
        var rows = Contenders.Objectives(population, members, gathered);
        for (var m = 0; m < width; m++)
        {
            // PlatEMO's ideal point is all ones until a solution is feasible.
            var origin = double.IsFinite(ideal.Values[m]) ? ideal.Values[m] : 1;
            for (var i = m; i < rows.Length; i += width)
                rows[i] -= origin;
        }

        if (!FindIntercepts(rows))
            Geometry.Bounds(rows, minima, intercepts);
        for (var m = 0; m < width; m++)
        {
            for (var i = m; i < rows.Length && intercepts[m] != 0; i += width)
                rows[i] /= intercepts[m];
        }

        return rows;
    }

    /// <summary>Solves extremes * a = 1 by Gauss-Jordan elimination; the intercepts are 1 / a. False if one is not positive and finite.</summary>
    private bool FindIntercepts(ReadOnlySpan<double> rows)
    {
        for (var axis = 0; axis < width; axis++)
        {
            rows.Slice(Extreme(rows, axis), width).CopyTo(Equation(axis));
            Equation(axis)[width] = 1;
        }

        for (var column = 0; column < width; column++)
        {
            var pivot = Pivot(column);
            if (pivot[column] == 0)
                return false;
            for (var other = 0; other < width; other++)
            {
                var row = Equation(other);
                var factor = row[column] / pivot[column];
                for (var k = column; k <= width && other != column; k++)
                    row[k] -= factor * pivot[k];
            }
        }

        for (var m = 0; m < width; m++)
        {
            intercepts[m] = Equation(m)[m] / Equation(m)[width];
            if (!(intercepts[m] > 0 && double.IsFinite(intercepts[m])))
                return false;
        }

        return true;
    }

    /// <summary>Where the row begins that lies closest to an axis.</summary>
    private int Extreme(ReadOnlySpan<double> rows, int axis)
    {
        var (best, least) = (0, double.PositiveInfinity);
        for (var start = 0; start < rows.Length; start += width)
        {
            var largest = double.NegativeInfinity;
            for (var m = 0; m < width; m++)
                largest = double.MaxNative(largest, rows[start + m] * (m == axis ? 1 / (1 + OffAxisWeight) : 1 / OffAxisWeight));
            if (largest < least)
                (best, least) = (start, largest);
        }

        return best;
    }

    /// <summary>Moves the unused equation with the largest entry in a column to that column's place.</summary>
    private Span<double> Pivot(int column)
    {
        var largest = column;
        for (var row = column + 1; row < width; row++)
            largest = Math.Abs(Equation(row)[column]) > Math.Abs(Equation(largest)[column]) ? row : largest;
        for (var k = column; k <= width; k++)
            (Equation(column)[k], Equation(largest)[k]) = (Equation(largest)[k], Equation(column)[k]);
        return Equation(column);
    }

    private Span<double> Equation(int row) => system.AsSpan(row * (width + 1), width + 1);
}
