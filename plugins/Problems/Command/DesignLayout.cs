namespace Moqsoa.Problems;

/// <summary>Finds a variable, a list or an item by its name, among the values of a design.</summary>
internal sealed class DesignLayout
{
    private readonly Dictionary<string, (int Start, int Count)> parts = [];
    private readonly HashSet<string> faulty;

    /// <param name="names">The variables as the study names them.</param>
    /// <param name="variables">Those without an error, with each item of a list as one.</param>
    public DesignLayout(IEnumerable<string> names, IReadOnlyList<Variable> variables)
    {
        (Names, Variables) = ([.. names], variables);
        foreach (var (position, item) in variables.Index())
        {
            parts.TryAdd(item.Name, (position, 1));
            if (item.List is { } list)
                parts.TryAdd(list.Name, (position, list.Count));
            if (item.List is { Outer: { } outer } inner)
                parts.TryAdd(outer.Name, (position, outer.Count * inner.Count));
        }

        faulty = [.. Names.Where(name => !parts.ContainsKey(name))];
    }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The positions of its values, or null. A variable with an error of its own has none.</summary>
    public (int Start, int Count)? Find(string name)
    {
        if (parts.TryGetValue(name, out var part))
            return part;
        return faulty.Contains(name) || faulty.Contains(name.Split('[')[0]) ? (0, 0) : null;
    }
}
