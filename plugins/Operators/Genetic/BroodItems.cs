namespace Moqsoa.Operators;

/// <summary>What a variation remembers of each child until it learns how that fared.</summary>
internal sealed class BroodItems<T>
{
    public const int UsualSize = 64;

    private readonly BroodState<List<T>> byBrood = new(_ => new List<T>(UsualSize));

    /// <summary>An empty list, to fill with an item for each child.</summary>
    public List<T> Start(Population children)
    {
        var items = byBrood.Start(children);
        items.Clear();
        return items;
    }

    /// <summary>Null if the children are from elsewhere.</summary>
    public List<T>? Find(Population children) =>
        byBrood.Find(children) is { } items && items.Count == children.Count ? items : null;
}
