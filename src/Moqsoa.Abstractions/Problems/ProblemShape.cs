namespace Moqsoa;

/// <summary>The variables, objectives and constraints of a problem, in the order that it evaluates them.</summary>
/// <param name="Variables">What can be chosen.</param>
/// <param name="Objectives">What is minimised or maximised.</param>
/// <param name="Constraints">What must hold.</param>
public sealed record ProblemShape(IReadOnlyList<Variable> Variables, IReadOnlyList<Objective> Objectives, IReadOnlyList<Constraint> Constraints)
{
    /// <summary>
    /// Whether an evaluation takes a millisecond or more. The host then journals each one, so that a run resumes where
    /// it stopped, and spreads each batch over all workers, with one instance of the problem for each.
    /// </summary>
    public bool IsCostly { get; init; }

    /// <summary>Variables x1.. in [0, 1], minimised objectives f1.., and constraints g1.. that hold at 0 or below.</summary>
    public static ProblemShape UnitBox(int variables, int objectives, int constraints = 0) =>
        Box(variables, _ => (0, 1), objectives, constraints);

    /// <summary>As <see cref="UnitBox"/>, with the bounds of each variable given by its index from 0.</summary>
    public static ProblemShape Box(int variables, Func<int, (double Min, double Max)> bounds, int objectives, int constraints = 0) => new(
        [.. Enumerable.Range(0, variables).Select(i => new Variable($"x{i + 1}", bounds(i).Min, bounds(i).Max))],
        [.. Enumerable.Range(1, objectives).Select(i => new Objective($"f{i}"))],
        [.. Enumerable.Range(1, constraints).Select(i => new Constraint($"g{i}"))]);
}

/// <summary>One thing that can be chosen. Equal bounds fix it.</summary>
/// <param name="Name">Its column in the results.</param>
/// <param name="Min">The smallest value.</param>
/// <param name="Max">The largest value.</param>
public sealed record Variable(string Name, double Min, double Max)
{
    /// <summary>Whether only whole numbers are allowed.</summary>
    public bool IsInteger { get; init; }

    /// <summary>Whether each decade gets the same attention. The bounds must then be above 0.</summary>
    public bool IsLogScaled { get; init; }

    /// <summary>The only values allowed, in ascending order, or null for a range.</summary>
    public IReadOnlyList<double>? Values { get; private init; }

    /// <summary>The unit that reports show.</summary>
    public string? Unit { get; init; }

    /// <summary>A variable that takes one of the given values.</summary>
    public static Variable OneOf(string name, IEnumerable<double> values)
    {
        double[] sorted = [.. values.Distinct().Order()];
        return sorted.Length == 0
            ? throw new ArgumentException($"The variable '{name}' needs at least one value.", nameof(values))
            : new Variable(name, sorted[0], sorted[^1]) { Values = sorted };
    }
}

/// <summary>One thing to minimise or maximise.</summary>
/// <param name="Name">Its column in the results.</param>
/// <param name="Maximize">Whether more is better.</param>
public sealed record Objective(string Name, bool Maximize = false)
{
    /// <summary>The unit that reports show.</summary>
    public string? Unit { get; init; }
}

/// <summary>A quantity that must lie between two limits, both included. By default it must be 0 or below.</summary>
/// <param name="Name">Its column in the results, which holds the quantity itself.</param>
/// <param name="Min">The lower limit, or negative infinity for none.</param>
/// <param name="Max">The upper limit, or positive infinity for none.</param>
public sealed record Constraint(string Name, double Min = double.NegativeInfinity, double Max = 0)
{
    /// <summary>The unit that reports show.</summary>
    public string? Unit { get; init; }
}
