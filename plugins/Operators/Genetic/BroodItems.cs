using System.Runtime.CompilerServices;

namespace Moqsoa.Operators;

/// <summary>
/// What a variation remembers of each child until it learns how that fared. The key is a brood's children, since an
/// asynchronous run has several broods under way.
/// </summary>
internal sealed class BroodItems<T>
{
    public const int UsualSize = 64;

    private readonly ConditionalWeakTable<Population, List<T>> byBrood = [];
    private List<T> latest = [];

    /// <summary>An empty list, to fill with an item for each child.</summary>
    public List<T> Start(Population children)
    {
        latest = byBrood.GetOrCreateValue(children);
        latest.Clear();
        latest.EnsureCapacity(UsualSize);
        return latest;
    }

    /// <summary>Null if the children are from elsewhere. An algorithm may pass a copy of its last brood's.</summary>
    public List<T>? Find(Population children)
    {
        var items = byBrood.TryGetValue(children, out var own) ? own : latest;
        return items.Count == children.Count ? items : null;
    }
}
