using System.Globalization;

namespace Moqsoa.Studies.Model;

/// <summary>Finds what is wrong or doubtful in a problem's shape, before any evaluation is spent on it.</summary>
internal static class ShapeValidator
{
    private const int MaxWarnings = 5;

    /// <summary>A message for each fault that rules out a run.</summary>
    public static IEnumerable<string> Errors(ProblemShape? shape)
    {
        if (shape is null)
            return ["the problem's Shape is null."];
        if (HasNull(shape.Variables, variable => variable.Name)
            || HasNull(shape.Objectives, objective => objective.Name)
            || HasNull(shape.Constraints, constraint => constraint.Name))
        {
            return ["a list, an item or a name in the problem's shape is null. Write [] for no constraints."];
        }

        var listErrors = ListValidator.Errors(shape.Variables).OfType<string>().ToList();
        return shape.Variables.Select(VariableError)
            .Concat(listErrors)
            .Concat(shape.Constraints.Select(ConstraintError))
            .Concat([listErrors.Count == 0 ? CountError(shape) : null, NameError(shape)])
            .OfType<string>();
    }

    /// <summary>Messages for constraints that can hold, but may not say what their author meant.</summary>
    public static IEnumerable<string> Warnings(ProblemShape shape) =>
        shape.Constraints.Where(constraint => constraint.MayHaveUnintendedMax).Take(MaxWarnings).Select(MaxWarning);

    private static bool HasNull<T>(IReadOnlyList<T>? items, Func<T, string?> nameOf) =>
        items is null || items.Any(item => item is null || nameOf(item) is null);

    private static string? VariableError(Variable variable)
    {
        var (name, min, max) = variable;
        if (!double.IsFinite(max - min) || variable.Lowest() > variable.Highest())
            return $"the variable '{name}' has no finite range of values from {Text(min)} to {Text(max)}.";
        if (variable.Values is not { } values)
        {
            return variable.IsLogScaled && min <= 0
                ? $"the variable '{name}' is log-scaled, so its bounds must be above 0."
                : null;
        }

        if (values[0] < min || values[^1] > max)
            return $"the variable '{name}' lists values outside its bounds. Leave those out of Variable.OneOf.";
        if (variable.IsInteger && !values.All(double.IsInteger))
            return $"the variable '{name}' is an integer, but lists values that are not whole numbers.";
        return null;
    }

    private static string? ConstraintError(Constraint constraint)
    {
        var (name, min, max) = constraint;
        if (min <= max && min < double.PositiveInfinity && max > double.NegativeInfinity)
            return null;
        var cure = constraint.MayHaveUnintendedMax
            ? $"Max is 0 unless it is given. For a lower limit alone, write {AtLeastCall(constraint)}."
            : "Use Constraint.AtLeast, AtMost or Between, with finite limits and the lower one first.";
        return $"the constraint '{name}' can never hold: no value lies from {Text(min)} to {Text(max)}. {cure}";
    }

    private static string MaxWarning(Constraint constraint)
    {
        var (name, min, _) = constraint;
        var range = min == 0 ? "at exactly 0" : $"from {Text(min)} to 0";
        return $"the constraint '{name}' holds only {range}, since Max is 0 unless it is given. "
            + $"For a lower limit alone, write {AtLeastCall(constraint)}. "
            + $"If both limits are meant, write Constraint.Between(\"{name}\", {Text(min)}, 0).";
    }

    private static string AtLeastCall(Constraint constraint) =>
        $"Constraint.AtLeast(\"{constraint.Name}\", {Text(constraint.Min)})";

    private static string? CountError(ProblemShape shape)
    {
        if (shape.Objectives.Count == 0)
            return "the problem has no objective.";
        if (shape.Variables.Count == 0)
            return "the problem has no variable.";
        return shape.FreeVariables().Length == 0 ? "every variable is fixed, so there is nothing to optimise." : null;
    }

    private static string? NameError(ProblemShape shape)
    {
        var names = shape.ColumnNames();
        if (names.Any(name => name.Contains('\n', StringComparison.Ordinal)))
            return "the name of a variable, objective or constraint must fit on one line.";
        if (names.CountBy(name => name).FirstOrDefault(uses => uses.Value > 1).Key is { } duplicate)
            return $"two of the problem's variables, objectives and constraints are named '{duplicate}'.";
        return null;
    }

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);
}
