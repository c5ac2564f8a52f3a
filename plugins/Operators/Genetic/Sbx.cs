namespace Moqsoa.Operators;

/// <summary>Simulated binary crossover (SBX; Deb and Agrawal, 1995), as a variation for any algorithm.</summary>
[Component("sbx", "Simulated binary crossover of numbers, and the usual crossover of every other kind.")]
[Citation(
    "Deb, K. and Agrawal, R. B.",
    "Simulated binary crossover for continuous search space",
    1995, Journal = "Complex Systems", Volume = "9", Number = "2", Pages = "115-148")]
public sealed class Sbx(Sbx.Settings settings) : IVariation
{
    private readonly SimulatedBinary crossover = new(settings.Eta);
    private readonly KindRouter kinds = new(settings.Others, takesShares: true);

    public sealed record Settings(
        [Setting("The distribution index; a larger one keeps children nearer to their parents.", Min = 0, Max = 1000)]
        double Eta = 20,
        [Setting("The chance that two parents are crossed.", Min = 0, Max = 1)] double Probability = 1,
        [Setting(KindRouter.CrossoverSummary)] OtherKinds Others = OtherKinds.Usual);

    public int MateCount => 1;

    public bool Changes(VariableKind kind) => kinds.Changes(kind);

    public void Apply(Brood brood, IRun run)
    {
        if (kinds.TakesAll(run.Space))
        {
            CrossNumbers(brood, run);
            return;
        }

        kinds.ApplyToNumbers(this, static (sbx, brood, run) => sbx.CrossNumbers(brood, run), brood, run);
        kinds.CrossOthers(brood, settings.Probability, run);
    }

    private void CrossNumbers(Brood brood, IRun run)
    {
        var children = brood.Children;
        var random = run.Random;
        for (var i = 0; i < brood.Pairs; i++)
        {
            if (settings.Probability == 1 || random.NextDouble() < settings.Probability)
                crossover.CrossBoth(children.Variables(i), children.Variables(i + brood.Pairs), random);
        }

        // The remaining children are not paired with each other, so each takes one result of a crossover with its mate.
        for (var i = 2 * brood.Pairs; i < children.Count; i++)
        {
            if (settings.Probability == 1 || random.NextDouble() < settings.Probability)
                crossover.Cross(children.Variables(i), brood.Mate(i, 0), random);
        }
    }
}
