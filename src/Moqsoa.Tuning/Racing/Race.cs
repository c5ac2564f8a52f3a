using MathNet.Numerics.Distributions;
using Moqsoa.Analysis.Statistics;

namespace Moqsoa.Tuning.Racing;

/// <summary>
/// One race (F-Race): the candidates that are still alive, and their costs on each block so far. Costs are compared
/// only within a block. A failed run costs infinity.
/// </summary>
internal sealed class Race<T>(IEnumerable<T> candidates)
    where T : notnull
{
    private readonly List<Dictionary<T, double>> costsByBlock = [];

    public IReadOnlyList<T> Alive { get; private set; } = [.. candidates];

    public int BlockCount => costsByBlock.Count;

    /// <summary>The alive candidates by mean rank, best first. Ties keep the order in which they started.</summary>
    public IReadOnlyList<T> Ranking
    {
        get
        {
            if (BlockCount == 0)
                return Alive;
            var meanRanks = new Friedman(RanksByBlock()).MeanRanks;
            return [.. Enumerable.Range(0, Alive.Count).OrderBy(i => meanRanks[i]).Select(i => Alive[i])];
        }
    }

    /// <summary>Adds the results of one more block: a cost for each of <see cref="Alive"/>, in that order.</summary>
    public void Add(IEnumerable<double> costs) => costsByBlock.Add(Alive.Zip(costs).ToDictionary());

    /// <summary>Drops the candidates that are significantly worse than the best, unless they are protected.</summary>
    public void DropWorse(double alpha, Func<T, bool> isProtected)
    {
        if (Alive.Count < 2)
            return;
        var isWorse = Alive.Count == 2 ? FindWorseByWilcoxon(alpha) : FindWorseByFriedman(alpha);
        Alive = [.. Alive.Where((candidate, i) => !isWorse[i] || isProtected(candidate))];
    }

    /// <summary>Lies from -1 to 1, so that no problem outweighs the others by the size of its scores.</summary>
    private static double RelativeDifference(double a, double b)
    {
        if (a == b)
            return 0;
        if (!double.IsFinite(a) || !double.IsFinite(b))
            return a.CompareTo(b);
        return (a - b) / (Math.Abs(a) + Math.Abs(b));
    }

    private List<Ranks> RanksByBlock() =>
        costsByBlock.ConvertAll(costs => Ranks.Of([.. Alive.Select(candidate => costs[candidate])]));

    /// <summary>Wilcoxon's signed-rank test of whether two candidates' relative differences centre on zero.</summary>
    private bool[] FindWorseByWilcoxon(double alpha)
    {
        var (first, second) = (Alive[0], Alive[1]);
        double[] differences = [.. costsByBlock.Select(costs => RelativeDifference(costs[first], costs[second]))];
        var (p, direction) = Wilcoxon.SignedRank(differences, new double[differences.Length]);
        return [p < alpha && direction > 0, p < alpha && direction < 0];
    }

    /// <summary>
    /// Friedman's test, and if it finds a difference, Conover's post-hoc comparison of each mean rank with the best.
    /// </summary>
    private bool[] FindWorseByFriedman(double alpha)
    {
        var ranks = RanksByBlock();
        var friedman = new Friedman(ranks);
        if (BlockCount < 2 || friedman.P >= alpha)
            return new bool[Alive.Count];

        var degreesOfFreedom = (BlockCount - 1) * (Alive.Count - 1);
        var residualSumOfSquares = ranks.Sum(block =>
            block.Values.Zip(friedman.MeanRanks, (rank, mean) => (rank - mean) * (rank - mean)).Sum());
        var standardError = Math.Sqrt(2 * residualSumOfSquares / degreesOfFreedom / BlockCount);
        var criticalDifference = StudentT.InvCDF(0, 1, degreesOfFreedom, 1 - alpha / 2) * standardError;
        var best = friedman.MeanRanks.Min();
        return Array.ConvertAll(friedman.MeanRanks, mean => mean - best > criticalDifference);
    }
}
