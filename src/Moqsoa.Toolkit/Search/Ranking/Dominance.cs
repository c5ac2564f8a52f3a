using System.Runtime.CompilerServices;

namespace Moqsoa.Toolkit;

/// <summary>The Pareto dominance relation between two solutions.</summary>
[Flags]
public enum Relation
{
    /// <summary>They have the same values.</summary>
    Equal = 0,

    /// <summary>The first is nowhere worse and somewhere better.</summary>
    Dominates = 1,

    /// <summary>The second is nowhere worse and somewhere better.</summary>
    Dominated = 2,

    /// <summary>Each is better somewhere.</summary>
    Incomparable = Dominates | Dominated,
}

/// <summary>Pareto dominance, with all objectives minimised.</summary>
public static class Dominance
{
    /// <summary>Compares two objective vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Relation Compare(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        // Being better anywhere sets the flag Dominates, and being worse anywhere sets the flag Dominated.
        var relation = Relation.Equal;
        for (var m = 0; m < first.Length; m++)
            relation |= Compare(first[m], second[m]);
        return relation;
    }

    /// <summary>
    /// Constrained dominance: the smaller constraint violation wins, and the objectives decide between equal ones.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Relation Compare(Population first, int firstMember, Population second, int secondMember)
    {
        var firstViolation = first.Violation(firstMember);
        var secondViolation = second.Violation(secondMember);
        if (firstViolation < secondViolation)
            return Relation.Dominates;
        if (firstViolation > secondViolation)
            return Relation.Dominated;
        return Compare(first.Objectives(firstMember), second.Objectives(secondMember));
    }

    /// <summary>
    /// Constrained dominance of one solution against a whole population: writes how the solution relates to each of
    /// <paramref name="members"/>, as a steady-state algorithm needs to know for every child.
    /// </summary>
    public static void CompareWithAll(Population source, int solution, Population members, Span<Relation> relations)
    {
        var point = source.Objectives(solution);
        var rows = members.AllObjectives;
        relations = relations[..members.Count];
        if (point is [var x, var y])
        {
            for (var i = 0; i < relations.Length; i++)
                relations[i] = Compare(x, rows[2 * i]) | Compare(y, rows[2 * i + 1]);
        }
        else
        {
            for (var i = 0; i < relations.Length; i++)
                relations[i] = Compare(point, rows.Slice(i * point.Length, point.Length));
        }

        var violation = source.Violation(solution);
        for (var i = 0; i < relations.Length; i++)
        {
            if (violation != members.Violation(i))
                relations[i] = Compare(violation, members.Violation(i));
        }
    }

    /// <summary>The non-dominated points, in their order. Copies of such a point all stay.</summary>
    public static PointSet Nondominated(PointSet points)
    {
        var fronts = new FrontSorter().Sort(points.Values, points.Dimension, needed: 1);
        var kept = new List<double>();
        for (var i = 0; i < points.Count; i++)
        {
            if (fronts[i] == 0)
                kept.AddRange(points[i]);
        }

        return new PointSet(points.Dimension, [.. kept]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Relation Compare(double first, double second) =>
        (Relation)((first < second ? 1 : 0) | (first > second ? 1 : 0) << 1);
}
