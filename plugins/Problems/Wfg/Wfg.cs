namespace Moqsoa.Problems;

/// <summary>
/// The problems of Huband, Hingston, Barone and While (2006). Variable i runs from 0 to 2i and is scaled to [0, 1]. A
/// chain of transformations reduces the variables to M - 1 positions and one distance, and objective m is the distance
/// plus 2m times the shape of the front at those positions.
/// </summary>
public abstract class Wfg : IProblem
{
    private readonly double[] values;
    private readonly double[] reduced;

    protected Wfg(Settings settings, bool pairsDistanceVariables = false)
    {
        var groups = settings.Objectives - 1;
        Position = settings.Position ?? Math.Max(4, 2 * groups);
        var variables = settings.Variables ?? Position + 20;
        if (Position % groups != 0)
            throw new SettingException("position", $"position must be a multiple of {groups}, one less than the objectives, but is {Position}.");
        if (variables <= Position)
            throw new SettingException("variables", $"variables must be more than the {Position} position variables, but is {variables}.");
        if (pairsDistanceVariables && (variables - Position) % 2 != 0)
            throw new SettingException("variables", $"variables must exceed the {Position} position variables by an even number, but is {variables}.");

        Shape = ProblemShape.Box(variables, i => (0, 2 * (i + 1)), settings.Objectives);
        (values, reduced) = (new double[variables], new double[settings.Objectives]);
    }

    public ProblemShape Shape { get; }

    /// <summary>The number of leading variables that set the place along the front.</summary>
    protected int Position { get; }

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        for (var i = 0; i < values.Length; i++)
            values[i] = x[i] / (2 * (i + 1));
        var y = Transform(values);

        var size = Position / (reduced.Length - 1);
        for (var m = 0; m < reduced.Length; m++)
            reduced[m] = Transformations.Unit(Reduce(m < reduced.Length - 1 ? y.Slice(m * size, size) : y[Position..], m * size));
        Place(reduced.AsSpan(..^1), reduced[^1], objectives);
        Scale(objectives, reduced[^1]);
    }

    public virtual PointSet ReferenceFront() => Scaled(ReferenceFronts.Sphere(reduced.Length).Values.ToArray().Chunk(reduced.Length));

    /// <summary>Turns a point of the shape into objectives.</summary>
    protected static void Scale(Span<double> point, double distance)
    {
        for (var m = 0; m < point.Length; m++)
            point[m] = distance + 2 * (m + 1) * point[m];
    }

    /// <summary>The front that has these points of the shape.</summary>
    protected PointSet Scaled(IEnumerable<double[]> points) => PointSet.Of(reduced.Length, points.Select(point =>
    {
        Scale(point, 0);
        return point;
    }));

    /// <summary>Changes the scaled variables in place, and returns those that are left.</summary>
    protected abstract Span<double> Transform(Span<double> y);

    /// <summary>Makes one number of the group of variables that begins at index <paramref name="start"/>. It may reorder them.</summary>
    protected virtual double Reduce(Span<double> group, int start) => PortableMath.Sum(group) / group.Length;

    /// <summary>Writes the point of the shape. It may change the positions.</summary>
    protected virtual void Place(Span<double> positions, double distance, Span<double> point) => Shapes.Concave(positions, point);

    public sealed record Settings(
        [Setting("The number of variables; by default 20 more than position.", Min = 2, Max = 100_000)] int? Variables = null,
        [Setting("The number of objectives.", Min = 2, Max = 100)] int Objectives = 3,
        [Setting("The variables that set the place along the front, a multiple of objectives - 1; by default twice that, and at least 4.", Min = 1, Max = 10_000)] int? Position = null);
}
