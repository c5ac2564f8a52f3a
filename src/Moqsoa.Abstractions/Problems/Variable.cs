namespace Moqsoa;

/// <summary>A decision variable. If its bounds are equal, it is fixed at that value.</summary>
/// <param name="Name">The name of its column in the results.</param>
/// <param name="Min">The lower bound.</param>
/// <param name="Max">The upper bound.</param>
public sealed partial record Variable(string Name, double Min, double Max)
{
    /// <summary>The most values that <see cref="Stepped"/> makes.</summary>
    internal const int MaxSteps = 1_000_000;

    /// <summary>Whether only whole numbers are allowed.</summary>
    public bool IsInteger { get; init; }

    /// <summary>
    /// Whether it is searched on a logarithmic scale, so that 1 to 10 gets as much attention as 10 to 100. The bounds
    /// must then be above 0.
    /// </summary>
    public bool IsLogScaled { get; init; }

    /// <summary>The only values allowed, in ascending order, or null for a range.</summary>
    public IReadOnlyList<double>? Values { get; private init; }

    /// <summary>The distance between its <see cref="Values"/>, if it was made by <see cref="Stepped"/>.</summary>
    public double? Step { get; private init; }

    /// <summary>The texts of a <see cref="Choice"/>, or null. A design holds the position of one, from 0.</summary>
    public IReadOnlyList<string>? Choices { get; private init; }

    /// <summary>Whether it is a yes-or-no decision, which a design holds as 1 or 0.</summary>
    public bool IsBoolean { get; private init; }

    /// <summary>The unit that reports show.</summary>
    public string? Unit { get; init; }

    /// <summary>A discrete variable, which takes one of the given values.</summary>
    public static Variable OneOf(string name, IEnumerable<double> values)
    {
        double[] sorted = [.. values.Distinct().Order()];
        if (sorted.Length == 0)
            throw new ArgumentException($"The variable '{name}' needs at least one value.", nameof(values));
        return new Variable(name, sorted[0], sorted[^1]) { Values = sorted };
    }

    /// <summary>A categorical variable: one of some texts, which have no order.</summary>
    public static Variable Choice(string name, IEnumerable<string> choices)
    {
        string[] texts = [.. choices];
        if (texts.Length == 0)
            throw new ArgumentException($"The variable '{name}' needs at least one choice.", nameof(choices));
        return new Variable(name, 0, texts.Length - 1) { IsInteger = true, Choices = texts };
    }

    /// <summary>A binary variable: a yes-or-no decision.</summary>
    public static Variable Boolean(string name) => new(name, 0, 1) { IsInteger = true, IsBoolean = true };

    /// <summary>
    /// A variable that takes min, min + step, and so on up to max; at most a million values. They are the numbers that
    /// one would write: steps of 0.1 give 0.3, not 0.30000000000000004.
    /// </summary>
    public static Variable Stepped(string name, double min, double max, double step)
    {
        var count = StepValues.Count(min, max, step);
        if (!(step > 0 && min <= max && count is >= 1 and <= MaxSteps))
        {
            throw new ArgumentException(
                $"The variable '{name}' needs a step above 0 that gives from 1 to {MaxSteps} values.", nameof(step));
        }

        return OneOf(name, StepValues.From(min, max, step)) with { Step = step };
    }

    internal double Lowest() => IsInteger ? Math.Ceiling(Min) : Min;

    internal double Highest() => IsInteger ? Math.Floor(Max) : Max;

    /// <summary>The position of a value among <see cref="Values"/>, or a number below 0.</summary>
    internal int IndexOf(double value) => Values is double[] values ? Array.BinarySearch(values, value) : -1;
}
