namespace Moqsoa.Operators;

/// <summary>
/// SPEA2's archive truncation (Zitzler, Laumanns and Thiele, 2001). It keeps removing the point that is nearest to
/// another. Ties are decided by the distance to the second nearest neighbour, then the third, and so on.
/// </summary>
internal sealed class Truncation
{
    private readonly NeighbourSweep sweep = new();
    private readonly Scratch<double> squaredDistanceBuffer = new();
    private readonly Scratch<int> nearestBuffer = new();
    private readonly Scratch<int> comparedBuffer = new();
    private readonly Scratch<double> tieBreakBuffer = new();

    /// <summary>
    /// Cuts <paramref name="members"/>, which are positions in <paramref name="rows"/>, down to
    /// <paramref name="size"/>.
    /// </summary>
    public Span<int> Thin(ReadOnlySpan<double> rows, int width, Span<int> members, int size)
    {
        sweep.Load(rows, width, members);
        var rowCount = rows.Length / width;
        var squaredDistances = squaredDistanceBuffer.Take(rowCount);
        var nearest = nearestBuffer.Take(rowCount);
        var buffer = tieBreakBuffer.Take(2 * rowCount);
        foreach (var member in members)
            nearest[member] = sweep.FindNearest(member, squaredDistances.Slice(member, 1));

        while (members.Length > size)
        {
            var index = IndexOfMostCrowded(members, squaredDistances, buffer);
            var removed = members[index];
            sweep.Remove(removed);
            members[(index + 1)..].CopyTo(members[index..]);
            members = members[..^1];
            foreach (var member in members)
            {
                if (nearest[member] == removed)
                    nearest[member] = sweep.FindNearest(member, squaredDistances.Slice(member, 1));
            }
        }

        return members;
    }

    private int IndexOfMostCrowded(
        ReadOnlySpan<int> members, ReadOnlySpan<double> squaredDistances, Span<double> buffer)
    {
        var smallest = double.PositiveInfinity;
        foreach (var member in members)
            smallest = double.MinNative(smallest, squaredDistances[member]);
        var (worst, comparedCount) = (-1, 0);
        var compared = comparedBuffer.Take(members.Length);
        for (var k = 0; k < members.Length; k++)
        {
            if (squaredDistances[members[k]] != smallest || HasCopyAmong(members[k], compared[..comparedCount]))
                continue;
            compared[comparedCount++] = members[k];
            if (worst < 0 || IsMoreCrowded(members[k], members[worst], members.Length, buffer))
                worst = k;
        }

        return worst;
    }

    /// <summary>Copies are equally crowded, and on a discrete problem most members may be copies.</summary>
    private bool HasCopyAmong(int member, ReadOnlySpan<int> others)
    {
        foreach (var other in others)
        {
            if (sweep.Point(member).SequenceEqual(sweep.Point(other)))
                return true;
        }

        return false;
    }

    /// <summary>
    /// Compares two points' sorted distances to their neighbours lexicographically. The first few nearly always decide,
    /// so it starts with two neighbours, and doubles their number for as long as the points tie.
    /// </summary>
    private bool IsMoreCrowded(int first, int second, int memberCount, Span<double> buffer)
    {
        for (var depth = 2; ; depth = Math.Min(2 * depth, memberCount))
        {
            var firstDistances = buffer[..depth];
            var secondDistances = buffer.Slice(depth, depth);
            sweep.FindNearest(first, firstDistances);
            sweep.FindNearest(second, secondDistances);
            var comparison = firstDistances.SequenceCompareTo(secondDistances);
            if (comparison != 0 || depth == memberCount)
                return comparison < 0;
        }
    }
}
