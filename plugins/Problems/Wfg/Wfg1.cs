namespace Moqsoa.Problems;

[Component("wfg1", "Convex and concave front, with flat regions and a strong bias away from it.")]
public sealed class Wfg1(Wfg.Settings settings) : Wfg(settings)
{
    public override PointSet ReferenceFront() => Scaled(Shapes.ConvexFront(Shape.Objectives.Count, Shapes.Mixed));

    protected override Span<double> Transform(Span<double> y)
    {
        Transformations.ShiftLinear(y[Position..]);
        Transformations.BiasFlat(y[Position..]);
        PortableMath.Pow(y, 0.02);
        return y;
    }

    /// <summary>A mean in which each variable weighs as much as its number.</summary>
    protected override double Reduce(Span<double> group, int start)
    {
        var sum = 0.0;
        for (var i = 0; i < group.Length; i++)
            sum += (start + i + 1) * group[i];
        return sum / (group.Length * (start + (group.Length + 1) / 2.0));
    }

    protected override void Place(Span<double> positions, double distance, Span<double> point)
    {
        Shapes.Convex(positions, point);
        point[^1] = Shapes.Mixed(positions[0]);
    }
}
