using System.Globalization;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Model;

/// <summary>
/// Maps between a problem as its user states it and what algorithms see: minimised objectives, constraints that hold
/// at 0 or below, and a box of coordinates. A "design" has every variable in its own units. A "point" lies in the box:
/// it leaves out fixed variables, and has the logarithm of a log-scaled one and the index of a listed value.
/// <see cref="ListEncoding"/> maps the lists whose items depend on each other.
/// </summary>
internal sealed class ProblemEncoding
{
    /// <summary>The significant digits that the value of a log-scaled variable keeps.</summary>
    private const int LogScaledDigits = 12;

    /// <summary>10^22 is the largest power of ten that a double holds exactly.</summary>
    private const int MaxExactPowerOfTen = 22;

    private const double Log10OfE = 0.4342944819032518;
    private const int MaxErrorsShown = 10;

    private readonly Variable[] variables;
    private readonly Constraint[] constraints;

    /// <summary>For each coordinate of a point, the index of its variable. Fixed variables have none.</summary>
    private readonly int[] freeVariables;

    /// <summary>The coordinates that are decoded one by one, which are those outside <see cref="lists"/>.</summary>
    private readonly int[] singleCoordinates;
    private readonly ListEncoding[] lists;

    /// <summary>A design that has the only value of each fixed variable.</summary>
    private readonly double[] fixedValues;
    private readonly int[] maximizedObjectives;

    /// <exception cref="InputException">The shape is invalid.</exception>
    public ProblemEncoding(ProblemShape shape)
    {
        if (ShapeValidator.Errors(shape).Take(MaxErrorsShown).ToList() is [_, ..] errors)
            throw new InputException(string.Join('\n', errors));

        Shape = shape;
        variables = [.. shape.Variables];
        constraints = [.. shape.Constraints];
        Columns = shape.ColumnNames();
        freeVariables = shape.FreeVariables();
        singleCoordinates = [.. Enumerable.Range(0, freeVariables.Length).Where(k => !IsTied(VariableAt(k)))];
        lists =
        [
            .. from list in TiedList.In(variables)
               where list.IsFree
               select new ListEncoding(list, list.ToGroup(Array.BinarySearch(freeVariables, list.Start))),
        ];
        fixedValues = freeVariables.Length < variables.Length ? FixedValues(variables) : [];
        maximizedObjectives = [.. Enumerable.Range(0, shape.Objectives.Count).Where(m => shape.Objectives[m].Maximize)];
        var kinds = new VariableKind[freeVariables.Length];
        for (var k = 0; k < kinds.Length; k++)
            kinds[k] = KindOf(VariableAt(k));
        Space = new SearchSpace(
            [.. freeVariables.Select(j => CoordinateBound(variables[j], upper: false))],
            [.. freeVariables.Select(j => CoordinateBound(variables[j], upper: true))],
            [.. freeVariables.Select(j => HasIntegerCoordinate(variables[j]))],
            shape.Objectives.Count,
            constraints.Length,
            kinds,
            [.. lists.Select(list => list.Group)])
        {
            MaximizedObjectives = maximizedObjectives,
            Bands = [.. constraints.Select(Band)],
            Rounding = variables.Any(IsRounded) ? Round : null,
        };
        IsIdentity = freeVariables.Length == variables.Length
            && variables.All(variable => variable is { IsInteger: false, IsLogScaled: false, Values: null })
            && lists.Length == 0;
    }

    public ProblemShape Shape { get; }

    public SearchSpace Space { get; }

    /// <summary>Whether each point equals its design, so that decoding can be skipped.</summary>
    public bool IsIdentity { get; }

    /// <summary>The header of a front: objectives, constraints, variables.</summary>
    public IReadOnlyList<string> Columns { get; }

    public void Decode(ReadOnlySpan<double> point, Span<double> design)
    {
        if (freeVariables.Length < variables.Length)
            fixedValues.CopyTo(design);
        foreach (var k in singleCoordinates)
            design[freeVariables[k]] = Decode(VariableAt(k), point[k]);
        foreach (var list in lists)
            list.Decode(point, design);
    }

    /// <summary>The point of a design that the shape allows.</summary>
    public double[] Encode(ReadOnlySpan<double> design)
    {
        var point = new double[freeVariables.Length];
        foreach (var k in singleCoordinates)
            point[k] = Encode(VariableAt(k), design[freeVariables[k]]);
        foreach (var list in lists)
            list.Encode(design, point);
        return point;
    }

    /// <summary>Does what <see cref="ObjectiveSigns.Flip"/> does, in place, to rows of objectives.</summary>
    public void FlipSigns(Span<double> rows)
    {
        foreach (var objective in maximizedObjectives)
        {
            for (var i = objective; i < rows.Length; i += Space.ObjectiveCount)
                rows[i] = -rows[i];
        }
    }

