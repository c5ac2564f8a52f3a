namespace Moqsoa.Studies.Model;

/// <summary>
/// Finds penalties such as 1e12 among the values of each objective, which is minimised. A penalty is large, lies beyond
/// a gap that no run has a value in, and is not where the values below that gap were heading. The less it looks like
/// a constant that a person would type, the wider the gap must be. How many points carry it does not count against it.
/// </summary>
internal static class PenaltyDetector
{
    private const double MinPenalty = 999;

    // Gaps are ratios of a value to the size of all those below it.
    private const double MinGap = 10;
    private const double GapFactorPerDoubt = 1e3;
    private const double MinGapBelowNines = 30;
    private const double WideGap = 1e3;
    private const double MinGapAboveOneValue = 1e6;
    private const double HugeGap = 1e15;

    // A real objective may well be 1e9 at its best, as a frequency is.
    private const double MinPenaltyWithoutRealValues = 1e10;

    // A constant plus a violation still counts as that constant up to this factor.
    private const double NearFactor = 1.02;

    private const int MinCarriers = 5;

    /// <summary>The penalties in any fronts of one problem.</summary>
    /// <param name="objectives">The number of objectives.</param>
    /// <param name="fronts">The fronts of all runs, which may be read several times.</param>
    /// <param name="reference">A given reference front. Values that it reaches are real.</param>
    /// <param name="isFixedCost">Whether the variables explain a jump. It is asked only of a narrow gap.</param>
    public static Penalties Find(
        int objectives,
        IEnumerable<PointSet> fronts,
        PointSet? reference = null,
        Func<Penalty, bool>? isFixedCost = null)
    {
        var histograms = Enumerable.Range(0, objectives).Select(_ => new ValueHistogram()).ToList();
        foreach (var front in fronts)
        {
            for (var m = 0; m < objectives; m++)
                histograms[m].Add(front, m);
        }

        var found = new List<Penalty>();
        for (var m = 0; m < objectives; m++)
        {
            var bins = histograms[m].ToBins();
            var candidates = Candidates(m, bins)
                .Where(candidate => !IsReached(candidate.Penalty, reference))
                .Where(candidate => candidate.Gap >= WideGap || isFixedCost?.Invoke(candidate.Penalty) != true);
            if (candidates.FirstOrDefault(candidate => IsPenalty(candidate, objectives, fronts)) is { } lowest)
                found.Add(lowest.Penalty);
        }

        return new Penalties(found);
    }

    /// <summary>The large values that follow a gap wide enough for their looks, in ascending order.</summary>
    private static IEnumerable<Candidate> Candidates(int objective, ValueBin[] bins)
    {
        for (var i = 0; i < bins.Length; i++)
        {
            var value = bins[i].Low;

            // The size is at least 1, so that an ordinary value is no outlier beside rounding errors.
            var gap = i == 0 ? double.PositiveInfinity : value / Math.Max(1, Math.Max(-bins[0].Low, bins[i - 1].High));
            if (value < MinPenalty || gap < MinGap)
                continue;

            var isConstant = bins.Skip(i).TakeWhile(bin => bin.Low / MinGap < value).Last().High / value <= NearFactor;
            var neededGap = MinGap * (IsRound(value) ? 1 : GapFactorPerDoubt) * (isConstant ? 1 : GapFactorPerDoubt);
            if (gap >= neededGap)
                yield return new Candidate(new Penalty(objective, value, bins[^1].High), gap, isConstant, i > 0);
        }
    }

    private static bool IsPenalty(Candidate candidate, int objectives, IEnumerable<PointSet> fronts)
    {
        var (penalty, gap, isConstant, hasRealValues) = candidate;
        var value = penalty.Lowest;
        if (!hasRealValues)
            return isConstant && HasOneDigit(value) && value >= MinPenaltyWithoutRealValues;
        if (isConstant && IsAllNines(value) && gap >= MinGapBelowNines)
            return true;

        var tail = TailBelow(penalty, objectives, fronts);
        var isWideOrUnopposed = gap >= WideGap || !tail.IsReliable;
        if (isConstant && isWideOrUnopposed && fronts.Any(front => MostPointsCarry(penalty, front)))
            return true;

        if (!IsRound(value))
            return tail.IsReliable && tail.Excess(value) > 2;
        if (tail.IsUnknown)
            return gap >= MinGapAboveOneValue;
        return (tail.IsReliable || gap >= WideGap) && tail.Excess(value) > (gap >= HugeGap ? 0.6 : 1);
    }

    /// <summary>Only non-dominated points count, since the strays of a poor run would pass for a heavy tail.</summary>
    private static UpperTail TailBelow(Penalty penalty, int objectives, IEnumerable<PointSet> fronts)
    {
        var best = PooledFront.Of(objectives, fronts.Select(new Penalties([penalty]).Without), Penalties.None);
        var bins = new ValueHistogram().Add(best, penalty.Objective).ToBins();
        return new UpperTail(Array.ConvertAll(bins, bin => bin.Low));
    }

    private static bool MostPointsCarry(Penalty penalty, PointSet front)
    {
        var carriers = Enumerable.Range(0, front.Count)
            .Where(i => penalty.Covers(front[i][penalty.Objective]))
            .DistinctBy(i => Digest.Of(front[i]))
            .Count();
        return carriers >= MinCarriers && 2 * carriers > front.Count;
    }

    private static bool IsReached(Penalty penalty, PointSet? reference) =>
        reference is not null && new Penalties([penalty]).Without(reference).Count < reference.Count;

    /// <summary>Such as 5e8, 9999, a little over 1e6, or the largest value of a type of number.</summary>
    private static bool IsRound(double value) =>
        Significand(value) <= NearFactor
        || HasOneDigit(value)
        || value is int.MaxValue or long.MaxValue or >= float.MaxValue;

    private static bool HasOneDigit(double value) =>
        Math.Abs(Significand(value) - Math.Round(Significand(value))) < 1e-7;

    /// <summary>2.5 for 2500. For 999 and other values just below a power of ten, it is just below 1.</summary>
    private static double Significand(double value) => value / Math.Pow(10, Math.Floor(Math.Log10(value) + 0.001));

    /// <summary>Such as 9999, or that plus a small violation. 999.9999 is rather 1000 with a rounding error.</summary>
    private static bool IsAllNines(double value) =>
        value < 1e15 && Math.Round(value) + 1 == Math.Pow(10, Math.Round(Math.Log10(value)));

    /// <summary>A value that may be a penalty.</summary>
    /// <param name="Penalty">It, and all higher values.</param>
    /// <param name="Gap">Its ratio to the size of the lower values.</param>
    /// <param name="IsConstant">Whether all values of its order of magnitude are nearly equal.</param>
    /// <param name="HasRealValues">Whether there is any lower value.</param>
    private sealed record Candidate(Penalty Penalty, double Gap, bool IsConstant, bool HasRealValues);
}
