using System.Numerics;

namespace Moqsoa.Operators;

/// <summary>
/// Chooses the members that best stand for a front, as a facility location problem solved by the swaps of FasterPAM
/// (Schubert and Rousseeuw, 2021). Each member is a client that wants a chosen one nearby, which alone gives k-medoids.
/// Each ray from the reference point is a client that wants to run far before it leaves the dominated region, which
/// alone gives the most hypervolume.
/// </summary>
internal sealed class Representatives
{
    private const float ReferencePoint = 1.1f;
    private const int MostPasses = 6;

    private readonly int count;
    private readonly int width;
    private readonly int memberClients;
    private readonly int rays;
    private readonly double volumeWeight;
    private readonly float[] points;
    private readonly float[] inverseRays;
    private readonly float[] longest;
    private readonly float[] costs;
    private float distanceScale = 1;
    private float volumeScale = 1;

    public Representatives(Population members, double volumeWeight, int rayCount)
    {
        (count, width) = (members.Count, members.Space.ObjectiveCount);
        this.volumeWeight = volumeWeight * (width <= 3 ? 1 : (width - 2) * (width - 2));
        memberClients = (count + 15) & -16;
        rays = (rayCount + 15) & -16;
        var scaled = new double[count * width];
        Geometry.ScaleToUnit(members.AllObjectives, width, scaled);
        points = new float[memberClients * width];
        for (var i = 0; i < scaled.Length; i++)
            points[i % width * memberClients + i / width] = (float)scaled[i];
        inverseRays = Rays.Inverses(rays, width);
        costs = new float[memberClients + rays];
        longest = new float[rays];
        var most = new float[rays];
        for (var member = 0; member < count; member++)
        {
            Costs(member);
            for (var r = 0; r < rays; r += Vector<float>.Count)
                Vector.MaxNative(new Vector<float>(most, r), -new Vector<float>(costs, memberClients + r)).CopyTo(most, r);
        }

        longest = most;
    }

    public int[] Choose(int size)
    {
        var chosen = Spread(size);
        var clients = costs.Length;
        var rowOf = new float[size][];
        var (first, second) = (new float[clients], new float[clients]);
        var (firstOwner, secondOwner) = (new int[clients], new int[clients]);
        void Rank(int client)
        {
            (first[client], second[client]) = (float.MaxValue, float.MaxValue);
            for (var slot = 0; slot < size; slot++)
                Consider(client, slot);
        }

        void Consider(int client, int slot)
        {
            var cost = rowOf[slot][client];
            if (cost < first[client])
                (second[client], secondOwner[client], first[client], firstOwner[client]) = (first[client], firstOwner[client], cost, slot);
            else if (cost < second[client])
                (second[client], secondOwner[client]) = (cost, slot);
        }

        void Reload()
        {
            Array.Fill(first, float.MaxValue);
            Array.Fill(second, float.MaxValue);
            for (var slot = 0; slot < size; slot++)
            {
                Costs(chosen[slot]);
                rowOf[slot] = [.. costs];
                for (var client = 0; client < clients; client++)
                    Consider(client, slot);
            }
        }

        Reload();
        if (size == 1)
            return chosen;
        distanceScale = (float)(1 / (first.Take(memberClients).Sum(cost => (double)cost) + 1e-9));
        volumeScale = (float)(volumeWeight / (first.Skip(memberClients).Sum(cost => (double)cost) + 1e-9));
        Reload();

        var removalLoss = new double[size];
        for (var client = 0; client < clients; client++)
            removalLoss[firstOwner[client]] += second[client] - first[client];
        var change = new double[size];
        var jump = Jump(count);
        for (int step = 0, candidate = 0, idle = 0; step < MostPasses * count && idle < count; step++, idle++, candidate = (candidate + jump) % count)
        {
            Costs(candidate);
            removalLoss.CopyTo(change, 0);
            var gain = 0.0;
            for (var start = 0; start < clients; start += Vector<float>.Count)
            {
                if (!Vector.LessThanAny(new Vector<float>(costs, start), new Vector<float>(second, start)))
                    continue;
                for (var client = start; client < start + Vector<float>.Count; client++)
                {
                    gain += float.MaxNative(0, first[client] - costs[client]);
                    change[firstOwner[client]] -= float.MaxNative(0, second[client] - float.MaxNative(costs[client], first[client]));
                }
            }

            var slot = 0;
            for (var other = 1; other < size; other++)
                slot = change[other] < change[slot] ? other : slot;
            if (change[slot] - gain > -1e-7)
                continue;

            (chosen[slot], idle) = (candidate, 0);
            var old = rowOf[slot];
            for (var start = 0; start < clients; start += Vector<float>.Count)
            {
                var untouched = Vector.GreaterThanAll(Vector.MinNative(new Vector<float>(costs, start), new Vector<float>(old, start)), new Vector<float>(second, start));
                new Vector<float>(costs, start).CopyTo(old, start);
                for (var client = start; !untouched && client < start + Vector<float>.Count; client++)
                {
                    if (firstOwner[client] != slot && secondOwner[client] != slot && costs[client] >= second[client])
                        continue;
                    removalLoss[firstOwner[client]] -= second[client] - first[client];
                    if (firstOwner[client] == slot || secondOwner[client] == slot)
                        Rank(client);
                    else
                        Consider(client, slot);
                    removalLoss[firstOwner[client]] += second[client] - first[client];
                }
            }
        }

        return chosen;
    }

    private static int Jump(int count)
    {
        var jump = (int)(0.618 * count);
        while (BigInteger.GreatestCommonDivisor(jump, count) != 1)
            jump++;
        return jump;
    }

    private int[] Spread(int size)
    {
        var chosen = new int[size];
        var gaps = new float[count];
        Array.Fill(gaps, float.MaxValue);
        for (var slot = 1; slot < size; slot++)
        {
            Costs(chosen[slot - 1]);
            gaps[chosen[slot - 1]] = -1;
            for (var i = 0; i < count; i++)
                gaps[i] = Math.Min(gaps[i], costs[i]);
            for (var i = 0; i < count; i++)
                chosen[slot] = gaps[i] > gaps[chosen[slot]] ? i : chosen[slot];
        }

        return chosen;
    }

    private void Costs(int member)
    {
        Span<float> point = stackalloc float[width];
        for (var m = 0; m < width; m++)
            point[m] = points[m * memberClients + member];
        for (var i = 0; i < memberClients; i += Vector<float>.Count)
        {
            var sum = Vector<float>.Zero;
            for (var m = 0; m < point.Length; m++)
            {
                var step = Vector.LoadUnsafe(ref points[m * memberClients + i]) - new Vector<float>(point[m]);
                sum += step * step;
            }

            (Vector.SquareRoot(sum) * distanceScale).StoreUnsafe(ref costs[i]);
        }

        costs.AsSpan(count, memberClients - count).Clear();
        for (var r = 0; r < rays; r += Vector<float>.Count)
        {
            var length = new Vector<float>(float.MaxValue);
            for (var m = 0; m < point.Length; m++)
                length = Vector.MinNative(length, Vector.LoadUnsafe(ref inverseRays[m * rays + r]) * (ReferencePoint - point[m]));
            var volume = length;
            for (var m = 1; m < point.Length; m++)
                volume *= length;
            ((Vector.LoadUnsafe(ref longest[r]) - volume) * volumeScale).StoreUnsafe(ref costs[memberClients + r]);
        }
    }
}
