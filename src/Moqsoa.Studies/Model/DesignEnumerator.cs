namespace Moqsoa.Studies.Model;

/// <summary>Counts and lists the designs of a problem that has finitely many.</summary>
internal static class DesignEnumerator
{
    /// <summary>Limits a list's length times the steps in its sum. Beyond it, the designs pass any budget.</summary>
    private const double MaxCountingWork = 1e7;

    /// <summary>The number of different designs. It is infinite if any variable is real, or past counting.</summary>
    public static double CountDesigns(this ProblemShape shape)
    {
        var single = shape.Variables.Where(variable => variable.List?.Kind is null or ListKind.Independent);
        return single.Select(CountValues).Concat(TiedList.In(shape.Variables).Select(CountFillings))
            .Aggregate(1.0, (product, count) => product * count);
    }

    /// <summary>Every design, with the last variable changing fastest.</summary>
    public static IEnumerable<double[]> AllDesigns(this ProblemShape shape)
    {
        var lists = new TiedList?[shape.Variables.Count];
        foreach (var list in TiedList.In(shape.Variables))
            Array.Fill(lists, list, list.Start, list.Count);

        // A depth-first search with a stack of its own, since a design may have thousands of variables.
        var design = new double[lists.Length];
        var open = new Stack<IEnumerator<double>>([ValuesAt(0)]);
        while (open.TryPeek(out var values))
        {
            if (!values.MoveNext())
            {
                open.Pop().Dispose();
                continue;
            }

            design[open.Count - 1] = values.Current;
            if (open.Count == design.Length)
                yield return [.. design];
            else
                open.Push(ValuesAt(open.Count));
        }

        IEnumerator<double> ValuesAt(int j) =>
            (lists[j] is { } list ? NextItems(list, design[list.Start..j]) : Values(shape.Variables[j]))
            .GetEnumerator();
    }

    private static IEnumerable<double> Values(Variable variable) =>
        variable.Values ?? Range(variable.Lowest(), variable.Highest());

    /// <summary>The values of a list's next item with which the list can still be completed.</summary>
    private static IEnumerable<double> NextItems(TiedList list, double[] earlier)
    {
        var later = list.Count - earlier.Length - 1;
        if (list.List.Kind == ListKind.Permutation)
            return Range(1, list.Count).Except(earlier);
        if (list.List.Kind == ListKind.Subset)
            return Range(earlier.LastOrDefault() + 1, list.Highest - later);
        if (!list.IsDiscrete)
            return [Math.Clamp(list.Sum / list.Count, list.Lowest, list.Highest)];

        var steps = list.Item.Values;
        var left = list.Sum - earlier.Sum(value => steps is null ? value : list.Item.IndexOf(value));
        var lowest = Math.Max(list.Lowest, left - later * list.Highest);
        var highest = Math.Min(list.Highest, left - later * list.Lowest);
        return Range(lowest, highest).Select(coordinate => steps?[(int)coordinate] ?? coordinate);
    }

    private static IEnumerable<double> Range(double first, double last)
    {
        for (var offset = 0.0; offset <= last - first; offset++)
            yield return first + offset;
    }

    private static double CountValues(Variable variable)
    {
        if (variable.Values is { } values)
            return values.Count;
        if (variable.IsInteger)
            return variable.Highest() - variable.Lowest() + 1;
        return variable.Min == variable.Max ? 1 : double.PositiveInfinity;
    }

    private static double CountFillings(TiedList list)
    {
        if (!list.IsFree)
            return 1;
        if (list.List.Kind == ListKind.Permutation)
            return Range(1, list.Count).Aggregate((product, factor) => product * factor);
        if (list.List.Kind == ListKind.FixedSum)
            return list.IsDiscrete ? CountCompositions(list) : double.PositiveInfinity;

        // The binomial coefficient, which is a whole number after each step.
        var fewer = Math.Min(list.Count, list.Highest - list.Count);
        return Range(1, fewer).Aggregate(1.0, (count, i) => Math.Round(count * (list.Highest - fewer + i) / i));
    }

    /// <summary>The ways to split a whole number into bounded parts, by dynamic programming over the parts.</summary>
    private static double CountCompositions(TiedList list)
    {
        // Counting down from the upper bounds gives the same number, and may take fewer steps.
        var total = Math.Min(list.Sum - list.Count * list.Lowest, list.Count * list.Highest - list.Sum);
        var widest = Math.Min(total, list.Highest - list.Lowest);
        if (total * list.Count > MaxCountingWork)
            return double.PositiveInfinity;

        var ways = new double[(int)total + 1];
        ways[0] = 1;
        for (var part = 0; part < list.Count; part++)
        {
            for (var sum = 1; sum < ways.Length; sum++)
                ways[sum] += ways[sum - 1];

            // Beyond 2^53 the differences below would no longer be exact.
            if (ways[^1] > 9e15)
                return double.PositiveInfinity;
            for (var sum = ways.Length - 1; sum > widest; sum--)
                ways[sum] -= ways[sum - (int)widest - 1];
        }

        return ways[^1];
    }
}
