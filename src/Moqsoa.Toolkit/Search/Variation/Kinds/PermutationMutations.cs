namespace Moqsoa.Toolkit;

/// <summary>
/// Mutations of one permutation in a point. Given a guide, which is another point, each chooses a move that copies one
/// feature of it. Without a guide, or if it has nothing to copy, the move is random.
/// </summary>
public sealed class PermutationMutations
{
    private readonly Scratch<int> ownBuffer = new(), guideBuffer = new(), placeBuffer = new();

    /// <summary>
    /// Inversion, the 2-opt move: reverses a section. A guided one joins two items that are neighbours in the guide,
    /// as in inver-over (Tao and Michalewicz, 1998).
    /// </summary>
    public void Invert(VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random)
    {
        var order = group.OrderIn(x, ownBuffer);
        if (FindPairToJoin(group, order, guide, random) is var (a, b))
        {
            var (low, high) = (Math.Min(a, b), Math.Max(a, b));
            (random.NextBoolean() ? order[low..high] : order[(low + 1)..(high + 1)]).Reverse();
        }
        else
        {
            var (first, last) = random.NextAscendingPair(order.Length);
            order[first..(last + 1)].Reverse();
        }

        group.WriteOrder(order, x);
    }

    /// <summary>
    /// Insertion, the Or-opt move: moves a run of up to <paramref name="longest"/> items elsewhere. A guided one puts
    /// the run's first item behind the one that it follows in the guide.
    /// </summary>
    public void Insert(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, int longest, RandomSource random)
    {
        var order = group.OrderIn(x, ownBuffer);
        var length = 1 + random.NextIndex(Math.Min(longest, order.Length - 1));
        if (FindPairToJoin(group, order, guide, random) is var (before, start))
        {
            // The run must end within the order, and must not include the item that it goes behind.
            var movesRight = before > start;
            length = Math.Min(length, (movesRight ? before : order.Length) - start);
            MoveRun(order, start, length, movesRight ? before + 1 - length : before + 1);
        }
        else
        {
            var (from, to) = random.NextPair(order.Length - length + 1);
            MoveRun(order, from, length, to);
        }

        group.WriteOrder(order, x);
    }

    /// <summary>Swaps two items. A guided swap gives one of them the place that it has in the guide.</summary>
    public void Swap(VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random)
    {
        var order = group.OrderIn(x, ownBuffer);
        var (a, b) = FindPairToSwap(group, order, guide, random) ?? random.NextPair(order.Length);
        (order[a], order[b]) = (order[b], order[a]);
        group.WriteOrder(order, x);
    }

    /// <summary>Moves a run of items, so that it starts at another place.</summary>
    public static void MoveRun(Span<int> order, int from, int length, int to)
    {
        // Three reversals rotate the part between the old place and the new.
        var part = order[Math.Min(from, to)..(Math.Max(from, to) + length)];
        var split = from < to ? length : part.Length - length;
        part[..split].Reverse();
        part[split..].Reverse();
        part.Reverse();
    }

    /// <summary>The places of two items that follow each other in the guide, but are no neighbours here.</summary>
    private (int, int)? FindPairToJoin(
        VariableGroup group, ReadOnlySpan<int> order, ReadOnlySpan<double> guide, RandomSource random)
    {
        if (guide.IsEmpty)
            return null;
        var other = group.OrderIn(guide, guideBuffer);
        var placeOf = Places(order);
        (int, int)? pair = null;
        for (int place = 0, before = other.Length - 1, found = 0; place < other.Length; before = place++)
        {
            var (a, b) = (placeOf[other[before]], placeOf[other[place]]);
            var distance = Math.Abs(a - b);
            var areNeighbours = distance == 1 || distance == order.Length - 1;
            // Reservoir sampling: taking the n-th pair with probability 1 / n makes all equally likely.
            if (!areNeighbours && random.NextIndex(++found) == 0)
                pair = (a, b);
        }

        return pair;
    }

    /// <summary>The places, here and in the guide, of an item for which they differ.</summary>
    private (int, int)? FindPairToSwap(
        VariableGroup group, ReadOnlySpan<int> order, ReadOnlySpan<double> guide, RandomSource random)
    {
        if (guide.IsEmpty)
            return null;
        var other = group.OrderIn(guide, guideBuffer);
        var placeOf = Places(order);
        (int, int)? pair = null;
        for (int place = 0, found = 0; place < other.Length; place++)
        {
            if (order[place] != other[place] && random.NextIndex(++found) == 0)
                pair = (placeOf[other[place]], place);
        }

        return pair;
    }

    /// <summary>The place of each item.</summary>
    private Span<int> Places(ReadOnlySpan<int> order)
    {
        var placeOf = placeBuffer.Take(order.Length);
        for (var place = 0; place < order.Length; place++)
            placeOf[order[place]] = place;
        return placeOf;
    }
}
