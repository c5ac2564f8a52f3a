using System.Runtime.CompilerServices;

namespace Moqsoa;

/// <summary>
/// A design whose values are read by name and kind. Get one from <see cref="DesignExtensions"/>. Each method throws an
/// <see cref="ArgumentException"/> if the shape has no such name, or has it as another kind.
/// </summary>
public sealed class DesignValues
{
    private static readonly ConditionalWeakTable<ProblemShape, Dictionary<string, Range>> Places = [];

    private readonly ProblemShape shape;
    private readonly double[] values;

    internal DesignValues(ProblemShape shape, double[] values)
    {
        if (values.Length != shape.Variables.Count)
        {
            throw new ArgumentException(
                $"The design has {values.Length} values, but the shape has {shape.Variables.Count} variables.");
        }

        (this.shape, this.values) = (shape, values);
    }

    /// <summary>The value of a real, integer, listed or stepped variable, or of an item such as share[2].</summary>
    public double Number(string name) => One(name, Numbers(name));

    /// <summary>The text of a choice.</summary>
    public string Choice(string name) => One(name, Choices(name));

    /// <summary>Whether a boolean is set.</summary>
    public bool Boolean(string name) => One(name, Booleans(name));

    /// <summary>The items of a list of numbers. Those of a list of lists come one list after the other.</summary>
    public double[] Numbers(string name) => Read(name, "a number", item => item.Choices is null, (_, value) => value);

    /// <summary>The items of a list of whole numbers. Those of a permutation or a subset count from 1.</summary>
    public int[] Integers(string name) =>
        Read(name, "an integer", item => item is { IsInteger: true, Choices: null }, (_, value) => checked((int)value));

    /// <summary>The texts of a list of choices.</summary>
    public string[] Choices(string name) =>
        Read(name, "a choice", item => item.Choices is not null, (item, value) => item.Choices![(int)value]);

    /// <summary>The items of a list of booleans.</summary>
    public bool[] Booleans(string name) => Read(name, "a boolean", item => item.IsBoolean, (_, value) => value != 0);

    /// <summary>Where a variable, a list or a list of lists is in a design.</summary>
    internal static Range PlaceOf(ProblemShape shape, string name) =>
        Places.GetValue(shape, FindPlaces).TryGetValue(name, out var place)
            ? place
            : throw new ArgumentException($"The shape has no variable or list '{name}'.", nameof(name));

    private static Dictionary<string, Range> FindPlaces(ProblemShape shape)
    {
        var places = new Dictionary<string, Range>();
        foreach (var (j, variable) in shape.Variables.Index())
        {
            string?[] names = [variable.Name, variable.List?.Name, variable.List?.Outer?.Name];
            foreach (var name in names.OfType<string>())
                places[name] = (places.TryGetValue(name, out var earlier) ? earlier.Start : j)..(j + 1);
        }

        return places;
    }

    private static T One<T>(string name, T[] items) => items is [var only]
        ? only
        : throw new ArgumentException($"'{name}' is a list. Read it whole, or an item: {name}[1].", nameof(name));

    private T[] Read<T>(string name, string kind, Func<Variable, bool> isOfKind, Func<Variable, double, T> convert)
    {
        var (start, count) = PlaceOf(shape, name).GetOffsetAndLength(values.Length);
        if (!isOfKind(shape.Variables[start]))
            throw new ArgumentException($"'{shape.Variables[start].Name}' is not {kind}.", nameof(name));
        var items = new T[count];
        for (var i = 0; i < count; i++)
            items[i] = convert(shape.Variables[start + i], values[start + i]);
        return items;
    }
}
