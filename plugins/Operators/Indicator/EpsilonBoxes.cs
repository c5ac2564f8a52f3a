namespace Moqsoa.Operators;

/// <summary>
/// Box dominance (Laumanns, Thiele, Deb and Zitzler, 2002). A grid is laid over the objectives. A point loses if another's
/// box dominates its box, or if another in the same box is nearer to the box's best corner.
/// </summary>
internal sealed class EpsilonBoxes : IEqualityComparer<int>
{
    private readonly int width;
    private readonly FrontSorter sorter = new();
    private readonly Scratch<double> boxStorage = new();
    private readonly Scratch<double> distanceStorage = new();
    private readonly Scratch<bool> loserStorage = new();
    private readonly HashSet<int> owners;

    public EpsilonBoxes(int objectives) => (width, owners) = (objectives, new HashSet<int>(this));

    /// <summary>Whether each row loses, valid until the next call. A side of 0 puts all rows in one slice.</summary>
    public Span<bool> Losers(ReadOnlySpan<double> rows, ReadOnlySpan<double> origin, ReadOnlySpan<double> sides)
    {
        var boxes = boxStorage.Take(rows.Length);
        var distances = distanceStorage.Filled(rows.Length / width, 0);
        for (var i = 0; i < distances.Length; i++)
        {
            for (var m = 0; m < width; m++)
            {
                var place = sides[m] > 0 ? Math.Clamp((rows[i * width + m] - origin[m]) / sides[m], double.MinValue, double.MaxValue) : 0;
                var offset = place - (boxes[i * width + m] = Math.Floor(place));
                distances[i] += offset * offset;
            }
        }

        var fronts = sorter.Sort(boxes, width, needed: 1);
        var losers = loserStorage.Filled(distances.Length, true);
        owners.Clear();
        for (var i = 0; i < losers.Length; i++)
        {
            if (fronts[i] > 0)
                continue;
            if (owners.TryGetValue(i, out var owner))
            {
                if (distances[owner] <= distances[i])
                    continue;
                losers[owner] = owners.Remove(owner);
            }

            owners.Add(i);
            losers[i] = false;
        }

        return losers;
    }

    bool IEqualityComparer<int>.Equals(int first, int second) => Box(first).SequenceEqual(Box(second));

    int IEqualityComparer<int>.GetHashCode(int row)
    {
        var hash = default(HashCode);
        foreach (var coordinate in Box(row))
            hash.Add(coordinate);
        return hash.ToHashCode();
    }

    private Span<double> Box(int row) => boxStorage.Take((row + 1) * width)[(row * width)..];
}
