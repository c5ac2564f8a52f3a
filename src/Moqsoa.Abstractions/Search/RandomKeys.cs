using System.Buffers;

namespace Moqsoa;

/// <summary>Converts between the order of some items and a key for each of them.</summary>
internal static class RandomKeys
{
    /// <summary>The items by ascending key. Of two with equal keys, the earlier one comes first.</summary>
    public static void Order(ReadOnlySpan<double> keys, Span<int> order)
    {
        if (TryOrderPlaces(keys, order))
            return;

        var buffer = ArrayPool<double>.Shared.Rent(keys.Length);
        var sorted = buffer.AsSpan(0, keys.Length);
        keys.CopyTo(sorted);
        for (var item = 0; item < order.Length; item++)
            order[item] = item;
        sorted.Sort(order);

        // The sort is not stable, and keys are often equal at a bound.
        for (int start = 0, end = 1; end <= sorted.Length; end++)
        {
            if (end < sorted.Length && sorted[end] == sorted[start])
                continue;
            if (end - start > 1)
                order[start..end].Sort();
            start = end;
        }

        ArrayPool<double>.Shared.Return(buffer);
    }

    /// <summary>Makes each item's key its place in the order, from 1.</summary>
    public static void Write(ReadOnlySpan<int> order, Span<double> keys)
    {
        for (var place = 0; place < order.Length; place++)
            keys[order[place]] = place + 1;
    }

    /// <summary>A fast path for keys whose whole parts are 1 to their count, as <see cref="Write"/> makes.</summary>
    private static bool TryOrderPlaces(ReadOnlySpan<double> keys, Span<int> order)
    {
        order.Fill(-1);
        for (var item = 0; item < keys.Length; item++)
        {
            var place = double.ConvertToIntegerNative<int>(keys[item]) - 1;
            if ((uint)place >= (uint)order.Length || order[place] >= 0)
                return false;
            order[place] = item;
        }

        return true;
    }
}
