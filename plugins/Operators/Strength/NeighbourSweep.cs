namespace Moqsoa.Operators;

/// <summary>
/// Finds a point's nearest neighbours. The points are chained in the order of their first coordinate, so a search
/// walks outward only until that coordinate alone is too far away.
/// </summary>
internal sealed class NeighbourSweep
{
    private const int None = -1;

    private readonly IndexSorter sorter = new();
    private readonly Scratch<double> keys = new();
    private double[] points = [];
    private int[] below = [];
    private int[] above = [];
    private int width;

    /// <summary>Starts again with the listed rows, which keep their positions as their names.</summary>
    public void Load(ReadOnlySpan<double> rows, int dimension, ReadOnlySpan<int> members)
    {
        width = dimension;
        if (points.Length < rows.Length)
            (points, below, above) = (new double[2 * rows.Length], new int[2 * rows.Length / width], new int[2 * rows.Length / width]);
        rows.CopyTo(points);

        var firsts = keys.Take(rows.Length / width)[..members.Length];
        for (var k = 0; k < members.Length; k++)
            firsts[k] = rows[members[k] * width];
        var order = sorter.Order(firsts);
        for (var k = 0; k < order.Length; k++)
        {
            below[members[order[k]]] = k > 0 ? members[order[k - 1]] : None;
            above[members[order[k]]] = k + 1 < order.Length ? members[order[k + 1]] : None;
        }
    }

    public ReadOnlySpan<double> Point(int member) => points.AsSpan(member * width, width);

    public void Remove(int member)
    {
        if (below[member] != None)
            above[below[member]] = above[member];
        if (above[member] != None)
            below[above[member]] = below[member];
    }

    /// <summary>Writes the smallest squared distances in ascending order, infinite where points run out, and returns the nearest point.</summary>
    public int Nearest(int member, Span<double> squares)
    {
        squares.Fill(double.PositiveInfinity);
        var point = Point(member);
        var nearest = None;
        for (int down = below[member], up = above[member]; ;)
        {
            var gapDown = down == None ? double.PositiveInfinity : point[0] - points[down * width];
            var gapUp = up == None ? double.PositiveInfinity : points[up * width] - point[0];
            var gap = double.MinNative(gapDown, gapUp);
            if (!(gap * gap < squares[^1]))
                return nearest;

            var other = gapDown < gapUp ? down : up;
            (down, up) = gapDown < gapUp ? (below[down], up) : (down, above[up]);
            if (Insert(squares, Geometry.SquaredDistance(point, Point(other))))
                nearest = other;
        }
    }

    /// <summary>Keeps the smallest values in order, and says whether the new one comes first.</summary>
    private static bool Insert(Span<double> ascending, double value)
    {
        if (!(value < ascending[^1]))
            return false;
        var place = ascending.Length - 1;
        for (; place > 0 && ascending[place - 1] > value; place--)
            ascending[place] = ascending[place - 1];
        ascending[place] = value;
        return place == 0;
    }
}
