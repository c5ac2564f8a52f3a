namespace Moqsoa.Operators;

/// <summary>
/// Random weighted sums of the objectives. A solution gets the sum in which it lags least behind the population's best
/// value. Lowering that sum moves it about straight toward the front.
/// </summary>
internal sealed class SearchDirections(int objectiveCount)
{
    private const double AxisWeight = 1000;

    private readonly int count = objectiveCount == 1 ? 1 : 30 + objectiveCount;
    private readonly Scratch<double> weightBuffer = new(), bestBuffer = new(), scaleBuffer = new();

    public void Draw(Population population, RandomSource random)
    {
        var scales = Scales(population);
        var best = bestBuffer.Filled(count, double.PositiveInfinity);
        for (var k = 0; k < count; k++)
        {
            // Exponential numbers, divided by their sum, are uniform on the simplex.
            var weights = Weights(k);
            random.Fill(weights);
            PortableMath.Log(weights);

            // The first directions lie nearly along the axes, and push the ends of the front outward.
            if (k < objectiveCount)
                weights[k] -= AxisWeight;
            var total = PortableMath.Sum(weights);
            for (var m = 0; m < objectiveCount; m++)
                weights[m] *= scales[m] / total;
            for (var member = 0; member < population.Count; member++)
                best[k] = Math.Min(best[k], Value(k, population.Objectives(member)));
        }
    }

    public ReadOnlySpan<double> For(ReadOnlySpan<double> objectives)
    {
        var best = bestBuffer.Take(count);
        var (nearest, leastLag) = (0, double.PositiveInfinity);
        for (var k = 0; k < count; k++)
        {
            var lag = Value(k, objectives) - best[k];
            if (lag < leastLag)
                (nearest, leastLag) = (k, lag);
        }

        return Weights(nearest);
    }

    private Span<double> Weights(int k) =>
        weightBuffer.Take(count * objectiveCount).Slice(k * objectiveCount, objectiveCount);

    private double Value(int k, ReadOnlySpan<double> objectives)
    {
        var (value, m) = (0.0, 0);
        foreach (var weight in Weights(k))
            value += weight * objectives[m++];
        return value;
    }

    /// <summary>One over each objective's range in the population.</summary>
    private Span<double> Scales(Population population)
    {
        var scales = scaleBuffer.Take(objectiveCount);
        for (var m = 0; m < objectiveCount; m++)
        {
            var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
            for (var member = 0; member < population.Count; member++)
            {
                var value = population.Objectives(member)[m];
                if (!population.HasFailed(member))
                    (low, high) = (Math.Min(low, value), Math.Max(high, value));
            }

            scales[m] = high - low > 1e-150 ? 1 / (high - low) : 1;
        }

        return scales;
    }
}
