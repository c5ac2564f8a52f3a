namespace Moqsoa.Problems;

[Component("wfg4", "Concave front behind many local ones.")]
public sealed class Wfg4(Wfg.Settings settings) : Wfg(settings)
{
    private readonly Scratch<double> storage = new();

    protected override Span<double> Transform(Span<double> y)
    {
        Transformations.ShiftMultimodal(y, hills: 10, storage);
        return y;
    }
}

[Component("wfg5", "Concave front, with slopes that lead away from it.")]
public sealed class Wfg5(Wfg.Settings settings) : Wfg(settings)
{
    protected override Span<double> Transform(Span<double> y)
    {
        Transformations.ShiftDeceptive(y);
        return y;
    }
}

[Component("wfg6", "Concave front, with variables that cannot be optimised one at a time.")]
public sealed class Wfg6(Wfg.Settings settings) : Wfg(settings)
{
    protected override Span<double> Transform(Span<double> y)
    {
        Transformations.ShiftLinear(y[Position..]);
        return y;
    }

    protected override double Reduce(Span<double> group, int start) => Transformations.ReduceNonseparable(group);
}

[Component("wfg7", "Concave front, where the distance variables bias the position.")]
public sealed class Wfg7(Wfg.Settings settings) : Wfg(settings)
{
    private readonly Scratch<double> storage = new();

    protected override Span<double> Transform(Span<double> y)
    {
        Transformations.BiasByLater(y, Position, storage);
        Transformations.ShiftLinear(y[Position..]);
        return y;
    }
}

[Component("wfg8", "Concave front, where the optimal distance variables depend on the position.")]
public sealed class Wfg8(Wfg.Settings settings) : Wfg(settings)
{
    private readonly Scratch<double> storage = new();

    protected override Span<double> Transform(Span<double> y)
    {
        Transformations.BiasByEarlier(y, Position, storage);
        Transformations.ShiftLinear(y[Position..]);
        return y;
    }
}

[Component("wfg9", "Concave front, with bias, deception, local fronts and interacting variables at once.")]
public sealed class Wfg9(Wfg.Settings settings) : Wfg(settings)
{
    private readonly Scratch<double> storage = new();

    protected override Span<double> Transform(Span<double> y)
    {
        Transformations.BiasByLater(y, y.Length - 1, storage);
        Transformations.ShiftDeceptive(y[..Position]);
        Transformations.ShiftMultimodal(y[Position..], hills: 95, storage);
        return y;
    }

    protected override double Reduce(Span<double> group, int start) => Transformations.ReduceNonseparable(group);
}
