namespace Moqsoa.Toolkit;

/// <summary>Reads a group of a point that must not be changed, such as a mate.</summary>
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
}