    /// <summary>
    /// How far a quantity lies beyond its limits, as a share of the larger limit, so that constraints of any size
    /// weigh alike. With a limit of at most 200, 250 gives 0.25 and 150 gives -0.25.
    /// </summary>
    public double NormalizedViolation(int constraint, double quantity)
    {
        var (_, min, max) = constraints[constraint];
        var largerLimit = Math.Max(double.IsFinite(min) ? Math.Abs(min) : 0, double.IsFinite(max) ? Math.Abs(max) : 0);

        // Limits such as -0.001 and 0.001 are the tolerance of an equality with 0, not the size of the quantity.
        var scale = largerLimit > 0 && min != -max ? largerLimit : 1;
        return Math.Min(Math.Max(min - quantity, quantity - max) / scale, Population.FailedObjective);
    }

    private Variable VariableAt(int coordinate) => variables[freeVariables[coordinate]];

    private void Round(Span<double> point)
    {
        foreach (var k in singleCoordinates)
        {
            var variable = VariableAt(k);
            if (variable.Values is { } values)
                point[k] = Math.Clamp(Math.Round(point[k]), 0, values.Count - 1) + 0.0;
            else if (variable.IsInteger)
                point[k] = Encode(variable, Decode(variable, point[k]));
        }
    }

    /// <summary>Limits that are equal get a width near the rounding error, so that a residual is finite.</summary>
    private static (double Middle, double HalfWidth) Band(Constraint constraint)
    {
        var (_, min, max) = constraint;
        if (!double.IsFinite(min) || !double.IsFinite(max))
            return (double.NaN, double.NaN);
        return (min / 2 + max / 2, max > min ? max / 2 - min / 2 : 1e-17 * Math.Max(Math.Abs(max), 1e-3));
    }

    private static bool IsRounded(Variable variable) => variable.IsInteger || variable.Values is not null;

    private static bool IsTied(Variable variable) => variable.List is { Kind: not ListKind.Independent };

    private static VariableKind KindOf(Variable variable) => variable switch
    {
        { List.Kind: ListKind.Permutation } => VariableKind.Permutation,
        { List.Kind: ListKind.Subset } => VariableKind.Subset,
        { List.Kind: ListKind.FixedSum } => VariableKind.Share,
        { Choices: not null } => VariableKind.Choice,
        { IsBoolean: true } => VariableKind.Boolean,
        _ => VariableKind.Number,
    };

    private static double[] FixedValues(Variable[] variables)
    {
        var design = Array.ConvertAll(variables, variable => variable.Lowest());
        foreach (var list in TiedList.In(variables).Where(list => !list.IsFree))
        {
            var alone = new ProblemShape(variables[list.Start..(list.Start + list.Count)], [], []);
            alone.AllDesigns().First().CopyTo(design, list.Start);
        }

        return design;
    }

    private static bool HasIntegerCoordinate(Variable variable) =>
        variable.Values is not null || variable is { IsInteger: true, IsLogScaled: false };

    /// <summary>
    /// A bound of the box. A discrete variable reaches half a step beyond its ends, so that each of its values gets an
    /// equal share: the integers 1 to 3 span 0.5 to 3.5.
    /// </summary>
    private static double CoordinateBound(Variable variable, bool upper)
    {
        if (variable.Values is { } values)
            return upper ? values.Count - 0.5 : -0.5;
        var halfStep = upper ? 0.5 : -0.5;
        var bound = (upper ? variable.Highest() : variable.Lowest()) + (variable.IsInteger ? halfStep : 0);
        return variable.IsLogScaled ? PortableMath.Log(bound) : bound;
    }

    private static double Encode(Variable variable, double value)
    {
        if (variable.Values is not null)
            return variable.IndexOf(value);
        return variable.IsLogScaled ? PortableMath.Log(value) : value;
    }

    private static double Decode(Variable variable, double coordinate)
    {
        if (variable.Values is { } values)
            return values[Math.Clamp((int)Math.Round(coordinate), 0, values.Count - 1)];
        var value = variable.IsLogScaled ? RoundedExp(coordinate) : coordinate;

        // Adding 0 turns the -0 that rounding can give into 0.
        return Math.Clamp(variable.IsInteger ? Math.Round(value) : value, variable.Lowest(), variable.Highest()) + 0.0;
    }

    /// <summary>
    /// The exponential, rounded to <see cref="LogScaledDigits"/> digits, so that a bound or start value such as 4700
    /// comes back from its logarithm exactly.
    /// </summary>
    private static double RoundedExp(double logarithm)
    {
        var value = PortableMath.Exp(logarithm);
        var decimals = LogScaledDigits - 1 - (int)Math.Floor(logarithm * Log10OfE);
        if (Math.Abs(decimals) > MaxExactPowerOfTen)
        {
            var text = value.ToString($"E{LogScaledDigits - 1}", CultureInfo.InvariantCulture);
            return double.Parse(text, CultureInfo.InvariantCulture);
        }

        var power = 1.0;
        for (var i = 0; i < Math.Abs(decimals); i++)
            power *= 10;
        return decimals >= 0 ? Math.Round(value * power) / power : Math.Round(value / power) * power;
    }
}
