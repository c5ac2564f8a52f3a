using System.Numerics;

namespace Moqsoa.Problems;

[Component("uf2", "Convex front whose optimal designs lie on a rippled spiral, two objectives.")]
public sealed class Uf2 : Uf
{
    private readonly double[] optimum;
    private readonly Waves ripple;
    private readonly Waves spiral;

    public Uf2(Settings settings)
        : base(settings)
    {
        // A quarter turn makes the sine a cosine: always in the ripple, and for odd j in the spiral.
        ripple = new Waves(Tails.Table(j => 4 * j * Math.PI / settings.Variables + Math.PI / 2));
        spiral = new Waves(Tails.Table(j => j * Math.PI / settings.Variables + j % 2 * Math.PI / 2));
        optimum = Tails.Table(_ => 0);
    }

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var rippleNow = ripple.At(24 * Math.PI * x[0], amplitude: 0.3 * x[0] * x[0]);
        var spiralNow = spiral.At(6 * Math.PI * x[0], amplitude: 1);
        var radius = new Vector<double>(0.6 * x[0]);
        for (var i = 0; i < optimum.Length; i += Vector<double>.Count)
            ((rippleNow[i] + radius) * spiralNow[i]).StoreUnsafe(ref optimum[i]);

        (objectives[0], objectives[1]) = (x[0], 1 - Math.Sqrt(x[0]));
        Tails.DeviateFrom(x, optimum);
        Tails.AddSquares(objectives);
    }

    public override PointSet ReferenceFront() => ConvexFront();
}
