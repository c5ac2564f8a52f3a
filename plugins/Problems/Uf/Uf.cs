namespace Moqsoa.Problems;

/// <summary>
/// The unconstrained problems of the CEC 2009 competition (Zhang et al.). The first M - 1 variables set the place along
/// the front, and the optimal value of each other variable depends on that place.
/// </summary>
public abstract class Uf : IProblem
{
    protected Uf(Settings settings, double min = -1, double max = 1)
        : this(settings.Variables, settings.Objectives, min, max)
    {
    }

    protected Uf(SurfaceSettings settings)
        : this(settings.Variables, settings.Objectives, -2, 2)
    {
    }

    private Uf(int variables, int objectives, double min, double max)
    {
        Shape = ProblemShape.Box(variables, j => j < objectives - 1 ? (0, 1) : (min, max), objectives);
        Tails = new Tails(variables, objectives);
    }

    public ProblemShape Shape { get; }

    private protected Tails Tails { get; }

    public abstract void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);

    public abstract PointSet ReferenceFront();

    protected static PointSet ConvexFront() => ReferenceFronts.Curve(t => [t, 1 - Math.Sqrt(t)]);

    protected static void PlaceOnSphere(ReadOnlySpan<double> x, Span<double> objectives)
    {
        var radius = PortableMath.Cos(Math.PI / 2 * x[0]);
        objectives[0] = radius * PortableMath.Cos(Math.PI / 2 * x[1]);
        objectives[1] = radius * PortableMath.Sin(Math.PI / 2 * x[1]);
        objectives[2] = PortableMath.Sin(Math.PI / 2 * x[0]);
    }

    public sealed record Settings(
        [Setting("The number of variables.", Min = 3, Max = 100_000)] int Variables = 30,
        [Setting("The number of objectives, which is fixed.", Min = 2, Max = 2)] int Objectives = 2);

    public sealed record SurfaceSettings(
        [Setting("The number of variables.", Min = 5, Max = 100_000)] int Variables = 30,
        [Setting("The number of objectives, which is fixed.", Min = 3, Max = 3)] int Objectives = 3);
}
