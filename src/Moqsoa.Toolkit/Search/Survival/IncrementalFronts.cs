using System.Runtime.InteropServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// Non-dominated sorting by constrained dominance, kept up to date as single members join and leave a population. It
/// also keeps the members in the order of their last objective, which hypervolume contributions need.
/// </summary>
internal sealed class IncrementalFronts
{
    private readonly List<int> fronts = [];
    private readonly List<long> serials = [];
    private readonly List<int> byLastObjective = [];
    private readonly Scratch<Relation> relationBuffer = new();
    private readonly Scratch<int> memberBuffer = new();
    private readonly Groups dominatedByFront = new();
    private readonly Scratch<int> labelBuffer = new();
    private Population? copy;

    public ReadOnlySpan<int> FrontOfEach => CollectionsMarshal.AsSpan(fronts);

    /// <summary>Whether the population is as this class last left it. An algorithm may have changed it since.</summary>
    public bool Describes(Population population)
    {
        var known = CollectionsMarshal.AsSpan(serials);
        if (known.Length != population.Count)
            return false;
        for (var i = 0; i < known.Length; i++)
        {
            if (known[i] != population.Serial(i))
                return false;
        }

        return true;
    }

    public void Rebuild(Population population)
    {
        copy ??= new Population(population.Space);
        copy.Clear();
        copy.Add(population);
        population.Clear();
        fronts.Clear();
        serials.Clear();
        byLastObjective.Clear();
        for (var i = 0; i < copy.Count; i++)
            Add(population, copy, i);
    }

    /// <summary>Appends a solution. Its front is the one after the worst front that dominates it.</summary>
    public void Add(Population population, Population source, int solution)
    {
        var relations = relationBuffer.Take(population.Count);
        Dominance.CompareWithAll(source, solution, population, relations);
        var frontOfEach = FrontOfEach;
        var front = 0;
        for (var i = 0; i < relations.Length; i++)
        {
            if (relations[i] == Relation.Dominated)
                front = Math.Max(front, frontOfEach[i] + 1);
        }

        if (relations.Contains(Relation.Dominates))
            Demote(population, relations, front);
        byLastObjective.Insert(CountUpTo(population, source.Objectives(solution)[^1]), population.Count);
        fronts.Add(front);
        serials.Add(source.Serial(solution));
        population.Add(source, solution);
    }

    /// <summary>The members of the worst front by ascending last objective, valid until the next call.</summary>
    public Span<int> WorstFront()
    {
        var frontOfEach = FrontOfEach;
        var worst = 0;
        foreach (var front in frontOfEach)
            worst = Math.Max(worst, front);
        var members = memberBuffer.Take(frontOfEach.Length);
        var count = 0;
        foreach (var member in CollectionsMarshal.AsSpan(byLastObjective))
        {
            members[count] = member;
            count += frontOfEach[member] == worst ? 1 : 0;
        }

        return members[..count];
    }

    /// <summary>
    /// A member of the worst front dominates no other, so no front changes when it leaves. The last member takes its
    /// position.
    /// </summary>
    public void RemoveFromWorstFront(Population population, int member)
    {
        var last = population.Count - 1;
        population.SwapRemove(member);
        fronts[member] = fronts[last];
        fronts.RemoveAt(last);
        serials[member] = serials[last];
        serials.RemoveAt(last);
        byLastObjective.Remove(member);
        CollectionsMarshal.AsSpan(byLastObjective).Replace(last, member);
    }

    private static bool IsDominatedByAny(Population population, int member, ReadOnlySpan<int> others)
    {
        foreach (var other in others)
        {
            if (Dominance.Compare(population, member, population, other) == Relation.Dominated)
                return true;
        }

        return false;
    }

    /// <summary>
    /// The members of the newcomer's front that it dominates move to the next front, where they push on those that they
    /// dominate, and so on. The newcomer dominates all of them, so no other member needs a look.
    /// </summary>
    private void Demote(Population population, ReadOnlySpan<Relation> relations, int newcomerFront)
    {
        // The label of a dominated member is how many fronts it lies behind the newcomer. All others share the last.
        var frontOfEach = CollectionsMarshal.AsSpan(fronts);
        var labels = labelBuffer.Take(relations.Length);
        var unaffected = relations.Length + 1;
        for (var i = 0; i < labels.Length; i++)
            labels[i] = relations[i] == Relation.Dominates ? frontOfEach[i] - newcomerFront : unaffected;
        dominatedByFront.Fill(labels, unaffected + 1);

        var moved = dominatedByFront[0];
        for (var behind = 1; !moved.IsEmpty; behind++)
        {
            foreach (var member in moved)
                frontOfEach[member]++;
            var next = dominatedByFront[behind];
            var count = 0;
            foreach (var member in next)
            {
                if (IsDominatedByAny(population, member, moved))
                    next[count++] = member;
            }

            moved = next[..count];
        }
    }

    /// <summary>A binary search for the number of members whose last objective is at most the limit.</summary>
    private int CountUpTo(Population population, double limit)
    {
        var (low, high) = (0, byLastObjective.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (population.Objectives(byLastObjective[middle])[^1] <= limit)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
