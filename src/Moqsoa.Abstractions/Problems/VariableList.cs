namespace Moqsoa;

/// <summary>A list of variables. The methods of <see cref="Variable"/> make one, and each item refers to it.</summary>
public sealed record VariableList
{
    internal VariableList(string name, ListKind kind, int count) => (Name, Kind, Count) = (name, kind, count);

    /// <summary>Its name, such as share for the items share[1] and share[2].</summary>
    public string Name { get; internal init; }

    /// <summary>What ties its items together.</summary>
    public ListKind Kind { get; }

    /// <summary>The number of its items.</summary>
    public int Count { get; }

    /// <summary>What the items of a <see cref="ListKind.FixedSum"/> add up to; otherwise 0.</summary>
    public double Sum { get; internal init; }

    /// <summary>The list of lists that it is an item of, or null.</summary>
    public VariableList? Outer { get; internal init; }
}

/// <summary>What ties the items of a list together.</summary>
public enum ListKind
{
    /// <summary>Nothing: each item takes any of its values.</summary>
    Independent,

    /// <summary>They add up to <see cref="VariableList.Sum"/>.</summary>
    FixedSum,

    /// <summary>They are the numbers from 1 to their count, each once.</summary>
    Permutation,

    /// <summary>They are different numbers from 1 to their maximum, ascending.</summary>
    Subset,
}
