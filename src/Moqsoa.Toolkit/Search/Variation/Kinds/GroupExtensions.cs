namespace Moqsoa.Toolkit;

/// <summary>Reads a group of a point into a reused buffer, and leaves the point as it is.</summary>
internal static class GroupExtensions
{
    /// <summary>A snapped copy of the group's own coordinates.</summary>
    public static Span<double> Snapped(this VariableGroup group, ReadOnlySpan<double> point, Scratch<double> buffer)
    {
        var own = buffer.Take(group.Count);
        point.Slice(group.Start, group.Count).CopyTo(own);
        group.SnapOwn(own);
        return own;
    }

    /// <summary>The items of a permutation in their order, each counted from 0.</summary>
    public static Span<int> OrderIn(this VariableGroup group, ReadOnlySpan<double> point, Scratch<int> buffer)
    {
        var order = buffer.Take(group.Count);
        group.ReadOrder(point, order);
        return order;
    }
}
