namespace Moqsoa.Algorithms;

/// <summary>Gives pre-screening to any algorithm that has a slot for a variation.</summary>
[Component("screened", "Wraps another variation: it makes many children, and models choose the few to evaluate.")]
public sealed class Screened(Screened.Settings settings) : IVariation
{
    private readonly IVariation wrapped = settings.Screening.Wrap(settings.Of);

    public sealed record Settings(
        [Setting("Makes the candidates.", Default = "[sbx, polynomial]")] IVariation Of,
        [Setting("Chooses among them.", Default = "surrogate")] IScreening Screening);

    public int MateCount => wrapped.MateCount;

    public bool Changes(VariableKind kind) => settings.Of.Changes(kind);

    public bool Suits(SearchSpace space) => settings.Of.Suits(space);

    public void Apply(Brood brood, IRun run) => wrapped.Apply(brood, run);

    public void Learn(Population children, Population survivors) => wrapped.Learn(children, survivors);
}
