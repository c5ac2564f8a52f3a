using System.Buffers;

namespace Moqsoa.Studies.Model;

/// <summary>Maps a permutation, a subset or a list with a fixed sum between a design and a point.</summary>
/// <param name="List">The list in a design.</param>
/// <param name="Group">The list in a point.</param>
internal sealed record ListEncoding(TiedList List, VariableGroup Group)
{
    public void Decode(ReadOnlySpan<double> point, Span<double> design)
    {
        var items = design.Slice(List.Start, List.Count);
        if (Group.Kind == VariableKind.Permutation)
        {
            var order = ArrayPool<int>.Shared.Rent(items.Length);
            Group.ReadOrder(point, order.AsSpan(0, items.Length));
            for (var place = 0; place < items.Length; place++)
                items[place] = order[place] + 1;
            ArrayPool<int>.Shared.Return(order);
            return;
        }

        point.Slice(Group.Start, items.Length).CopyTo(items);
        Group.SnapOwn(items);
        var steps = List.Item.Values;

        // Adding 0 turns -0 into 0.
        foreach (ref var item in items)
            item = steps?[(int)item] ?? item + 0.0;
    }

    public void Encode(ReadOnlySpan<double> design, Span<double> point)
    {
        var items = design.Slice(List.Start, List.Count);
        var own = Group.Of(point);
        for (var i = 0; i < items.Length; i++)
        {
            if (Group.Kind == VariableKind.Permutation)
                own[(int)items[i] - 1] = i + 1;
            else
                own[i] = List.Item.Values is null ? items[i] : List.Item.IndexOf(items[i]);
        }
    }
}
