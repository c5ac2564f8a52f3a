using System.Globalization;
using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>
/// Values for the counters and variables that a trial reads, each picked when it is first needed. Like an odometer, it
/// moves through all combinations.
/// </summary>
/// <param name="design">The parameter that holds the design, or null if nothing is known of its values.</param>
/// <param name="variables">What each number of the design can be.</param>
/// <param name="breadth">The most values to try for each.</param>
internal sealed class TrialCase(ParameterExpression? design, IReadOnlyList<Variable> variables, int breadth)
{
    // A share of a real variable's range that is unlikely to give a whole number.
    private const double OddShare = 0.37;

    private readonly List<(int Taken, int Count)> digits = [];
    private readonly List<(string Name, double Value)> counters = [];
    private readonly OrderedDictionary<int, double> values = [];
    private int depth;

    /// <summary>Goes on to the next combination, or returns false after the last.</summary>
    public bool MoveNext()
    {
        while (digits is [.., var last] && last.Taken + 1 >= last.Count)
            digits.RemoveAt(digits.Count - 1);
        if (digits.Count == 0)
            return false;
        digits[^1] = (digits[^1].Taken + 1, digits[^1].Count);
        counters.Clear();
        values.Clear();
        depth = 0;
        return true;
    }

    /// <summary>A value for the counter of a range that is not empty.</summary>
    public double PickCounter(string? name, double first, double last)
    {
        var value = PickWhole(first, last);
        if (name is not null)
            counters.Add((name, value));
        return value;
    }

    /// <summary>A number of a span. It is null if unknown, or if no design has it beside those read before.</summary>
    public double? Read(Expression span, int position)
    {
        if (span != design)
            return null;
        if (values.TryGetValue(position, out var value))
            return value;
        value = values[position] = PickValue(variables[position]);
        return IsPossible(position, value) ? value : null;
    }

    /// <summary>Such as " This happens where i is 50.", or "" if nothing was picked.</summary>
    public string Describe()
    {
        var picks = counters.Select(counter => $"{counter.Name} is {Format(counter.Value)}")
            .Concat(values.Select(entry => Describe(variables[entry.Key], entry.Value)))
            .ToList();
        return picks.Count == 0 ? "" : $" This happens where {string.Join(" and ", picks)}.";
    }

    private static string Describe(Variable variable, double value) =>
        $"{variable.Name} is {(variable.Choices is { } texts ? Wording.Quote(texts[(int)value]) : Format(value))}";

    private static string Format(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The number of an item in its list, which ends its name.</summary>
    private static int NumberOf(Variable item) =>
        int.Parse(item.Name.AsSpan()[(item.Name.LastIndexOf('[') + 1)..^1], CultureInfo.InvariantCulture);

    private double PickValue(Variable variable)
    {
        if (variable.Values is { } listed)
            return listed[(int)PickWhole(0, listed.Count - 1)];
        if (variable.List is { Kind: ListKind.Subset } subset)
            return PickWhole(NumberOf(variable), variable.Max - subset.Count + NumberOf(variable));
        if (variable.IsInteger)
            return PickWhole(variable.Min, variable.Max);
        return Pick(3) switch
        {
            0 => variable.Min,
            1 => variable.Max,
            _ => variable.Min + OddShare * (variable.Max - variable.Min),
        };
    }

    /// <summary>In turn the first, the last, the second, the last but one, and so on.</summary>
    private double PickWhole(double first, double last)
    {
        var turn = Pick(last - first + 1);
        return turn % 2 == 0 ? first + turn / 2 : last - turn / 2;
    }

    private int Pick(double count)
    {
        if (depth == digits.Count)
            digits.Add((0, (int)Math.Min(count, breadth)));
        return digits[depth++].Taken;
    }

    private bool IsPossible(int position, double value)
    {
        var item = variables[position];
        if (item.List is not { Kind: not ListKind.Independent } list)
            return true;
        var others = values.Where(other => other.Key != position && variables[other.Key].List == list).ToList();
        if (list.Kind == ListKind.Permutation)
            return others.TrueForAll(other => other.Value != value);
        if (list.Kind == ListKind.Subset)
            return others.TrueForAll(other => (other.Value - value) / (other.Key - position) >= 1);

        var rest = list.Sum - value - others.Sum(other => other.Value);
        var unread = list.Count - 1 - others.Count;
        return rest >= unread * item.Min && rest <= unread * item.Max;
    }
}
