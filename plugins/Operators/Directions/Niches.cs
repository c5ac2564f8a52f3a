namespace Moqsoa.Operators;

/// <summary>The niching of NSGA-III (Deb and Jain, 2014): directions with the fewest members are served first.</summary>
internal sealed class Niches(UnitVectors directions, int width)
{
    private readonly int[] counts = new int[directions.Count];
    private readonly int[] open = new int[directions.Count];
    private readonly int[] emptiest = new int[directions.Count];
    private readonly int[] chosen = new int[directions.Count];
    private readonly Groups waiting = new();

    /// <summary>Chooses <paramref name="places"/> of the points that are not yet accepted, of which there are at least as many.</summary>
    public ReadOnlySpan<int> Choose(ReadOnlySpan<double> points, ReadOnlySpan<bool> accepted, int places, RandomSource random)
    {
        Attach(points, accepted);
        var left = open.AsSpan();
        for (var j = 0; j < left.Length; j++)
            left[j] = j;

        // A direction that gains a member is no longer among the emptiest, so all that tie are served in one random round.
        for (var filled = 0; filled < places;)
        {
            left = StillOpen(left);
            foreach (var j in random.Draw(Emptiest(left), places - filled))
                chosen[filled++] = waiting.Remove(j, counts[j]++ == 0 ? Nearest(points, j) : random.NextIndex(waiting[j].Length));
        }

        return chosen.AsSpan(0, places);
    }

    /// <summary>Accepted points are counted, and then put in a spare group.</summary>
    private void Attach(ReadOnlySpan<double> points, ReadOnlySpan<bool> accepted)
    {
        var nearest = directions.Nearest(points, eitherWay: true);
        Array.Clear(counts);
        for (var i = 0; i < nearest.Length; i++)
        {
            if (accepted[i])
            {
                counts[nearest[i]]++;
                nearest[i] = directions.Count;
            }
        }

        waiting.Fill(nearest, directions.Count + 1);
    }

    private Span<int> StillOpen(Span<int> candidates)
    {
        var count = 0;
        foreach (var j in candidates)
        {
            candidates[count] = j;
            count += waiting[j].IsEmpty ? 0 : 1;
        }

        return candidates[..count];
    }

    private Span<int> Emptiest(ReadOnlySpan<int> candidates)
    {
        var (fewest, ties) = (int.MaxValue, 0);
        foreach (var j in candidates)
        {
            if (counts[j] < fewest)
                (fewest, ties) = (counts[j], 0);
            if (counts[j] == fewest)
                emptiest[ties++] = j;
        }

        return emptiest.AsSpan(0, ties);
    }

    private int Nearest(ReadOnlySpan<double> points, int direction)
    {
        var members = waiting[direction];
        var (best, least) = (0, double.PositiveInfinity);
        for (var k = 0; k < members.Length && members.Length > 1; k++)
        {
            var distance = directions.Project(points.Slice(members[k] * width, width), direction).Across;
            if (distance < least)
                (best, least) = (k, distance);
        }

        return best;
    }
}
