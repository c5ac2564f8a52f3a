namespace Moqsoa.Operators;

[Component("gaussian", "A normal step of random size in one variable.")]
public sealed class Gaussian(Gaussian.Settings settings) : IVariation
{
    private readonly Scratch<double> steps = new();
    private readonly Scratch<double> sizes = new();
    private readonly double logSmallest = PortableMath.Log(settings.Smallest);
    private readonly double logLargest = PortableMath.Log(settings.Largest);

    public sealed record Settings(
        [Setting("The smallest standard deviation, as a share of the variable's range. Each decade up to the largest is as likely.", Min = 1e-12, Max = 10)] double Smallest = 0.001,
        [Setting("The largest standard deviation, as a share of the variable's range.", Min = 1e-12, Max = 10)] double Largest = 0.5);

    public void Apply(Brood brood, IRun run)
    {
        var space = run.Space;
        var step = steps.Take(brood.Children.Count);
        var size = sizes.Take(step.Length);
        run.Random.FillNormal(step);
        run.Random.Fill(size);
        foreach (ref var share in size)
            share = logSmallest + share * (logLargest - logSmallest);
        PortableMath.Exp(size);

        for (var child = 0; child < step.Length; child++)
        {
            var j = run.Random.NextIndex(space.VariableCount);
            var move = step[child] * size[child] * (space.Upper[j] - space.Lower[j]);

            // A smaller step would mostly pay for the same design again.
            brood.Children.Variables(child)[j] += space.IsDiscrete(j) && Math.Abs(move) < 1 ? Math.CopySign(1, move) : move;
        }
    }
}
