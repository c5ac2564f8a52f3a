using System.Numerics;

namespace Moqsoa.Operators;

/// <summary>Member i of a population holds the seat of direction i. Feasibility comes first, then the seat's Tchebycheff value.</summary>
internal sealed class Seats(SearchSpace space, int size)
{
    private readonly Directions directions = new(size, space.ObjectiveCount, Scale.Slant);
    private readonly Scale scale = new(space.ObjectiveCount);
    private readonly Scratch<double> incumbents = new();
    private readonly Scratch<int> unseated = new();

    public void Observe(Population population, Population children) => scale.Update(population, children);

    /// <summary>Gives each seat in turn the best member that has none yet.</summary>
    public void Assign(Population population)
    {
        var order = unseated.Take(population.Count);
        for (var k = 0; k < order.Length; k++)
            order[k] = k;
        var count = Math.Min(size, order.Length);
        for (var seat = 0; seat < count; seat++)
        {
            var (best, bestKey) = (seat, (double.PositiveInfinity, double.PositiveInfinity));
            for (var k = seat; k < order.Length; k++)
            {
                if ((population.Violation(order[k]), Value(population, order[k], seat)) is var key && key.CompareTo(bestKey) < 0)
                    (best, bestKey) = (k, key);
            }

            (order[seat], order[best]) = (order[best], order[seat]);
        }

        population.Keep(order[..count]);
    }

    /// <summary>Each child takes, of the seats in which it beats the member, the one that it suits best.</summary>
    public void Offer(Population population, Population children)
    {
        var toBeat = incumbents.Filled((population.Count + Vector<double>.Count - 1) & -Vector<double>.Count, double.NaN);
        for (var seat = 0; seat < population.Count; seat++)
            toBeat[seat] = Value(population, seat, seat);
        for (var child = 0; child < children.Count; child++)
        {
            var hasDirection = children.Violation(child) == 0 && space.ObjectiveCount > 1;
            var seat = hasDirection ? directions.BestImproved(scale.Apply(children.Objectives(child)), toBeat) : WorstIfBeaten(population, children, child);
            if (seat < 0 || HasTwin(population, children, child))
                continue;
            var value = Value(children, child, seat);
            Replace(population, seat, children, child, toBeat[seat], value);
            toBeat[seat] = value;
        }
    }

    /// <summary>A child takes one given seat if it dominates the member. From three objectives on that is rare, so a better value will do.</summary>
    public void Challenge(Population population, int seat, Population children, int child)
    {
        if (space.ObjectiveCount >= 3 && children.Violation(child) == 0)
        {
            if ((Value(population, seat, seat), Value(children, child, seat)) is var (old, value) && value < old)
                Replace(population, seat, children, child, old, value);
        }
        else if (Dominance.Compare(children, child, population, seat) == Relation.Dominates)
        {
            Replace(population, seat, children, child, PortableMath.Sum(scale.Apply(population.Objectives(seat))), PortableMath.Sum(scale.Apply(children.Objectives(child))));
        }
    }

    private static void Replace(Population population, int seat, Population children, int child, double oldValue, double newValue)
    {
        var violation = population.Violation(seat);
        var ratio = violation > 0 ? children.Violation(child) / violation : newValue / oldValue;
        population.Set(seat, children, child);
        population.Gain(seat) = ratio is >= 0 and < 1 ? 1 - ratio : double.Epsilon;
    }

    private static int WorstIfBeaten(Population population, Population children, int child)
    {
        static (double, double) Key(Population members, int member) => (members.Violation(member), members.Objectives(member)[0]);
        var worst = 0;
        for (var seat = 1; seat < population.Count; seat++)
            worst = Key(population, seat).CompareTo(Key(population, worst)) > 0 ? seat : worst;
        return Dominance.Compare(children, child, population, worst) == Relation.Dominates ? worst : -1;
    }

    /// <summary>Copies would soon fill the population where variables are discrete.</summary>
    private static bool HasTwin(Population population, Population children, int child)
    {
        var objectives = children.Objectives(child);
        var all = population.AllObjectives;
        for (var seat = 0; seat < population.Count; seat++)
        {
            if (all[seat * objectives.Length] == objectives[0] && Dominance.Compare(children, child, population, seat) == Relation.Equal)
                return true;
        }

        return false;
    }

    private double Value(Population members, int member, int seat) =>
        members.Violation(member) > 0 ? double.PositiveInfinity : directions.Value(scale.Apply(members.Objectives(member)), seat);
}
