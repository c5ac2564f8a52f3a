namespace Moqsoa.Operators;

/// <summary>
/// Gaussian mutation of one variable, with a standard deviation that is drawn log-uniformly for each child.
/// </summary>
[Component("gaussian", "A normal step of random size in one variable.")]
public sealed class Gaussian(Gaussian.Settings settings) : IVariation
{
    private readonly Scratch<double> normalBuffer = new();
    private readonly Scratch<double> deviationBuffer = new();
    private readonly double logSmallest = PortableMath.Log(settings.Smallest);
    private readonly double logLargest = PortableMath.Log(settings.Largest);
    private readonly KindRouter kinds = new(settings.Others, takesShares: true);

    public sealed record Settings(
        [Setting(
            "The smallest standard deviation, as a share of the variable's range. "
            + "Each decade up to the largest is as likely.",
            Min = 1e-12, Max = 10)]
        double Smallest = 0.001,
        [Setting("The largest standard deviation, as a share of the variable's range.", Min = 1e-12, Max = 10)]
        double Largest = 0.5,
        [Setting(KindRouter.MutationSummary)] OtherKinds Others = OtherKinds.Usual);

    public bool Changes(VariableKind kind) => kinds.Changes(kind);

    public bool Suits(SearchSpace space) => settings.Others == OtherKinds.Usual || !kinds.Numbers(space).IsEmpty;

    public void Apply(Brood brood, IRun run)
    {
        var space = run.Space;
        if (!Suits(space))
            return;

        var normals = normalBuffer.Take(brood.Children.Count);
        run.Random.FillNormal(normals);

        // Each deviation is exp(log smallest + u (log largest - log smallest)), with u uniform between 0 and 1.
        var deviations = deviationBuffer.Take(normals.Length);
        run.Random.Fill(deviations);
        foreach (ref var value in deviations)
            value = logSmallest + value * (logLargest - logSmallest);
        PortableMath.Exp(deviations);

        for (var child = 0; child < normals.Length; child++)
        {
            var j = settings.Others == OtherKinds.Unchanged
                ? kinds.Numbers(space)[run.Random.NextIndex(kinds.Numbers(space).Length)]
                : run.Random.NextIndex(space.VariableCount);
            if (!kinds.Takes(space, j))
            {
                kinds.Usual.Change(space, brood.Children.Variables(child), j, run.Random);
                continue;
            }

            var step = normals[child] * deviations[child] * (space.Upper[j] - space.Lower[j]);

            // A step below 1 in a discrete variable would mostly be rounded away, and evaluate the same design again.
            if (space.IsDiscrete(j) && Math.Abs(step) < 1)
                step = Math.CopySign(1, step);
            brood.Children.Variables(child)[j] += step;
        }
    }
}
