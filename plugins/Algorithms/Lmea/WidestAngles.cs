using System.Numerics;

namespace Moqsoa.Algorithms;

/// <summary>Chooses the extremes of a front, and then always the point at the widest angle to all chosen so far.</summary>
internal sealed class WidestAngles(int width)
{
    private readonly Scratch<double> unitColumns = new();
    private readonly Scratch<double> cosines = new();
    private readonly Scratch<int> choices = new();

    /// <summary>Scales the rows in place, and returns the positions of <paramref name="count"/> of them.</summary>
    public ReadOnlySpan<int> Choose(Span<double> rows, int count, RandomSource random)
    {
        Geometry.ScaleToUnit(rows, width, rows);
        var chosen = choices.Take(width + count);
        var extremes = Extremes(rows, chosen);
        if (extremes > count)
            return random.Draw(chosen[..extremes], count);

        // Each point's largest cosine to a chosen one. It is infinite for the chosen, and for the padding.
        var largest = cosines.Filled((rows.Length / width / Vector<double>.Count + 1) * Vector<double>.Count, double.PositiveInfinity);
        largest[..(rows.Length / width)].Clear();
        var columns = UnitColumns(rows, largest.Length);
        for (var k = 0; k < count; k++)
        {
            var smallest = Include(chosen[k], columns, largest);
            if (k + 1 >= extremes && k + 1 < count)
                chosen[k + 1] = largest.IndexOf(smallest);
        }

        return chosen[..count];
    }

    /// <summary>Lists, once each, the first point with the largest value of each objective.</summary>
    private int Extremes(ReadOnlySpan<double> rows, Span<int> extremes)
    {
        var count = 0;
        for (var m = 0; m < width; m++)
        {
            var best = m;
            for (var i = m; i < rows.Length; i += width)
                best = rows[i] > rows[best] ? i : best;
            if (!extremes[..count].Contains(best / width))
                extremes[count++] = best / width;
        }

        return count;
    }

    private Span<double> UnitColumns(ReadOnlySpan<double> rows, int stride)
    {
        var columns = unitColumns.Filled(stride * width, 0);
        for (var i = 0; i < rows.Length / width; i++)
        {
            var row = rows.Slice(i * width, width);
            var length = Math.Sqrt(Geometry.Dot(row, row));
            for (var m = 0; m < width && length > 0; m++)
                columns[m * stride + i] = row[m] / length;
        }

        return columns;
    }

    /// <summary>Counts a point among the chosen, and returns the smallest of the largest cosines.</summary>
    private static double Include(int point, Span<double> columns, Span<double> largest)
    {
        largest[point] = double.PositiveInfinity;
        var lowest = new Vector<double>(double.PositiveInfinity);
        for (var start = 0; start < largest.Length; start += Vector<double>.Count)
        {
            var cosine = Vector<double>.Zero;
            for (var column = 0; column < columns.Length; column += largest.Length)
                cosine += Vector.LoadUnsafe(ref columns[column + start]) * columns[column + point];
            cosine = Vector.MaxNative(cosine, Vector.LoadUnsafe(ref largest[start]));
            cosine.StoreUnsafe(ref largest[start]);
            lowest = Vector.MinNative(lowest, cosine);
        }

        var smallest = lowest[0];
        for (var lane = 1; lane < Vector<double>.Count; lane++)
            smallest = double.MinNative(smallest, lowest[lane]);
        return smallest;
    }
}
