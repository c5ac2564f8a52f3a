namespace Moqsoa.Problems;

[Component("zdt4", "Convex front behind many local ones, two objectives.")]
public sealed class Zdt4(Zdt.ShortSettings settings) : Zdt(settings.Variables, settings.Objectives, distanceMin: -5, distanceMax: 5)
{
    private readonly double[] waves = new double[settings.Variables - 1];

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        for (var j = 0; j < waves.Length; j++)
            waves[j] = 4 * Math.PI * x[j + 1];
        PortableMath.Cos(waves);
        var g = 1 + Geometry.Dot(x[1..], x[1..]) + 10 * (waves.Length - PortableMath.Sum(waves));
        objectives[0] = x[0];
        objectives[1] = g * (1 - Math.Sqrt(x[0] / g));
    }

    public override PointSet ReferenceFront() => ReferenceFronts.Curve(t => [t, 1 - Math.Sqrt(t)]);
}
