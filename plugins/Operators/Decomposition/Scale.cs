namespace Moqsoa.Operators;

/// <summary>Scales objectives from the best values seen to the worst on the population's first front.</summary>
internal sealed class Scale(int objectives)
{
    /// <summary>The share of their sum that is added to each, so that a gain in any objective counts in every subproblem.</summary>
    public const double Slant = 0.003;

    /// <summary>A range follows slowly. One that jumped with each stray member would herd the population into a corner.</summary>
    private const double Responsiveness = 0.01;

    /// <summary>A front that has shrunk to an edge has no range of its own; this share of the whole population's keeps it open.</summary>
    private const double LeastShare = 0.1;

    private readonly FrontSorter sorter = new();
    private readonly double[] ideal = new double[objectives];
    private readonly double[] factors = new double[objectives];
    private readonly double[] point = new double[objectives];
    private double idealViolation = double.PositiveInfinity;
    private int childrenToWait;

    /// <summary>About once per generation it also rates the members by their front, for a tournament to read.</summary>
    public void Update(Population population, Population children)
    {
        for (var child = 0; child < children.Count; child++)
        {
            var violation = children.Violation(child);
            for (var m = 0; m < ideal.Length && violation <= idealViolation; m++)
                ideal[m] = violation < idealViolation ? children.Objectives(child)[m] : Math.Min(ideal[m], children.Objectives(child)[m]);
            idealViolation = Math.Min(idealViolation, violation);
        }

        if ((childrenToWait -= children.Count) <= 0)
        {
            childrenToWait = population.Count;
            MeasureRanges(population);
        }
    }

    /// <summary>The scaled and slanted objectives, valid until the next call.</summary>
    public ReadOnlySpan<double> Apply(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var m = 0; m < point.Length; m++)
            sum += point[m] = (values[m] - ideal[m]) * factors[m];
        foreach (ref var value in point.AsSpan())
            value += Slant * sum;
        return point;
    }

    private void MeasureRanges(Population members)
    {
        var fronts = sorter.Sort(members);
        for (var i = 0; i < members.Count; i++)
            members.Standing(i) = fronts[i];
        for (var m = 0; m < factors.Length; m++)
        {
            var range = 0.0;
            for (var i = 0; i < members.Count; i++)
                range = members.HasFailed(i) ? range : double.MaxNative(range, (members.Objectives(i)[m] - ideal[m]) * (fronts[i] == 0 ? 1 : LeastShare));
            if (range > 1e-150)
                factors[m] = factors[m] == 0 ? 1 / range : factors[m] * PortableMath.Pow(factors[m] * range, -Responsiveness);
        }
    }
}
