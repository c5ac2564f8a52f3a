namespace Moqsoa.Operators;

/// <summary>Gives each child to one of several variations, drawn by weight.</summary>
internal sealed class Mixer(IReadOnlyList<IVariation> variations)
{
    private readonly IVariation[] variations = variations.Count > 0 ? [.. variations] : throw new SettingException("of", "'of' needs at least one variation.");
    private readonly Scratch<int> choices = new();
    private readonly Scratch<int> chosen = new();
    private Brood[] parts = [];
    private int childCount;

    public int MateCount { get; } = variations.Select(variation => variation.MateCount).DefaultIfEmpty().Max();

    /// <summary>Which variation made each child of the last brood.</summary>
    public ReadOnlySpan<int> Choices => choices.Take(childCount);

    public void Apply(Brood brood, ReadOnlySpan<double> weights, IRun run)
    {
        if (parts.Length == 0)
            CreateParts(run.Space);
        childCount = brood.Children.Count;
        var total = PortableMath.Sum(weights);
        foreach (ref var choice in choices.Take(childCount))
        {
            var left = run.Random.NextDouble() * total;
            for (choice = 0; choice < weights.Length - 1 && (left -= weights[choice]) >= 0;)
                choice++;
        }

        for (var k = 0; k < variations.Length; k++)
        {
            var children = ChildrenOf(k);
            if (children.IsEmpty)
                continue;
            parts[k].ResetToPart(brood, children);
            variations[k].Apply(parts[k], run);
            for (var i = 0; i < children.Length; i++)
                brood.Children.Set(children[i], parts[k].Children, i);
        }
    }

    /// <summary>Tells each variation of its own children, so that mixes can be nested.</summary>
    public void Learn(Population children, Population survivors)
    {
        for (var k = 0; k < parts.Length && children.Count == childCount; k++)
        {
            if (ChildrenOf(k) is { IsEmpty: false } own)
            {
                parts[k].Children.Gather(children, own);
                variations[k].Learn(parts[k].Children, survivors);
            }
        }
    }

    private void CreateParts(SearchSpace space) => parts = [.. variations.Select(variation => new Brood(space, variation.MateCount))];

    private Span<int> ChildrenOf(int variation)
    {
        var all = Choices;
        var children = chosen.Take(all.Length);
        var count = 0;
        for (var child = 0; child < all.Length; child++)
        {
            children[count] = child;
            count += all[child] == variation ? 1 : 0;
        }

        return children[..count];
    }
}
