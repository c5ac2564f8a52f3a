using System.Runtime.CompilerServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// What a variation remembers of a brood from <see cref="IVariation.Apply"/> until <see cref="IVariation.Learn"/>. An
/// asynchronous run has several broods under way, which their populations of children tell apart.
/// </summary>
/// <typeparam name="T">The state. Each brood's is made once, and used again for its later children.</typeparam>
/// <param name="create">Makes the state of a brood, given its children.</param>
public sealed class BroodState<T>(Func<Population, T> create)
    where T : class
{
    private readonly ConditionalWeakTable<Population, T> byBrood = [];
    private T? latest;

    /// <summary>The state to fill in for the children that are being made.</summary>
    public T Start(Population children) => latest = byBrood.GetOrAdd(children, create);

    /// <summary>
    /// The state of these children. An algorithm may pass a copy of its last brood's children, so unknown ones get the
    /// latest state. It is null before the first brood.
    /// </summary>
    public T? Find(Population children) => byBrood.TryGetValue(children, out var own) ? own : latest;
}
