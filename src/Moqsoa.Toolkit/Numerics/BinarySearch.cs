using System.Runtime.CompilerServices;

namespace Moqsoa.Toolkit;

/// <summary>Binary search without branches, which the processor would mispredict half of the time.</summary>
internal static class BinarySearch
{
    /// <summary>How many of the ascending values are at most the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountAtMost(ReadOnlySpan<double> ascending, double limit)
    {
        if (ascending.IsEmpty)
            return 0;

        var start = 0;
        for (var length = ascending.Length; length > 1; length -= length >> 1)
        {
            // The mask has all bits set if the answer lies in the upper half, and none otherwise.
            var half = length >> 1;
            var mask = -(limit >= ascending[start + half - 1] ? 1 : 0);
            start += half & mask;
        }
        return start + (limit >= ascending[start] ? 1 : 0);
    }
}
