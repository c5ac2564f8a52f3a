namespace Moqsoa.Problems;

[Component("uf6", "Front of one point and two segments behind many local ones, two objectives.")]
public sealed class Uf6(Uf.Settings settings) : Uf(settings)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var bump = Math.Max(0, 0.7 * PortableMath.Sin(4 * Math.PI * x[0]));
        (objectives[0], objectives[1]) = (x[0] + bump, 1 - x[0] + bump);
        Tails.DeviateFromSine(x, 6 * Math.PI * x[0]);
        Tails.AddGriewank(objectives);
    }

    public override PointSet ReferenceFront() => PointSet.Of(
        2, ReferenceFronts.Curve(t => [t, 1 - t]).Values.ToArray().Chunk(2).Where(point => point[0] is 0 or (>= 0.25 and <= 0.5) or >= 0.75));
}
