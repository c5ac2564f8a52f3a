namespace Moqsoa.Toolkit;

/// <summary>
/// Crossovers of one permutation in a point. They differ in what they keep of the parents: the order of the items,
/// their neighbours, or their places.
/// </summary>
public sealed class PermutationCrossovers
{
    private readonly Scratch<int> ownBuffer = new(), mateBuffer = new(), childBuffer = new(), placeBuffer = new();
    private readonly Scratch<bool> usedBuffer = new();
    private readonly EdgeTable edges = new();

    /// <summary>
    /// Order crossover (OX; Davis, 1985): a random section stays in place, and the other items fill the places around
    /// it in the mate's order.
    /// </summary>
    public void Order(VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random)
    {
        var own = group.OrderIn(x, ownBuffer);
        var (first, last) = random.NextAscendingPair(own.Length);
        var isKept = usedBuffer.Filled(own.Length, false);
        foreach (var item in own[first..(last + 1)])
            isKept[item] = true;

        var place = 0;
        foreach (var item in group.OrderIn(mate, mateBuffer))
        {
            if (isKept[item])
                continue;
            place = place == first ? last + 1 : place;
            own[place++] = item;
        }

        group.WriteOrder(own, x);
    }

    /// <summary>
    /// Edge recombination (ERX; Whitley et al., 1989): nearly every item gets neighbours that it has in a parent, first
    /// of all those that it has in both. The last item counts as a neighbour of the first.
    /// </summary>
    public void Edge(VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random)
    {
        var own = group.OrderIn(x, ownBuffer);
        edges.Load(own, group.OrderIn(mate, mateBuffer));
        var child = childBuffer.Take(own.Length);
        child[0] = random.NextIndex(own.Length);
        for (var place = 1; place < child.Length; place++)
            child[place] = edges.TakeNext(child[place - 1], random);

        // The child is rotated to start with its first parent's first item, which matters unless it is a closed tour.
        var start = child.IndexOf(own[0]);
        PermutationMutations.MoveRun(child, 0, start, child.Length - start);
        group.WriteOrder(child, x);
    }

    /// <summary>
    /// Cycle crossover (CX; Oliver et al., 1987): every item gets the place that it has in one of the parents. Each
    /// cycle of places comes from either with the same chance.
    /// </summary>
    public void Cycle(VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random)
    {
        var own = group.OrderIn(x, ownBuffer);
        var other = group.OrderIn(mate, mateBuffer);
        var placeOf = placeBuffer.Take(own.Length);
        for (var place = 0; place < own.Length; place++)
            placeOf[own[place]] = place;

        var isDone = usedBuffer.Filled(own.Length, false);
        for (var start = 0; start < own.Length; start++)
        {
            var isFromMate = !isDone[start] && random.NextBoolean();
            for (var place = start; !isDone[place]; place = placeOf[other[place]])
            {
                isDone[place] = true;
                own[place] = isFromMate ? other[place] : own[place];
            }
        }

        group.WriteOrder(own, x);
    }
}
