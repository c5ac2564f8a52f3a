using System.Globalization;

namespace Moqsoa.Studies.Model;

/// <summary>Which values a variable allows, and which designs a problem does.</summary>
internal static class VariableValues
{
    public static bool Allows(this Variable variable, double value) =>
        value >= variable.Min
        && value <= variable.Max
        && (!variable.IsInteger || double.IsInteger(value))
        && (variable.Values is null || variable.IndexOf(value) >= 0);

    public static bool Allows(this ProblemShape shape, ReadOnlySpan<double> design)
    {
        for (var j = 0; j < design.Length; j++)
        {
            if (!shape.Variables[j].Allows(design[j]))
                return false;
        }

        return shape.ListError(design) is null;
    }

    /// <summary>What the value would have to be, such as "a whole number"; null if the variable allows it.</summary>
    public static string? UnmetRequirement(this Variable variable, double value)
    {
        if (variable.Allows(value))
            return null;
        if (variable.IsBoolean)
            return "0 or 1";
        if (variable.Choices is not null)
            return FormattableString.Invariant($"the position of a choice, from {variable.Min} to {variable.Max}");
        if (variable.Step is { } step)
            return FormattableString.Invariant($"from {variable.Min} to {variable.Max} in steps of {step}");
        if (variable.Values is { } values)
        {
            // Adding 0 turns -0 into 0.
            var allowed = values.Select(item => (item + 0.0).ToString(CultureInfo.InvariantCulture));
            return $"one of {string.Join(", ", allowed)}";
        }

        return value < variable.Min || value > variable.Max
            ? FormattableString.Invariant($"from {variable.Min} to {variable.Max}")
            : "a whole number";
    }

    /// <summary>
    /// What is wrong with a permutation, subset or sum in a design whose values are each allowed, such as "route has 3
    /// twice". Null if nothing is.
    /// </summary>
    public static string? ListError(this ProblemShape shape, ReadOnlySpan<double> design)
    {
        foreach (var list in TiedList.In(shape.Variables))
        {
            if (list.Error(design) is { } error)
                return error;
        }

        return null;
    }
}
