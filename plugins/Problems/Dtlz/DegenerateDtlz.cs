namespace Moqsoa.Problems;

/// <summary>
/// DTLZ5 and DTLZ6, where all angles but the first close in on 45 degrees as g falls. From four objectives on, some points
/// with g above 0 are optimal too (Huband et al., 2006); the reference front is the curve alone, as in PlatEMO.
/// </summary>
public abstract class DegenerateDtlz(SphericalDtlz.Settings settings) : SphericalDtlz(settings)
{
    public override PointSet ReferenceFront() => ReferenceFronts.Curve(t =>
    {
        var point = new double[Shape.Objectives.Count];
        var length = Math.Sqrt(t * t + (1 - t) * (1 - t));
        var radius = t / length;
        point[^1] = (1 - t) / length;
        for (var m = point.Length - 2; m > 0; m--)
            point[m] = radius /= Math.Sqrt(2);
        point[0] = radius;
        return point;
    });

    protected override void Turns(ReadOnlySpan<double> position, double g, Span<double> turns)
    {
        turns[0] = position[0];
        for (var i = 1; i < position.Length; i++)
            turns[i] = (1 + 2 * g * position[i]) / (2 * (1 + g));
    }
}

[Component("dtlz5", "The front is a curve; from four objectives on, that reference curve is only part of the true front.")]
public sealed class Dtlz5(SphericalDtlz.Settings settings) : DegenerateDtlz(settings);

[Component("dtlz6", "As dtlz5, but harder to reach; from four objectives on, the reference curve is only part of the true front.")]
public sealed class Dtlz6(SphericalDtlz.Settings settings) : DegenerateDtlz(settings)
{
    public override double OptimalShare => 0;

    protected override double Distance(ReadOnlySpan<double> distance) => TenthRoots(distance);
}
