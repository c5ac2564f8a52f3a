namespace Moqsoa.Problems;

[Component("zdt2", "Concave front, two objectives.")]
public sealed class Zdt2(Zdt.Settings settings) : Zdt(settings.Variables, settings.Objectives)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var g = 1 + 9 * MeanDistance(x);
        var ratio = x[0] / g;
        objectives[0] = x[0];
        objectives[1] = g * (1 - ratio * ratio);
    }

    public override PointSet ReferenceFront() => ReferenceFronts.Curve(t => [t, 1 - t * t]);
}
