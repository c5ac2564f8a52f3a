namespace Moqsoa.Toolkit;

/// <summary>
/// The usual crossover and mutation of each kind of variable that is not a number: uniform crossover and redrawing for
/// booleans and choices, order crossover and inversion for permutations, and those of <see cref="SubsetOperators"/> and
/// <see cref="ShareOperators"/>. They leave numbers as they are.
/// </summary>
public sealed class UsualOperators
{
    private readonly PermutationCrossovers crossovers = new();
    private readonly PermutationMutations mutations = new();
    private readonly SubsetOperators subsets = new();
    private readonly ShareOperators shares = new();

    /// <summary>Whether it crosses lists of real shares. Turn it off if a crossover of numbers does that.</summary>
    public bool CrossesRealShares { get; init; } = true;

    /// <summary>Crosses a point with a mate.</summary>
    public void Cross(SearchSpace space, Span<double> x, ReadOnlySpan<double> mate, RandomSource random)
    {
        ChoiceOperators.Cross(space.Variables(VariableKind.Boolean), x, mate, random);
        ChoiceOperators.Cross(space.Variables(VariableKind.Choice), x, mate, random);
        foreach (var group in space.Groups)
        {
            if (group.Kind == VariableKind.Permutation)
                crossovers.Order(group, x, mate, random);
            else if (group.Kind == VariableKind.Subset)
                subsets.Cross(group, x, mate, random);
            else if (group.IsDiscrete || CrossesRealShares)
                shares.Cross(group, x, mate, random);
        }
    }

    /// <summary>
    /// Changes each boolean and choice with a probability. Each group gets one move, with that probability times its
    /// length.
    /// </summary>
    public void Mutate(SearchSpace space, Span<double> x, double probability, RandomSource random)
    {
        ChoiceOperators.Mutate(space, space.Variables(VariableKind.Boolean), x, probability, random);
        ChoiceOperators.Mutate(space, space.Variables(VariableKind.Choice), x, probability, random);
        foreach (var group in space.Groups)
        {
            if (random.NextDouble() < probability * group.Count)
                Move(group, x, random);
        }
    }

    /// <summary>Changes one variable that is not a number, or makes one move in the group that it belongs to.</summary>
    public void Change(SearchSpace space, Span<double> x, int variable, RandomSource random)
    {
        if (space.Kind(variable) is VariableKind.Boolean or VariableKind.Choice)
            ChoiceOperators.Redraw(space, x, variable, random);
        else
            Move(space.GroupOf(variable), x, random);
    }

    private void Move(VariableGroup group, Span<double> x, RandomSource random)
    {
        if (group.Kind == VariableKind.Permutation)
            mutations.Invert(group, x, [], random);
        else if (group.Kind == VariableKind.Subset)
            subsets.Exchange(group, x, [], random);
        else
            ShareOperators.Transfer(group, x, random);
    }
}
