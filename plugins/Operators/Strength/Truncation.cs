namespace Moqsoa.Operators;

/// <summary>
/// SPEA2's truncation (Zitzler, Laumanns and Thiele, 2001): it keeps removing the point nearest to another. Ties go to
/// the second nearest distance, then the third, and so on.
/// </summary>
internal sealed class Truncation
{
    private readonly NeighbourSweep sweep = new();
    private readonly Scratch<double> nearestSquares = new();
    private readonly Scratch<int> nearestMembers = new();
    private readonly Scratch<double> lists = new();

    /// <summary>Cuts <paramref name="members"/>, which are positions in <paramref name="rows"/>, down to <paramref name="places"/>.</summary>
    public Span<int> Thin(ReadOnlySpan<double> rows, int width, Span<int> members, int places)
    {
        sweep.Load(rows, width, members);
        var squares = nearestSquares.Take(rows.Length / width);
        var nearest = nearestMembers.Take(squares.Length);
        var room = lists.Take(2 * squares.Length);
        foreach (var member in members)
            nearest[member] = sweep.Nearest(member, squares.Slice(member, 1));

        while (members.Length > places)
        {
            var place = MostCrowded(members, squares, room);
            var removed = members[place];
            sweep.Remove(removed);
            members[(place + 1)..].CopyTo(members[place..]);
            members = members[..^1];
            foreach (var member in members)
            {
                if (nearest[member] == removed)
                    nearest[member] = sweep.Nearest(member, squares.Slice(member, 1));
            }
        }

        return members;
    }

    private int MostCrowded(ReadOnlySpan<int> members, ReadOnlySpan<double> squares, Span<double> room)
    {
        var least = double.PositiveInfinity;
        foreach (var member in members)
            least = double.MinNative(least, squares[member]);
        var worst = -1;
        for (var k = 0; k < members.Length; k++)
        {
            if (squares[members[k]] == least && (worst < 0 || IsMoreCrowded(members[k], members[worst], members.Length, room)))
                worst = k;
        }

        return worst;
    }

    /// <summary>Looks at twice as many neighbours each time that those so far do not decide.</summary>
    private bool IsMoreCrowded(int first, int second, int count, Span<double> room)
    {
        if (sweep.Point(first).SequenceEqual(sweep.Point(second)))
            return false;
        for (var depth = 2; ; depth = Math.Min(2 * depth, count))
        {
            sweep.Nearest(first, room[..depth]);
            sweep.Nearest(second, room.Slice(depth, depth));
            var order = room[..depth].SequenceCompareTo(room.Slice(depth, depth));
            if (order != 0 || depth == count)
                return order < 0;
        }
    }
}
