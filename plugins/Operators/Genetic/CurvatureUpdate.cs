namespace Moqsoa.Operators;

/// <summary>
/// Compares the curvatures along a group of steps. It shrinks the distribution where they are above the group's
/// geometric mean and stretches it where they are below, until they are equal in every direction.
/// </summary>
internal sealed class CurvatureUpdate(SearchSpace space, StepDistribution distribution, Pool<MirroredPair> pool)
{
    private const int LeastPairs = 6;

    /// <summary>A curvature counts as at least this share of the group's mean, since it may be 0 or negative.</summary>
    private const double LeastShare = 0.3;

    private const double Rate = 0.6;

    /// <summary>
    /// The weight of the violation's curvature, where all objectives together have the weight 1. With less, steps keep
    /// leaving a thin feasible region.
    /// </summary>
    private const double ViolationWeight = 4;

    private readonly List<MirroredPair> pairs = [];
    private readonly ObjectiveRanges ranges = new(space.ObjectiveCount);
    private readonly Scratch<double> curvatureBuffer = new();

    public void Add(MirroredPair pair)
    {
        if (distribution.HasMatrix && double.IsFinite(pair.ViolationDifference))
            pairs.Add(pair);
        else
            pool.Return(pair);
    }

    public void Apply(Population population)
    {
        if (pairs.Count < LeastPairs)
            return;

        var curvatures = Curvatures(population);
        var mean = PortableMath.Sum(curvatures) / pairs.Count;
        if (mean > 0 && double.IsFinite(mean))
        {
            foreach (ref var curvature in curvatures)
                curvature = PortableMath.Log(Math.Max(curvature / mean, LeastShare));
            var meanLog = PortableMath.Sum(curvatures) / pairs.Count;

            // A matrix has about n^2 / 2 entries. Far more pairs than that, all drawn from it, would overshoot.
            var width = distribution.Width;
            var rate = Rate * Math.Min(1, width * (width + 2) / (8.0 * pairs.Count));
            for (var k = 0; k < pairs.Count; k++)
                distribution.Stretch(pairs[k].Normals, rate * (meanLog - curvatures[k]) / 2);
            distribution.LimitDeviations();
        }

        foreach (var pair in pairs)
            pool.Return(pair);
        pairs.Clear();
    }

    /// <summary>
    /// The objectives count in shares of their ranges in the population. The violation counts too, since its second
    /// difference marks the edge of the feasible region.
    /// </summary>
    private Span<double> Curvatures(Population population)
    {
        ranges.Measure(population);
        var curvatures = curvatureBuffer.Filled(pairs.Count, 0);
        var totalOfViolations = 0.0;
        for (var k = 0; k < pairs.Count; k++)
        {
            var pair = pairs[k];
            for (var m = 0; m < pair.Differences.Length; m++)
                curvatures[k] += ranges.Share(m, Math.Abs(pair.Differences[m]));
            totalOfViolations += Math.Abs(pair.ViolationDifference);
        }

        var total = PortableMath.Sum(curvatures);
        for (var k = 0; k < pairs.Count; k++)
        {
            var pair = pairs[k];
            var ofViolation = totalOfViolations > 0 ? Math.Abs(pair.ViolationDifference) / totalOfViolations : 0;
            var ofObjectives = total > 0 ? curvatures[k] / total : 0;
            curvatures[k] = (ofObjectives + ViolationWeight * ofViolation) / Geometry.Dot(pair.Normals, pair.Normals);
        }

        return curvatures;
    }
}
