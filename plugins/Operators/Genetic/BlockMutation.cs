namespace Moqsoa.Operators;

/// <summary>
/// Moves a block of consecutive variables together. Hundreds of variables often describe a profile or a schedule, whose
/// neighbours want similar values, and steps in single variables would need far too many evaluations to find those.
/// </summary>
[Component("block", "Moves a run of neighbouring variables together: smooths them, shifts them, or levels them.")]
public sealed class BlockMutation(BlockMutation.Settings settings) : IVariation
{
    private const double SmallestShift = 1e-3, LargestShift = 0.3;

    /// <summary>How far a level may lie beyond the bounds, in shares of the range, so that they are reached.</summary>
    private const double Overshoot = 0.2;

    private readonly Scratch<double> shareBuffer = new();

    public sealed record Settings(
        [Setting("With fewer numeric variables than this, an adaptive mix leaves it out.", Min = 0)]
        int LeastVariables = 0);

    public bool Changes(VariableKind kind) => kind == VariableKind.Number;

    public bool Suits(SearchSpace space) =>
        space.Variables(VariableKind.Number).Length >= Math.Max(1, settings.LeastVariables);

    public void Apply(Brood brood, IRun run)
    {
        var (space, random) = (run.Space, run.Random);
        var numbers = space.Variables(VariableKind.Number);
        for (var child = 0; child < brood.Children.Count && !numbers.IsEmpty; child++)
        {
            var block = numbers[DrawBlock(numbers.Length, random)];
            var x = brood.Children.Variables(child);
            var shares = shareBuffer.Take(block.Length);
            var k = 0;
            foreach (var j in block)
                shares[k++] = (x[j] - space.Lower[j]) / (space.Upper[j] - space.Lower[j]);
            Move(shares, random);
            k = 0;
            foreach (var j in block)
                x[j] = space.Lower[j] + shares[k++] * (space.Upper[j] - space.Lower[j]);
        }
    }

    /// <summary>The length is log-uniform. A block may overhang, so that the ends are moved as often.</summary>
    private static Range DrawBlock(int count, RandomSource random)
    {
        var length = (int)(2 * PortableMath.Pow(count, random.NextDouble()));
        var start = random.NextIndex(count + length - 1) - length + 1;
        return Math.Max(start, 0)..Math.Min(start + length, count);
    }

    private static void Move(Span<double> shares, RandomSource random)
    {
        switch (random.NextIndex(3))
        {
            case 0:
                Smooth(shares, random.NextDouble());
                break;
            case 1:
                var shift = SmallestShift * PortableMath.Pow(LargestShift / SmallestShift, random.NextDouble());
                shift *= random.NextDouble() < 0.5 ? 1 : -1;
                foreach (ref var share in shares)
                    share += shift;
                break;
            default:
                var (level, pull) = (random.NextDouble() * (1 + 2 * Overshoot) - Overshoot, random.NextDouble());
                foreach (ref var share in shares)
                    share += pull * (level - share);
                break;
        }
    }

    /// <summary>Pulls the values towards their least-squares line.</summary>
    private static void Smooth(Span<double> shares, double pull)
    {
        var (mean, middle) = (PortableMath.Sum(shares) / shares.Length, (shares.Length - 1) / 2.0);
        var (covariance, variance) = (0.0, double.Epsilon);
        for (var k = 0; k < shares.Length; k++)
        {
            covariance += (k - middle) * (shares[k] - mean);
            variance += (k - middle) * (k - middle);
        }

        for (var k = 0; k < shares.Length; k++)
            shares[k] += pull * (mean + covariance / variance * (k - middle) - shares[k]);
    }
}
