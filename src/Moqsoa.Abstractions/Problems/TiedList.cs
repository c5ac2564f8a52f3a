using System.Globalization;

namespace Moqsoa;

/// <summary>
/// A list in a design whose items depend on each other: a permutation, a subset, or a list with a fixed sum.
/// </summary>
/// <param name="List">The list.</param>
/// <param name="Item">Its first item. The others differ only in name.</param>
/// <param name="Start">The position of that item in a design.</param>
internal sealed record TiedList(VariableList List, Variable Item, int Start)
{
    /// <summary>A sum that misses a whole number of steps by this share of one has missed it by rounding.</summary>
    private const double StepSlack = 1e-7;

    public int Count => List.Count;

    /// <summary>Whether its items are whole numbers or steps.</summary>
    public bool IsDiscrete => Item.IsInteger || Item.Values is not null;

    /// <summary>An item's least coordinate: its value, or for a stepped one the number of its step.</summary>
    public double Lowest => Item.Values is null ? Item.Lowest() : 0;

    public double Highest => Item.Values is { } values ? values.Count - 1 : Item.Highest();

    /// <summary>What the coordinates of a fixed sum add up to.</summary>
    public double Sum => IsDiscrete ? Math.Round(UnroundedSum) : List.Sum;

    public bool IsSumOnSteps => !IsDiscrete || Math.Abs(UnroundedSum - Sum) <= StepSlack;

    /// <summary>Whether there is more than one way to fill it.</summary>
    public bool IsFree => List.Kind switch
    {
        ListKind.Permutation => Count > 1,
        ListKind.Subset => Count < Highest,
        _ => Count > 1 && !IsSumAt(Lowest) && !IsSumAt(Highest),
    };

    private double UnroundedSum => Item.Step is { } step ? (List.Sum - Count * Item.Min) / step : List.Sum;

    public static IEnumerable<TiedList> In(IReadOnlyList<Variable> variables)
    {
        for (var j = 0; j < variables.Count; j += variables[j].List?.Count ?? 1)
        {
            if (variables[j].List is { Kind: not ListKind.Independent } list)
                yield return new TiedList(list, variables[j], j);
        }
    }

    /// <summary>Whether its sum is reached with every item at this coordinate.</summary>
    public bool IsSumAt(double coordinate) =>
        IsDiscrete ? Count * coordinate == Sum : ShareScaling.HasSum([Count * coordinate], Sum);

    /// <summary>The same list in a search space, where its coordinates begin at <paramref name="start"/>.</summary>
    public VariableGroup ToGroup(int start)
    {
        var kind = List.Kind switch
        {
            ListKind.Permutation => VariableKind.Permutation,
            ListKind.Subset => VariableKind.Subset,
            _ => VariableKind.Share,
        };
        return new VariableGroup(kind, start, Count, Lowest, Highest) { Sum = Sum, IsDiscrete = IsDiscrete };
    }

    /// <summary>
    /// What is wrong with the list as a whole, such as "route has 3 twice", given that each item is allowed by
    /// itself. Null if nothing is.
    /// </summary>
    public string? Error(ReadOnlySpan<double> design)
    {
        var items = design.Slice(Start, Count);
        if (List.Kind == ListKind.FixedSum)
            return HasSum(items) ? null : $"{List.Name} adds up to {Text(items.ToArray().Sum())}, not {Text(List.Sum)}";

        double[] sorted = [.. items];
        Array.Sort(sorted);
        for (var i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] == sorted[i - 1])
                return $"{List.Name} has {Text(sorted[i])} twice";
        }

        return List.Kind == ListKind.Subset && !items.SequenceEqual(sorted) ? $"{List.Name} is not ascending" : null;
    }

    private static string Text(double number) => number.ToString("G14", CultureInfo.InvariantCulture);

    private bool HasSum(ReadOnlySpan<double> items)
    {
        if (!IsDiscrete)
            return ShareScaling.HasSum(items, Sum);
        var total = 0.0;
        foreach (var value in items)
            total += Item.Values is null ? value : Item.IndexOf(value);
        return total == Sum;
    }
}
