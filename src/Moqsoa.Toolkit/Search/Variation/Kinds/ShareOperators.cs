namespace Moqsoa.Toolkit;

/// <summary>Crossover and mutation of one list of shares in a point. Both keep its sum and its bounds.</summary>
public sealed class ShareOperators
{
    /// <summary>The least amount of a transfer, as a share of the most that it could be.</summary>
    private const double SmallestTransfer = 1e-3;

    /// <summary>Amounts are drawn up to this multiple of the most, so that some transfers reach a bound.</summary>
    private const double LargestTransfer = 3;

    private readonly Scratch<double> mateBuffer = new();
    private readonly Scratch<int> indexBuffer = new();

    /// <summary>
    /// Splits the difference to the mate into transfers between random pairs of shares, and makes each with a chance
    /// of one half. Every share then lies between those of the parents.
    /// </summary>
    public void Cross(VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random)
    {
        group.Snap(x);
        var own = group.Of(x);
        var differences = group.Snapped(mate, mateBuffer);
        var order = indexBuffer.Take(own.Length);
        for (var j = 0; j < own.Length; j++)
            (differences[j], order[j]) = (differences[j] - own[j], j);
        random.Shuffle(order);

        var next = 0;
        foreach (var taker in order)
        {
            while (differences[taker] > 0 && next < order.Length)
            {
                var giver = order[next];
                if (differences[giver] >= 0)
                {
                    next++;
                    continue;
                }

                var amount = Math.Min(differences[taker], -differences[giver]);
                differences[taker] -= amount;
                differences[giver] += amount;
                if (random.NextBoolean())
                    Move(group, own, giver, taker, amount);
            }
        }
    }

    /// <summary>Moves an amount from one share to another. Each decade of its size is as likely.</summary>
    public static void Transfer(VariableGroup group, Span<double> x, RandomSource random)
    {
        group.Snap(x);
        var own = group.Of(x);
        var giver = DrawShare(own, random, except: -1, group.Min);
        var taker = DrawShare(own, random, except: giver, group.Max);

        // If every other share is at the upper bound, only the giver has room, so it takes instead.
        if (taker < 0)
            (taker, giver) = (giver, DrawShare(own, random, except: giver, group.Min));
        if (giver < 0 || taker < 0)
            return;

        var most = Math.Min(own[giver] - group.Min, group.Max - own[taker]);
        var smallest = group.IsDiscrete ? 0.5 : SmallestTransfer * most;
        var amount = smallest * PortableMath.Pow(LargestTransfer * most / smallest, random.NextDouble());
        amount = group.IsDiscrete ? Math.Ceiling(amount) : amount;
        Move(group, own, giver, taker, double.MinNumber(amount, most));
    }

    /// <summary>A random share that is not at the bound, or -1.</summary>
    private static int DrawShare(ReadOnlySpan<double> shares, RandomSource random, int except, double bound)
    {
        var count = 0;
        for (var j = 0; j < shares.Length; j++)
            count += j != except && shares[j] != bound ? 1 : 0;
        var skipped = count > 0 ? random.NextIndex(count) : 0;
        for (var j = 0; j < shares.Length; j++)
        {
            if (j != except && shares[j] != bound && skipped-- == 0)
                return j;
        }

        return -1;
    }

    /// <summary>Makes one transfer. It clamps, since rounding could take a share just past its bound.</summary>
    private static void Move(VariableGroup group, Span<double> shares, int giver, int taker, double amount)
    {
        shares[giver] = Math.Max(group.Min, shares[giver] - amount);
        shares[taker] = Math.Min(group.Max, shares[taker] + amount);
    }
}
