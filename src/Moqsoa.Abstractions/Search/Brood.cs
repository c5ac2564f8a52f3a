namespace Moqsoa;

/// <summary>
/// Children in the making. Each starts as a copy of its first parent, and has mates that a variation may draw on.
/// An algorithm or selection fills a brood; variations change <see cref="Children"/> in place.
/// </summary>
public sealed class Brood
{
    private int[] mates = [];

    /// <summary>Makes an empty brood whose children each have <paramref name="mateCount"/> mates.</summary>
    public Brood(SearchSpace space, int mateCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(mateCount);
        Children = new Population(space);
        Parents = Elite = Children;
        MateCount = mateCount;
    }

    /// <summary>The solutions being made.</summary>
    public Population Children { get; }

    /// <summary>The population that mates are taken from.</summary>
    public Population Parents { get; private set; }

    /// <summary>The best solutions known: the archive where there is one, or else the parents.</summary>
    public Population Elite { get; private set; }

    /// <summary>The mates of each child.</summary>
    public int MateCount { get; }

    /// <summary>For each i below this, children i and i + Pairs are each other's first mate, so one crossover can make both.</summary>
    public int Pairs { get; private set; }

    /// <summary>Starts again with one child for each of <paramref name="firstParents"/>. The caller then fills <see cref="Mates"/>.</summary>
    public void Reset(Population parents, Population elite, ReadOnlySpan<int> firstParents, int pairs = 0)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(2 * pairs, firstParents.Length);
        Parents = parents;
        Elite = elite;
        Pairs = pairs;
        Children.Gather(parents, firstParents);
        if (mates.Length < firstParents.Length * MateCount)
            mates = new int[2 * firstParents.Length * MateCount];
    }

    /// <summary>Becomes a copy of the listed children of <paramref name="whole"/>, with their mates, so that they can be varied apart.</summary>
    public void ResetToPart(Brood whole, ReadOnlySpan<int> children)
    {
        Reset(whole.Children, whole.Elite, children);
        Parents = whole.Parents;
        for (var i = 0; i < children.Length; i++)
            whole.Mates(children[i])[..MateCount].CopyTo(Mates(i));
    }

    /// <summary>The positions in <see cref="Parents"/> of a child's mates.</summary>
    public Span<int> Mates(int child) => mates.AsSpan(child * MateCount, MateCount);

    /// <summary>The variables of one of a child's mates.</summary>
    public ReadOnlySpan<double> Mate(int child, int mate) => Parents.Variables(Mates(child)[mate]);
}
