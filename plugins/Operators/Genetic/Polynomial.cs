namespace Moqsoa.Operators;

/// <summary>Polynomial mutation (Deb and Goyal, 1996), as a variation for any algorithm.</summary>
[Component("polynomial", "Polynomial mutation of numbers, and the usual mutation of every other kind.")]
[Citation(
    "Deb, Kalyanmoy and Goyal, Mayank",
    "A combined genetic adaptive search (GeneAS) for engineering design",
    1996, Journal = "Computer Science and Informatics", Volume = "26", Number = "4", Pages = "30-45")]
public sealed class Polynomial(Polynomial.Settings settings) : IVariation
{
    private readonly PolynomialMutation mutation = new(settings.Eta);
    private readonly KindRouter kinds = new(settings.Others);

    public sealed record Settings(
        [Setting("The distribution index; a larger one makes smaller steps.", Min = 0, Max = 1000)] double Eta = 20,
        [Setting("The chance that each variable changes; 1 over the number of variables by default.", Min = 0, Max = 1)]
        double? Probability = null,
        [Setting(KindRouter.MutationSummary)] OtherKinds Others = OtherKinds.Usual);

    public bool Changes(VariableKind kind) => kinds.Changes(kind);

    public void Apply(Brood brood, IRun run)
    {
        if (kinds.TakesAll(run.Space))
        {
            MutateNumbers(brood, run);
            return;
        }

        kinds.ApplyToNumbers(this, static (self, brood, run) => self.MutateNumbers(brood, run), brood, run);
        kinds.MutateOthers(brood.Children, Probability(run.Space), run);
    }

    private double Probability(SearchSpace space) => settings.Probability ?? 1.0 / space.VariableCount;

    private void MutateNumbers(Brood brood, IRun run) =>
        mutation.Mutate(brood.Children.AllVariables, run.Space, Probability(run.Space), run.Random);
}
