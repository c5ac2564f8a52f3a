using System.Numerics;

namespace Moqsoa.Operators;

/// <summary>
/// Chooses members that serve all clients cheaply, by the eager swaps of FasterPAM (Schubert and Rousseeuw, 2021). Each
/// client knows its cheapest and second cheapest slot, so one pass prices a candidate against every slot.
/// </summary>
internal sealed class SwapSearch
{
    private const int MostPasses = 6;
    private const double LeastGain = 1e-7;

    private readonly Clients clients;
    private readonly int[] chosen;
    private readonly float[][] slotCosts;
    private readonly float[] first;
    private readonly float[] second;
    private readonly int[] firstSlot;
    private readonly int[] secondSlot;
    private readonly double[] removalLoss;
    private readonly double[] swapLoss;
    private float[] costs;

    private SwapSearch(Clients clients, int size)
    {
        this.clients = clients;
        chosen = new int[size];
        slotCosts = [.. chosen.Select(_ => new float[clients.Count])];
        (first, second, costs) = (new float[clients.Count], new float[clients.Count], new float[clients.Count]);
        (firstSlot, secondSlot) = (new int[clients.Count], new int[clients.Count]);
        (removalLoss, swapLoss) = (new double[size], new double[size]);
    }

    /// <summary><paramref name="size"/> must be below the number of candidates.</summary>
    public static int[] Choose(Clients clients, int size, double volume)
    {
        var search = new SwapSearch(clients, size);
        if (size == 1)
            return [Enumerable.Range(0, clients.Candidates).MinBy(search.DistanceToAll)];
        search.Spread();
        search.Serve();
        clients.Balance(search.first, volume);
        search.Serve();

        // Candidates lie in the order of the first objective; golden-ratio jumps visit the whole front from the start.
        var jump = (int)(0.618 * clients.Candidates);
        while (BigInteger.GreatestCommonDivisor(jump, clients.Candidates) != 1)
            jump++;
        for (int step = 0, candidate = 0, idle = 0; step < MostPasses * clients.Candidates && idle < clients.Candidates; step++)
        {
            candidate = (candidate + jump) % clients.Candidates;
            idle = !search.chosen.Contains(candidate) && search.TrySwap(candidate) ? 0 : idle + 1;
        }

        return search.chosen;
    }

    private double DistanceToAll(int candidate)
    {
        clients.CostsOf(candidate, costs);
        return costs.Take(clients.Candidates).Sum(cost => (double)cost);
    }

    /// <summary>Starts with each next member as far as possible from those before it.</summary>
    private void Spread()
    {
        var gaps = new float[clients.Candidates];
        Array.Fill(gaps, float.MaxValue);
        for (var slot = 1; slot < chosen.Length; slot++)
        {
            clients.CostsOf(chosen[slot - 1], costs);
            gaps[chosen[slot - 1]] = -1;
            for (var i = 0; i < gaps.Length; i++)
                gaps[i] = Math.Min(gaps[i], costs[i]);
            chosen[slot] = Array.IndexOf(gaps, gaps.Max());
        }
    }

    private void Serve()
    {
        for (var slot = 0; slot < chosen.Length; slot++)
            clients.CostsOf(chosen[slot], slotCosts[slot]);
        Array.Clear(removalLoss);
        for (var client = 0; client < clients.Count; client++)
        {
            Rank(client);
            removalLoss[firstSlot[client]] += second[client] - first[client];
        }
    }

    private bool TrySwap(int candidate)
    {
        clients.CostsOf(candidate, costs);
        removalLoss.CopyTo(swapLoss, 0);
        var gain = 0.0;
        for (var start = 0; start < costs.Length; start += Vector<float>.Count)
        {
            if (!Vector.LessThanAny(new Vector<float>(costs, start), new Vector<float>(second, start)))
                continue;
            for (var client = start; client < start + Vector<float>.Count; client++)
            {
                gain += float.MaxNative(0, first[client] - costs[client]);
                swapLoss[firstSlot[client]] -= float.MaxNative(0, second[client] - float.MaxNative(costs[client], first[client]));
            }
        }

        var loss = swapLoss.Min();
        if (gain - loss < LeastGain)
            return false;
        Swap(Array.IndexOf(swapLoss, loss), candidate);
        return true;
    }

    private void Swap(int slot, int candidate)
    {
        chosen[slot] = candidate;
        (slotCosts[slot], costs) = (costs, slotCosts[slot]);
        var added = slotCosts[slot];
        for (var client = 0; client < added.Length; client++)
        {
            var lostItsSlot = firstSlot[client] == slot || secondSlot[client] == slot;
            if (!lostItsSlot && added[client] >= second[client])
                continue;
            removalLoss[firstSlot[client]] -= second[client] - first[client];
            if (lostItsSlot)
                Rank(client);
            else
                Consider(client, slot);
            removalLoss[firstSlot[client]] += second[client] - first[client];
        }
    }

    private void Rank(int client)
    {
        (first[client], second[client]) = (float.MaxValue, float.MaxValue);
        for (var slot = 0; slot < chosen.Length; slot++)
            Consider(client, slot);
    }

    private void Consider(int client, int slot)
    {
        var cost = slotCosts[slot][client];
        if (cost < first[client])
            (second[client], secondSlot[client], first[client], firstSlot[client]) = (first[client], firstSlot[client], cost, slot);
        else if (cost < second[client])
            (second[client], secondSlot[client]) = (cost, slot);
    }
}
