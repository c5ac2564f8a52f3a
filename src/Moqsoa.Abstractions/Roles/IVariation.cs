namespace Moqsoa;

/// <summary>Changes children: a crossover, a mutation, or a mix of those. A list in a slot applies each in turn.</summary>
[Role("variation", List = typeof(VariationChain))]
public interface IVariation
{
    /// <summary>The mates that each child needs: 0 for a mutation, 1 for a crossover, 2 for a difference.</summary>
    int MateCount => 0;

    /// <summary>Changes the variables of <see cref="Brood.Children"/> in place. They may leave the box: evaluation clamps them.</summary>
    void Apply(Brood brood, IRun run);

    /// <summary>
    /// Tells how the last brood fared. A child succeeded if its <see cref="Population.Serial"/> is among the
    /// <paramref name="survivors"/>.
    /// </summary>
    void Learn(Population children, Population survivors)
    {
    }
}

internal sealed class VariationChain(IReadOnlyList<IVariation> links) : IVariation
{
    private readonly IVariation[] links = [.. links];

    public int MateCount { get; } = links.Select(link => link.MateCount).DefaultIfEmpty().Max();

    public void Apply(Brood brood, IRun run)
    {
        foreach (var link in links)
            link.Apply(brood, run);
    }

    public void Learn(Population children, Population survivors)
    {
        foreach (var link in links)
            link.Learn(children, survivors);
    }
}
