namespace Moqsoa.Operators;

/// <summary>
/// Differential evolution (DE). This component lets any algorithm use the Toolkit's
/// <see cref="DifferentialVariation"/>.
/// </summary>
[Component("de", "Differential evolution: adds a multiple of the difference between two mates.")]
[Citation(
    "Storn, R. and Price, K.",
    "Differential evolution – a simple and efficient heuristic for global optimization over continuous spaces",
    1997, Journal = "Journal of Global Optimization", Volume = "11", Number = "4", Pages = "341-359",
    Doi = "10.1023/A:1008202821328")]
public sealed class DifferentialEvolution(DifferentialEvolution.Settings settings) : IVariation
{
    private readonly DifferentialVariation variation = new(settings.F, settings.Cr)
    {
        Dither = settings.Dither,
        AtLeastOne = settings.AtLeastOne,
        HasMateAsBase = settings.Base == BaseVector.Mate,
    };

    // The difference of two lists with the same sum adds up to 0, so it suits shares.
    private readonly KindRouter kinds = new(settings.Others, takesShares: true);

    /// <summary>What the difference is added to.</summary>
    public enum BaseVector
    {
        Own,
        Mate,
    }

    public sealed record Settings(
        [Setting("The differential weight.", Min = 0, Max = 2)] double F = 0.5,
        [Setting("The chance that each variable changes.", Min = 0, Max = 1)] double Cr = 1,
        [Setting("Each child's weight is drawn evenly from within this distance of f.", Min = 0, Max = 1)]
        double Dither = 0,
        [Setting("Whether one variable, drawn at random, changes whatever cr says.")] bool AtLeastOne = false,
        [Setting("What the difference is added to: the child's own value, or a third mate's, as in DE/rand/1.")]
        BaseVector Base = BaseVector.Own,
        [Setting(KindRouter.CrossoverSummary)] OtherKinds Others = OtherKinds.Usual);

    public int MateCount => variation.MateCount;

    public bool Changes(VariableKind kind) => kinds.Changes(kind);

    public bool Suits(SearchSpace space) => settings.Others == OtherKinds.Usual || !kinds.Numbers(space).IsEmpty;

    public void Apply(Brood brood, IRun run)
    {
        if (kinds.TakesAll(run.Space))
        {
            variation.Apply(brood, run);
            return;
        }

        kinds.ApplyToNumbers(variation, static (de, brood, run) => de.Apply(brood, run), brood, run);
        kinds.CrossOthers(brood, probability: 1, run);
    }
}
