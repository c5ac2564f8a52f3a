namespace Moqsoa.Algorithms;

/// <summary>
/// Gradient ascent on a score that is cheapest to compute for many points at once. Each step probes every variable by
/// a finite difference, and then tries a range of step lengths. A variable without an order is probed by a random
/// change instead, which is kept if it is the best step.
/// </summary>
internal sealed class LocalSearch(SearchSpace space, RandomSource random)
{
    private const int StepLengths = 8;
    private const double ProbeShare = 1e-4;

    private readonly int width = space.VariableCount;
    private readonly double[] slopes = new double[space.VariableCount];
    private readonly double[] best = new double[space.VariableCount];
    private readonly UsualOperators usual = new();
    private readonly Scratch<double> pointBuffer = new();

    /// <summary>Snaps points to designs, and gives the score of each. Larger is better.</summary>
    public delegate Span<double> Scorer(Span<double> points);

    public static int IndexOfHighest(ReadOnlySpan<double> scores)
    {
        var highest = 0;
        for (var i = 1; i < scores.Length; i++)
            highest = scores[i] > scores[highest] ? i : highest;
        return highest;
    }

    public void Improve(Span<double> x, double score, int steps, Scorer scorer)
    {
        for (var step = 0; step < steps; step++)
        {
            var probes = Probes(x);
            var probeScores = scorer(probes);
            var largestSlope = EstimateSlopes(x, score, probes, probeScores);
            var bestScore = KeepIfBetter(probes, probeScores, score);
            if (largestSlope > 0)
            {
                var trials = Trials(x, largestSlope);
                bestScore = KeepIfBetter(trials, scorer(trials), bestScore);
            }

            if (!(bestScore > score))
                return;
            score = bestScore;
            best.CopyTo(x);
        }
    }

    private double Range(int j) => space.Upper[j] - space.Lower[j];

    private Span<double> Probes(ReadOnlySpan<double> x)
    {
        var probes = pointBuffer.Take(width * width);
        for (var j = 0; j < width; j++)
        {
            x.CopyTo(probes[(j * width)..]);
            if (!space.IsOrdered(j))
            {
                usual.Change(space, probes.Slice(j * width, width), j, random);
                continue;
            }

            var step = Math.Max(ProbeShare * Range(j), space.IsDiscrete(j) ? 1 : 0);
            step *= random.NextDouble() < 0.5 ? 1 : -1;
            var leavesBounds = x[j] + step > space.Upper[j] || x[j] + step < space.Lower[j];
            probes[j * width + j] += leavesBounds ? -step : step;
        }

        return probes;
    }

    /// <summary>Sets each slope per range of its variable, and returns the largest size of one.</summary>
    private double EstimateSlopes(
        ReadOnlySpan<double> x, double score, ReadOnlySpan<double> probes, ReadOnlySpan<double> probeScores)
    {
        var largest = 0.0;
        for (var j = 0; j < width; j++)
        {
            var slope = (probeScores[j] - score) / (probes[j * width + j] - x[j]) * Range(j);
            var room = slope > 0 ? space.Upper[j] - x[j] : x[j] - space.Lower[j];
            var canMove = space.IsOrdered(j) && room > (space.IsDiscrete(j) ? 0.5 : 0);
            slopes[j] = double.IsFinite(slope) && canMove ? slope : 0;
            largest = Math.Max(largest, Math.Abs(slopes[j]));
        }

        return largest;
    }

    /// <summary>
    /// Steps along the gradient, and along its square root, which also moves the variables of little effect. Lengths
    /// fall from about half the range by a factor of 2.5 each.
    /// </summary>
    private Span<double> Trials(ReadOnlySpan<double> x, double largestSlope)
    {
        var trials = pointBuffer.Take(2 * StepLengths * width);
        var length = 0.3 + 0.45 * random.NextDouble();
        for (var k = 0; k < StepLengths; k++, length /= 2.5)
        {
            for (var j = 0; j < width; j++)
            {
                var share = slopes[j] / largestSlope;
                trials[2 * k * width + j] = x[j] + length * Range(j) * share;
                trials[(2 * k + 1) * width + j] =
                    x[j] + length * Range(j) * Math.CopySign(Math.Sqrt(Math.Abs(share)), share);
            }
        }

        return trials;
    }

    private double KeepIfBetter(ReadOnlySpan<double> points, ReadOnlySpan<double> scores, double bestScore)
    {
        var highest = IndexOfHighest(scores);
        if (!(scores[highest] > bestScore))
            return bestScore;
        points.Slice(highest * width, width).CopyTo(best);
        return scores[highest];
    }
}
