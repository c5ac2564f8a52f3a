using System.Globalization;

namespace Moqsoa;

/// <summary>Finds what is wrong with the choices and lists among a problem's variables.</summary>
internal static class ListValidator
{
    /// <summary>Above 2^53 a double no longer holds every whole number.</summary>
    private const double LargestInteger = 9_007_199_254_740_992;

    public static IEnumerable<string?> Errors(IReadOnlyList<Variable> variables)
    {
        if (LayoutError(variables) is { } error)
            return [error];

        // The items of a list mostly differ only in name, and are then checked once.
        var unlike = variables.Where((item, j) =>
            item.List is null || j == 0 || item with { Name = variables[j - 1].Name } != variables[j - 1]);
        return unlike.Select(ChoiceError).Concat(TiedList.In(variables).Select(SumError));
    }

    private static string? LayoutError(IReadOnlyList<Variable> variables)
    {
        for (var start = 0; start < variables.Count; start += variables[start].List?.Count ?? 1)
        {
            if (variables[start] is not { List: { } list } first)
                continue;
            for (var i = 0; i < list.Count; i++)
            {
                var item = start + i < variables.Count ? variables[start + i] : null;
                if (item?.List != list || item.Name != $"{list.Name}[{i + 1}]")
                    return $"the {list.Count} items of the list '{list.Name}' must all be there, in order and by name.";
                if (list.Kind != ListKind.Independent && item with { Name = first.Name, Unit = first.Unit } != first)
                    return $"the items of the list '{list.Name}' depend on each other, so they need the same bounds.";
            }

            if (!FitsKind(first, list))
                return $"the items of the list '{list.Name}' must keep the bounds and type that it gave them.";
        }

        return null;
    }

    /// <summary>Whether an item of a permutation or a subset can hold the numbers that its list needs.</summary>
    private static bool FitsKind(Variable item, VariableList list)
    {
        var isWholeFromOne = item is { Min: 1, IsInteger: true, IsLogScaled: false, Max: <= int.MaxValue };
        return list.Kind switch
        {
            ListKind.Permutation => isWholeFromOne && item.Max == list.Count,
            ListKind.Subset => isWholeFromOne && item.Max >= list.Count,
            _ => true,
        };
    }

    private static string? ChoiceError(Variable variable)
    {
        var name = variable.List?.Name ?? variable.Name;
        var last = variable.IsBoolean ? 1 : variable.Choices?.Count - 1;
        var isIndex = variable is { IsInteger: true, IsLogScaled: false, Min: >= 0 } && variable.Max <= last;
        if (last is not null && !isIndex)
            return $"the variable '{name}' is a choice or a boolean, so it takes whole numbers from 0 to {last}.";
        if (variable.Choices is not { } choices)
            return null;
        if (choices.Any(string.IsNullOrWhiteSpace))
            return $"a choice of '{name}' is blank, which a table could not tell from a missing one.";
        if (choices.Any(choice => choice.Any(char.IsControl) || choice != choice.Trim()))
            return $"a choice of '{name}' must fit on one line, without tabs, and without spaces at its ends.";
        return choices.CountBy(choice => choice).FirstOrDefault(uses => uses.Value > 1).Key is { } repeated
            ? $"the variable '{name}' has the choice '{repeated}' twice."
            : null;
    }

    private static string? SumError(TiedList tied)
    {
        var (list, item, _) = tied;
        if (list.Kind != ListKind.FixedSum)
            return null;
        if (item.Choices is not null || item.IsLogScaled || item is { Values: not null, Step: null })
            return $"the list '{list.Name}' has a sum, so its items must be real, integer, boolean or stepped.";
        var largestSum = list.Count * Math.Max(Math.Abs(tied.Lowest), Math.Abs(tied.Highest));
        if (!(largestSum <= (tied.IsDiscrete ? LargestInteger : double.MaxValue / 2)))
            return $"the items of the list '{list.Name}' are too large to be added up exactly.";

        var isBetween = tied.Sum >= list.Count * tied.Lowest && tied.Sum <= list.Count * tied.Highest;
        if (!(isBetween || tied.IsSumAt(tied.Lowest) || tied.IsSumAt(tied.Highest)))
        {
            return $"the {list.Count} items of '{list.Name}' add up to between {Text(list.Count * item.Lowest())} and "
                + $"{Text(list.Count * item.Highest())}, so their sum cannot be {Text(list.Sum)}.";
        }

        return tied.IsSumOnSteps
            ? null
            : $"the items of '{list.Name}' move in steps of {Text(item.Step ?? 1)}, "
                + $"so their sum cannot be {Text(list.Sum)}.";
    }

    private static string Text(double number) => number.ToString("G14", CultureInfo.InvariantCulture);
}
