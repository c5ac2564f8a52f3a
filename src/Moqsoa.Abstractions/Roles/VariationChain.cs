namespace Moqsoa;

/// <summary>A list of variation operators that acts as one, by applying each in turn.</summary>
internal sealed class VariationChain(IReadOnlyList<IVariation> operators) : IVariation
{
    private readonly IVariation[] operators = [.. operators];

    public int MateCount { get; } = operators.Select(variation => variation.MateCount).DefaultIfEmpty().Max();

    public bool Changes(VariableKind kind) => operators.Any(variation => variation.Changes(kind));

    public bool Suits(SearchSpace space) => operators.Any(variation => variation.Suits(space));

    public void Apply(Brood brood, IRun run)
    {
        foreach (var variation in operators)
            variation.Apply(brood, run);
    }

    public void Learn(Population children, Population survivors)
    {
        foreach (var variation in operators)
            variation.Learn(children, survivors);
    }
}
