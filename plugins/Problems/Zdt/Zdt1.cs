namespace Moqsoa.Problems;

[Component("zdt1", "Convex front, two objectives.")]
public sealed class Zdt1(Zdt.Settings settings) : Zdt(settings.Variables, settings.Objectives)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var g = 1 + 9 * MeanDistance(x);
        objectives[0] = x[0];
        objectives[1] = g * (1 - Math.Sqrt(x[0] / g));
    }

    public override PointSet ReferenceFront() => ReferenceFronts.Curve(t => [t, 1 - Math.Sqrt(t)]);
}
