namespace Moqsoa.Problems;

[Component("uf4", "Concave front with a penalty that fades far from it, two objectives.")]
public sealed class Uf4(Uf.Settings settings) : Uf(settings, min: -2, max: 2)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        (objectives[0], objectives[1]) = (x[0], 1 - x[0] * x[0]);
        Tails.DeviateFromSine(x, 6 * Math.PI * x[0]);
        Tails.AddFading(objectives);
    }

    public override PointSet ReferenceFront() => ReferenceFronts.Curve(t => [t, 1 - t * t]);
}
