namespace Moqsoa.Studies.Results;

/// <summary>What a reader takes in as one value of a design: a variable, or a whole list.</summary>
/// <param name="First">The variable, or the first item of the list.</param>
/// <param name="Start">Its position in a design.</param>
/// <param name="IsList">Whether it is a whole list.</param>
internal sealed record DesignPart(VariableInfo First, int Start, bool IsList)
{
    /// <summary>The items of a list up to this length are few enough to be shown one by one.</summary>
    private const int MaxUnfoldedItems = 6;

    public string Name => IsList ? First.List!.Name : First.Name;

    public int Count => IsList ? First.List!.Count : 1;

    public static List<DesignPart> Of(IReadOnlyList<VariableInfo> variables)
    {
        var parts = new List<DesignPart>();
        for (var j = 0; j < variables.Count; j += parts[^1].Count)
        {
            // A name that ends in ] is that of an inner list, such as grid[2].
            var isList = variables[j].List
                is { Count: > MaxUnfoldedItems }
                or { Kind: ListKind.Permutation or ListKind.Subset }
                or { Name: [.., ']'] };
            parts.Add(new DesignPart(variables[j], j, isList));
        }

        return parts;
    }
}
