namespace Moqsoa.Problems;

/// <summary>The problems of Zitzler, Deb and Thiele (2000): x1 sets the place along the front, and the others the distance from it.</summary>
public abstract class Zdt(int variables, int objectives, double distanceMin = 0, double distanceMax = 1) : IKnownOptimum
{
    public ProblemShape Shape { get; } = ProblemShape.Box(variables, j => j == 0 ? (0, 1) : (distanceMin, distanceMax), objectives);

    public int FirstDistanceVariable => 1;

    public double OptimalShare => (0 - distanceMin) / (distanceMax - distanceMin);

    public abstract void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);

    public abstract PointSet ReferenceFront();

    protected static double MeanDistance(ReadOnlySpan<double> x) => PortableMath.Sum(x[1..]) / (x.Length - 1);

    public sealed record Settings(
        [Setting("The number of variables.", Min = 2, Max = 100_000)] int Variables = 30,
        [Setting("The number of objectives, which is fixed.", Min = 2, Max = 2)] int Objectives = 2);

    public sealed record ShortSettings(
        [Setting("The number of variables.", Min = 2, Max = 100_000)] int Variables = 10,
        [Setting("The number of objectives, which is fixed.", Min = 2, Max = 2)] int Objectives = 2);
}
