namespace Moqsoa;

/// <summary>
/// Crossover or mutation, or a mix of those: a variation operator, which changes offspring. Where a study gives a list
/// of them, such as <c>[sbx, polynomial]</c>, each is applied in turn.
/// </summary>
[Role("variation", List = typeof(VariationChain))]
public interface IVariation
{
    /// <summary>
    /// The number of parents that each child needs besides its first: 0 for a mutation, 1 for a crossover, and 2 for
    /// the difference vector of differential evolution.
    /// </summary>
    int MateCount => 0;

    /// <summary>
    /// Whether it changes variables of this kind. The host warns of a kind that none of an algorithm's variations
    /// changes.
    /// </summary>
    bool Changes(VariableKind kind) => true;

    /// <summary>
    /// Whether it can be of use in this space; by default, whether it <see cref="Changes"/> any of its variables. An
    /// adaptive mix leaves out those that cannot.
    /// </summary>
    bool Suits(SearchSpace space) =>
        space.HasOnlyNumbers ? Changes(VariableKind.Number) : space.Kinds.Any(Changes);

    /// <summary>
    /// Changes the variables of <see cref="Brood.Children"/> in place. They may leave the bounds, since evaluation
    /// clamps them.
    /// </summary>
    void Apply(Brood brood, IRun run);

    /// <summary>
    /// Feedback for adaptive operators: tells which of the last offspring survived. A child survived if one of the
    /// <paramref name="survivors"/> has its <see cref="Population.Serial"/>. In an <see cref="IAsynchronousRun"/>
    /// several broods are under way, and <paramref name="children"/> is the <see cref="Brood.Children"/> of one.
    /// </summary>
    void Learn(Population children, Population survivors)
    {
    }
}
