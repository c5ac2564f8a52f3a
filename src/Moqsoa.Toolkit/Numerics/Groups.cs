namespace Moqsoa.Toolkit;

/// <summary>Positions gathered by a small whole-number label, such as a grid cell or a reference direction.</summary>
public sealed class Groups
{
    private int[] members = [];
    private (int Start, int Count)[] extents = [];

    /// <summary>The number of groups, empty ones included.</summary>
    public int Count { get; private set; }

    /// <summary>The positions in a group, at first in ascending order. The caller may reorder them.</summary>
    public Span<int> this[int group] => members.AsSpan(extents[group].Start, extents[group].Count);

    /// <summary>Puts each position of <paramref name="labels"/> into the group, below <paramref name="count"/>, that it names.</summary>
    public void Fill(ReadOnlySpan<int> labels, int count)
    {
        if (members.Length < labels.Length)
            members = new int[2 * labels.Length];
        if (extents.Length < count)
            extents = new (int, int)[Math.Max(count, members.Length)];
        Count = count;
        extents.AsSpan(0, count).Clear();
        foreach (var label in labels)
            extents[label].Count++;
        for (int group = 0, start = 0; group < count; group++)
            (extents[group], start) = ((start, 0), start + extents[group].Count);
        for (var i = 0; i < labels.Length; i++)
            members[extents[labels[i]].Start + extents[labels[i]].Count++] = i;
    }

    /// <summary>Takes out and returns the position at <paramref name="index"/> of a group, whose last one fills the gap.</summary>
    public int Remove(int group, int index)
    {
        var positions = this[group];
        var removed = positions[index];
        positions[index] = positions[^1];
        extents[group].Count--;
        return removed;
    }
}
