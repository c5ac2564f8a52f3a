namespace Moqsoa;

// A list is as many variables as it has items, so that a design stays one flat row of numbers.
public sealed partial record Variable
{
    /// <summary>The list that it is an item of, or null. A list's items follow each other in a shape.</summary>
    public VariableList? List { get; private init; }

    /// <summary>An ordering: name[1] to name[count], which hold the numbers 1 to count, each once.</summary>
    public static IReadOnlyList<Variable> Permutation(string name, int count) =>
        new Variable(name, 1, count) { IsInteger = true }.ItemsOf(new VariableList(name, ListKind.Permutation, count));

    /// <summary>
    /// A subset: name[1] to name[choose], which hold different numbers from 1 to <paramref name="of"/>, ascending.
    /// </summary>
    public static IReadOnlyList<Variable> Subset(string name, int choose, int of)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(choose, of);
        return new Variable(name, 1, of) { IsInteger = true }.ItemsOf(new VariableList(name, ListKind.Subset, choose));
    }

    /// <summary>
    /// Several lists like one, such as an ordering for each machine. The items of the second copy of route are
    /// route[2][1], route[2][2] and so on.
    /// </summary>
    public static IReadOnlyList<Variable> Repeat(IReadOnlyList<Variable> items, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        if (items is not [{ List: { Outer: null } inner }, ..] || inner.Count != items.Count)
            throw new ArgumentException("These must be the items of one list.", nameof(items));
        var outer = new VariableList(inner.Name, ListKind.Independent, count);
        return
        [
            .. Enumerable.Range(1, count)
                .SelectMany(i => InList(items, inner with { Name = $"{outer.Name}[{i}]", Outer = outer })),
        ];
    }

    /// <summary>A list of variables like this one, named name[1] to name[count].</summary>
    public IReadOnlyList<Variable> Repeat(int count) => ItemsOf(new VariableList(Name, ListKind.Independent, count));

    /// <summary>
    /// A list of variables like this one that always add up to <paramref name="sum"/>, such as the shares of a budget.
    /// They may be real, integer, boolean or stepped.
    /// </summary>
    public IReadOnlyList<Variable> Repeat(int count, double sum) =>
        ItemsOf(new VariableList(Name, ListKind.FixedSum, count) { Sum = sum });

    private Variable[] ItemsOf(VariableList list)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(list.Count, "count");
        return [.. InList(Enumerable.Repeat(this, list.Count), list)];
    }

    /// <summary>Copies of some variables, named as the items of a list.</summary>
    private static IEnumerable<Variable> InList(IEnumerable<Variable> items, VariableList list) =>
        items.Select((item, i) => item with { Name = $"{list.Name}[{i + 1}]", List = list });
}
