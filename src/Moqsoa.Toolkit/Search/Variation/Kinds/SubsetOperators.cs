namespace Moqsoa.Toolkit;

/// <summary>Crossover and mutation of one subset in a point. Both keep its size.</summary>
public sealed class SubsetOperators
{
    private readonly Scratch<double> mateBuffer = new(), differenceBuffer = new();

    /// <summary>
    /// Random respectful recombination (Radcliffe, 1991): keeps the members that both parents have, and draws the rest
    /// from those that one has.
    /// </summary>
    public void Cross(VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random)
    {
        group.Snap(x);
        var own = group.Of(x);
        var other = group.Snapped(mate, mateBuffer);
        var pool = differenceBuffer.Take(2 * own.Length);
        var (common, pooled) = (0, CopyMissing(other, own, pool));
        foreach (var member in own)
        {
            if (other.BinarySearch(member) >= 0)
                own[common++] = member;
            else
                pool[pooled++] = member;
        }

        random.Shuffle(pool[..pooled]);
        pool[..(own.Length - common)].CopyTo(own[common..]);
        own.Sort();
    }

    /// <summary>
    /// Exchanges a random member for a number outside the subset: one that the guide has, if a guide is given and has
    /// any.
    /// </summary>
    public void Exchange(VariableGroup group, Span<double> x, ReadOnlySpan<double> guide, RandomSource random)
    {
        group.Snap(x);
        var own = group.Of(x);
        var offered = differenceBuffer.Take(own.Length);
        var count = guide.IsEmpty ? 0 : CopyMissing(group.Snapped(guide, mateBuffer), own, offered);
        var entering = count > 0 ? offered[random.NextIndex(count)] : DrawOutside(own, (int)group.Max, random);
        own[random.NextIndex(own.Length)] = entering;
        own.Sort();
    }

    /// <summary>Copies the members that the ascending <paramref name="others"/> lack, and counts them.</summary>
    private static int CopyMissing(ReadOnlySpan<double> members, ReadOnlySpan<double> others, Span<double> missing)
    {
        var count = 0;
        foreach (var member in members)
        {
            if (others.BinarySearch(member) < 0)
                missing[count++] = member;
        }

        return count;
    }

    /// <summary>A random number from 1 to <paramref name="largest"/> that is none of the members.</summary>
    public static int DrawOutside(ReadOnlySpan<double> ascending, int largest, RandomSource random)
    {
        var number = 1 + random.NextIndex(largest - ascending.Length);
        foreach (var member in ascending)
            number += member <= number ? 1 : 0;
        return number;
    }
}
