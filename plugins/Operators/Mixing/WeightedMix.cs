namespace Moqsoa.Operators;

/// <summary>Operator selection with fixed probabilities: a random choice of variation for each child.</summary>
[Component("mix", "Gives each child to one of several variations, drawn by fixed weights.")]
public sealed class WeightedMix(WeightedMix.Settings settings) : IVariation
{
    private readonly Mixer mixer = new(settings.Of);
    private readonly double[] weights = CheckedWeights(settings);

    public sealed record Settings(
        [Setting(
            "The variations; an item that is a list applies each of its own in turn.",
            Default = "[[sbx, polynomial], [de, polynomial]]")]
        IReadOnlyList<IVariation> Of,
        [Setting("One for each variation; equal by default.", Min = 0, Max = 1e9)]
        IReadOnlyList<double>? Weights = null);

    public int MateCount { get; } = Mixer.MateCountOf(settings.Of);

    public bool Changes(VariableKind kind) => settings.Of.Any(variation => variation.Changes(kind));

    public bool Suits(SearchSpace space) => settings.Of.Any(variation => variation.Suits(space));

    public void Apply(Brood brood, IRun run) => mixer.Apply(brood, weights, run);

    public void Learn(Population children, Population survivors) => mixer.Learn(children, survivors);

    private static double[] CheckedWeights(Settings settings)
    {
        if (settings.Weights is not { } given)
            return [.. settings.Of.Select(_ => 1.0)];
        if (given.Count != settings.Of.Count)
        {
            throw new SettingException(
                "weights", $"mix has {settings.Of.Count} variations, but {given.Count} weights.");
        }

        return given.Sum() > 0
            ? [.. given]
            : throw new SettingException("weights", "at least one weight must be above 0.");
    }
}
