namespace Moqsoa.Problems;

[Component("uf9", "Flat front in two pieces, three objectives.")]
public sealed class Uf9(Uf.SurfaceSettings settings) : Uf(settings)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var bump = Math.Max(0, 1.1 * (1 - 4 * (2 * x[0] - 1) * (2 * x[0] - 1)));
        objectives[0] = 0.5 * (bump + 2 * x[0]) * x[1];
        objectives[1] = 0.5 * (bump - 2 * x[0] + 2) * x[1];
        objectives[2] = 1 - x[1];
        Tails.DeviateFromSine(x, 2 * Math.PI * x[0], amplitude: 2 * x[1]);
        Tails.AddSquares(objectives);
    }

    public override PointSet ReferenceFront() =>
        PointSet.Of(3, ReferenceFronts.Simplex(3).Where(point => point[0] <= (1 - point[2]) / 4 || point[0] >= (1 - point[2]) * 3 / 4));
}
