using System.Runtime.Intrinsics;

namespace Moqsoa.Algorithms;

/// <summary>
/// The members that a child is bred from and competes with. MOEA/D visits them in random order; only as much of that
/// order is drawn as makes a difference.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly int[] members;

    public Neighbourhood(int[] members)
    {
        this.members = members;
        Array.Sort(members);
        var blocks = new List<(int Start, uint Lanes)>();
        foreach (var member in members)
        {
            if (blocks.Count == 0 || member >= blocks[^1].Start + Vector256<double>.Count)
                blocks.Add((member, 0));
            blocks[^1] = (blocks[^1].Start, blocks[^1].Lanes | 1u << (member - blocks[^1].Start));
        }

        Blocks = [.. blocks];
    }

    /// <summary>The members as stretches of consecutive positions, each one vector long, with a bit for each that belongs.</summary>
    public (int Start, uint Lanes)[] Blocks { get; }

    public static Neighbourhood[] OfEach(PointSet weights, int? size)
    {
        var count = Math.Min(weights.Count, size ?? Math.Max(2, (weights.Count + 9) / 10));
        return [.. Lattice.Neighbours(weights, count).Chunk(count).Select(members => new Neighbourhood(members))];
    }

    /// <summary>The first <paramref name="limit"/> of <paramref name="beaten"/> in a random order that began with <paramref name="parents"/>.</summary>
    public static Span<int> FirstOf(Span<int> beaten, int limit, ReadOnlySpan<int> parents, RandomSource random)
    {
        if (beaten.Length <= limit)
            return beaten;
        var taken = 0;
        foreach (var parent in parents)
        {
            var place = beaten.IndexOf(parent);
            if (place >= 0 && taken < limit)
                (beaten[place], beaten[taken], taken) = (beaten[taken], parent, taken + 1);
        }

        random.Draw(beaten[taken..], limit - taken);
        return beaten[..limit];
    }

    /// <summary>Resets the brood to one child, and returns the distinct members drawn for it. Too few of them serve twice.</summary>
    public ReadOnlySpan<int> Mate(Population population, int? firstParent, Brood brood, RandomSource random)
    {
        var next = firstParent is null ? 1 : 0;
        var drawn = random.Draw(members, next + brood.MateCount);
        brood.Reset(population, population, [firstParent ?? drawn[0]]);
        foreach (ref var mate in brood.Mates(0))
        {
            next = next < drawn.Length ? next : 0;
            mate = drawn[next++];
        }

        return drawn;
    }
}
