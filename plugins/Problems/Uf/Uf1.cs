namespace Moqsoa.Problems;

[Component("uf1", "Convex front whose optimal designs lie on a sine curve, two objectives.")]
public sealed class Uf1(Uf.Settings settings) : Uf(settings)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        (objectives[0], objectives[1]) = (x[0], 1 - Math.Sqrt(x[0]));
        Tails.DeviateFromSine(x, 6 * Math.PI * x[0]);
        Tails.AddSquares(objectives);
    }

    public override PointSet ReferenceFront() => ConvexFront();
}
