using System.Numerics;

namespace Moqsoa.Problems;

[Component("uf3", "Convex front behind many local ones, with optimal designs on power curves, two objectives.")]
public sealed class Uf3 : Uf
{
    private readonly double[] exponents;
    private readonly double[] optimum;

    public Uf3(Settings settings)
        : base(settings, min: 0)
    {
        exponents = Tails.Table(j => 0.5 * (1 + 3.0 * (j - 2) / (settings.Variables - 2)));
        optimum = new double[exponents.Length];
    }

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var logarithm = PortableMath.Log(new Vector<double>(x[0]));
        for (var i = 0; i < optimum.Length; i += Vector<double>.Count)
            PortableMath.Exp(Tails.At(exponents, i) * logarithm).StoreUnsafe(ref optimum[i]);

        (objectives[0], objectives[1]) = (x[0], 1 - Math.Sqrt(x[0]));
        Tails.DeviateFrom(x, optimum);
        Tails.AddGriewank(objectives);
    }

    public override PointSet ReferenceFront() => ConvexFront();
}
