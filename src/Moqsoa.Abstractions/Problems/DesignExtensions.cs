using System.Collections;
using System.Globalization;

namespace Moqsoa;

/// <summary>Converts between the flat row of numbers that is a design, and its values by name and kind.</summary>
public static class DesignExtensions
{
    /// <summary>Reads the design that a function is to evaluate.</summary>
    public static DesignValues Read(this ProblemShape shape, ReadOnlySpan<double> design) => new(shape, [.. design]);

    /// <summary>Reads the variables of a solution or a trial.</summary>
    public static DesignValues Read(this ProblemShape shape, IReadOnlyList<double> design) => new(shape, [.. design]);

    /// <summary>
    /// Makes a design of a value for each variable or list: a string for a choice, a bool for a boolean, a number, or a
    /// collection of those. A subset may be in any order.
    /// </summary>
    /// <exception cref="ArgumentException">A name is unknown or left out, or a value is of the wrong kind.</exception>
    public static double[] CreateDesign(this ProblemShape shape, params (string Name, object Value)[] values)
    {
        var design = new double?[shape.Variables.Count];
        foreach (var (name, value) in values)
        {
            var (start, count) = DesignValues.PlaceOf(shape, name).GetOffsetAndLength(design.Length);
            var items = Flatten(value).ToList();
            if (items.Count != count)
                throw new ArgumentException($"The number of values of '{name}' is {items.Count}, but must be {count}.");
            for (var i = 0; i < count; i++)
                design[start + i] = ToNumber(shape.Variables[start + i], items[i]);
        }

        if (Array.IndexOf(design, null) is >= 0 and var missing)
            throw new ArgumentException($"'{shape.Variables[missing].Name}' has no value.", nameof(values));
        var numbers = Array.ConvertAll(design, value => value!.Value);
        foreach (var subset in TiedList.In(shape.Variables).Where(list => list.List.Kind == ListKind.Subset))
            Array.Sort(numbers, subset.Start, subset.Count);
        return numbers;
    }

    private static IEnumerable<object> Flatten(object value) =>
        value is IEnumerable items and not string ? items.Cast<object>().SelectMany(Flatten) : [value];

    private static double ToNumber(Variable variable, object value)
    {
        if (variable.Choices is { } choices)
        {
            return value is string text && choices.ToList().IndexOf(text) is >= 0 and var position
                ? position
                : throw new ArgumentException($"'{variable.Name}' must be one of '{string.Join("', '", choices)}'.");
        }

        var isNumber = value is double or float or decimal or sbyte or byte or short or ushort or int or uint or long;
        return isNumber || (value is bool && variable.IsBoolean)
            ? Convert.ToDouble(value, CultureInfo.InvariantCulture)
            : throw new ArgumentException($"'{variable.Name}' must be a {(variable.IsBoolean ? "bool" : "number")}.");
    }
}
