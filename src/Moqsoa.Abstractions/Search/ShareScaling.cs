using System.Buffers;

namespace Moqsoa;

/// <summary>
/// Brings numbers with common bounds to a fixed sum. It scales their distances from the lower bound, so that a share
/// at that bound stays there if the others can make up the sum.
/// </summary>
internal static class ShareScaling
{
    /// <summary>A sum that is off by this share of the size of its terms is off only by rounding.</summary>
    private const double Tolerance = 1e-12;

    public static bool HasSum(ReadOnlySpan<double> shares, double sum)
    {
        var (total, size) = (0.0, 0.0);
        foreach (var share in shares)
            (total, size) = (total + share, size + Math.Abs(share));
        return Math.Abs(total - sum) <= Tolerance * size;
    }

    public static void ToSum(Span<double> shares, double min, double max, double sum)
    {
        foreach (ref var share in shares)
            share = Math.Clamp(share, min, max);

        // A pass that leaves the sum short has brought at least one more share to its upper bound.
        for (var pass = 0; pass <= shares.Length + 1 && !HasSum(shares, sum); pass++)
            Scale(shares, min, max, sum);
    }

    /// <summary>Scales, and then rounds by the largest remainder method.</summary>
    public static void ToWholeNumbers(Span<double> shares, double min, double max, double sum)
    {
        if (TryRound(shares, min, max, sum))
            return;

        var count = shares.Length;
        var (keys, order) = (ArrayPool<double>.Shared.Rent(count), ArrayPool<int>.Shared.Rent(count));

        // A key is minus the remainder. Ties between clamped shares go to the one that was larger before clamping.
        for (var i = 0; i < count; i++)
            keys[i] = -1e-6 * (shares[i] - Math.Clamp(shares[i], min, max));
        ToSum(shares, min, max, sum);
        var missing = sum;
        for (var i = 0; i < count; i++)
        {
            var whole = Math.Floor(shares[i]);
            keys[i] -= shares[i] - whole;
            shares[i] = whole;
            missing -= whole;
        }

        RandomKeys.Order(keys.AsSpan(0, count), order.AsSpan(0, count));
        foreach (var i in order.AsSpan(0, count))
        {
            var added = Math.Min(Math.Min(missing, 1), max - shares[i]);
            shares[i] += added;
            missing -= added;
        }

        // Something is left only where the numbers are so large that the scaling's tolerance is above 1.
        foreach (ref var share in shares)
        {
            var added = Math.Clamp(missing, min - share, max - share);
            share += added;
            missing -= added;
        }

        ArrayPool<double>.Shared.Return(keys);
        ArrayPool<int>.Shared.Return(order);
    }

    /// <summary>
    /// The gaps between sorted uniform numbers are uniform on the simplex. They are measured from the bound that the
    /// mean is nearer to, so that few of them pass the other.
    /// </summary>
    public static void Sample(Span<double> shares, double min, double max, double sum, RandomSource random)
    {
        var bound = sum / shares.Length <= min / 2 + max / 2 ? min : max;
        var total = sum - shares.Length * bound;
        random.Fill(shares);
        shares[^1] = 1;
        shares.Sort();
        for (var i = shares.Length - 1; i >= 0; i--)
            shares[i] = bound + total * (shares[i] - (i > 0 ? shares[i - 1] : 0));
    }

    private static bool TryRound(Span<double> shares, double min, double max, double sum)
    {
        var total = 0.0;
        foreach (var share in shares)
            total += Math.Clamp(Math.Round(share), min, max);
        if (total != sum)
            return false;
        foreach (ref var share in shares)
            share = Math.Clamp(Math.Round(share), min, max) + 0.0;
        return true;
    }

    private static void Scale(Span<double> shares, double min, double max, double sum)
    {
        var total = 0.0;
        foreach (var share in shares)
            total += share;

        // Shares at the upper bound cannot grow.
        var limit = total < sum ? max : double.PositiveInfinity;
        var (movable, amount, wanted) = (0, 0.0, sum);
        foreach (var share in shares)
        {
            wanted -= share < limit ? min : share;
            if (share < limit)
                (movable, amount) = (movable + 1, amount + (share - min));
        }

        foreach (ref var share in shares)
        {
            if (share < limit)
                share = Math.Clamp(min + wanted * (amount > 0 ? (share - min) / amount : 1.0 / movable), min, max);
        }
    }
}
