namespace Moqsoa.Problems;

/// <summary>UF6: the y_j of UF1. Only the points where sin(4 pi x_1) is at most 0 are optimal.</summary>
[Component("uf6", "Front of one point and two segments behind many local ones, two objectives.")]
public sealed class Uf6(Uf.Settings settings) : Uf(settings)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var bump = Math.Max(0, 0.7 * PortableMath.Sin(4 * Math.PI * x[0]));
        objectives[0] = x[0] + bump;
        objectives[1] = 1 - x[0] + bump;
        Tails.SetDeviationsFromSine(x, 6 * Math.PI * x[0]);
        Tails.AddCosineProduct(objectives);
    }

    public override PointSet ReferenceFront()
    {
        var line = ReferenceFronts.Curve(t => [t, 1 - t]);
        return ReferenceFronts.Filter(line, point => point[0] is 0 or (>= 0.25 and <= 0.5) or >= 0.75);
    }
}
