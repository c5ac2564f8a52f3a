namespace Moqsoa.Operators;

/// <summary>
/// Splits a batch of offspring among several variations by roulette-wheel selection. Each variation gets its children
/// as a brood of its own.
/// </summary>
internal sealed class Mixer(IReadOnlyList<IVariation> variations)
{
    private readonly IVariation[] variations = [.. variations];
    private readonly BroodState<Split> splits = new(children => new Split(children.Space, variations));
    private readonly Scratch<int> childBuffer = new();

    /// <summary>The mates that a child needs, whichever variation gets it.</summary>
    /// <exception cref="SettingException">There is no variation.</exception>
    public static int MateCountOf(IReadOnlyList<IVariation> variations) => variations.Count > 0
        ? variations.Max(variation => variation.MateCount)
        : throw new SettingException("of", "'of' needs at least one variation.");

    /// <summary>Which variation made each of these children. It is empty if they are not from this mixer.</summary>
    public ReadOnlySpan<int> Choices(Population children) => Find(children) is { } split ? split.Choices : [];

    public void Apply(Brood brood, ReadOnlySpan<double> weights, IRun run)
    {
        var split = splits.Start(brood.Children);
        split.ChildCount = brood.Children.Count;
        var total = PortableMath.Sum(weights);
        foreach (ref var choice in split.Choices)
        {
            var remaining = run.Random.NextDouble() * total;
            for (choice = 0; choice < weights.Length - 1; choice++)
            {
                remaining -= weights[choice];
                if (remaining < 0)
                    break;
            }
        }

        for (var k = 0; k < variations.Length; k++)
        {
            var children = ChildrenOf(k, split.Choices);
            if (children.IsEmpty)
                continue;
            split.Broods[k].ResetToPart(brood, children);
            variations[k].Apply(split.Broods[k], run);
            for (var i = 0; i < children.Length; i++)
                brood.Children.Set(children[i], split.Broods[k].Children, i);
        }
    }

    /// <summary>Tells each variation how its own children fared, so that mixes can be nested.</summary>
    public void Learn(Population children, Population survivors)
    {
        if (Find(children) is not { } split)
            return;
        for (var k = 0; k < variations.Length; k++)
        {
            var ownChildren = ChildrenOf(k, split.Choices);
            if (ownChildren.IsEmpty)
                continue;
            split.Broods[k].Children.Gather(children, ownChildren);
            variations[k].Learn(split.Broods[k].Children, survivors);
        }
    }

    private Split? Find(Population children) =>
        splits.Find(children) is { } split && split.ChildCount == children.Count ? split : null;

    private Span<int> ChildrenOf(int variation, ReadOnlySpan<int> choices)
    {
        var children = childBuffer.Take(choices.Length);
        var count = 0;
        for (var child = 0; child < choices.Length; child++)
        {
            children[count] = child;
            count += choices[child] == variation ? 1 : 0;
        }

        return children[..count];
    }

    /// <summary>How one brood was divided, with a brood of its own for each variation.</summary>
    private sealed class Split(SearchSpace space, IReadOnlyList<IVariation> variations)
    {
        private readonly Scratch<int> choiceBuffer = new();

        public Brood[] Broods { get; } = [.. variations.Select(variation => new Brood(space, variation.MateCount))];

        public int ChildCount { get; set; }

        public Span<int> Choices => choiceBuffer.Take(ChildCount);
    }
}
