using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>Reduces any number of observations, in one pass, to a few thousand different, usable designs.</summary>
internal static class ObservationSample
{
    private const int MaxCount = 4096;

    /// <param name="observations">All that is stored.</param>
    /// <param name="problem">The problem as it is now, with the penalties that its fronts hold.</param>
    /// <param name="reference">A given reference front, minimised. Values that it reaches are no penalties.</param>
    public static List<Observation> Of(
        IEnumerable<Observation> observations, ProblemResults problem, PointSet? reference)
    {
        var info = problem.Info;
        var usable = observations
            .Where(row => IsWithinBounds(row, info) && !HasPenalty(problem.Penalties, row, info));
        var sample = Draw(usable);

        // A design that is penalised in every objective is on no front, so the fronts do not reveal all penalties.
        var complete = sample.Select(row => row.Objectives).Where(values => Array.TrueForAll(values, double.IsFinite));
        var minimized = info.Flip(PointSet.Of(info.Objectives.Count, complete));
        bool IsFixedCost(Penalty jump) =>
            FixedCosts.Explain(jump, info, sample.Select(row => (row.Objectives, row.Design)));
        var penalties = info.IsBenchmark
            ? Penalties.None
            : PenaltyDetector.Find(info.Objectives.Count, [minimized], reference, IsFixedCost);
        return
        [
            .. sample.Where(row => !HasPenalty(penalties, row, info))
                .GroupBy(row => Digest.Of(row.Design))
                .Select(repeats => repeats.First() with { Objectives = Means(repeats, info.Objectives.Count) }),
        ];
    }

    /// <summary>
    /// Priority sampling (Duffield, Lund and Thorup, 2007) with the weight 1 / number. It favours the early evaluations
    /// of a run, which are the ones that cover the ranges.
    /// </summary>
    private static List<Observation> Draw(IEnumerable<Observation> observations)
    {
        var random = new RandomSource(1);
        var kept = new PriorityQueue<(Observation Row, long Position), double>();
        var position = 0L;
        foreach (var row in observations)
        {
            var priority = -row.Number * random.NextDouble();
            if (kept.Count < MaxCount)
                kept.Enqueue((row, position++), priority);
            else
                kept.EnqueueDequeue((row, position++), priority);
        }

        return [.. kept.UnorderedItems.OrderBy(item => item.Element.Position).Select(item => item.Element.Row)];
    }

    private static bool IsWithinBounds(Observation row, ProblemInfo problem)
    {
        var isWithin = row.Design.Length == problem.Variables.Count;
        for (var j = 0; isWithin && j < row.Design.Length; j++)
            isWithin = row.Design[j] >= problem.Variables[j].Min && row.Design[j] <= problem.Variables[j].Max;
        return isWithin;
    }

    private static bool HasPenalty(Penalties penalties, Observation row, ProblemInfo problem)
    {
        double Minimized(int m) => problem.Objectives[m].Maximize ? -row.Objectives[m] : row.Objectives[m];
        return penalties.Found.Any(penalty => penalty.Covers(Minimized(penalty.Objective)));
    }

    /// <summary>A running mean, since it gives back exactly a value that is merely repeated.</summary>
    private static double[] Means(IEnumerable<Observation> repeats, int objectives)
    {
        var means = new double[objectives];
        for (var m = 0; m < objectives; m++)
        {
            var count = 0;
            foreach (var row in repeats.Where(row => double.IsFinite(row.Objectives[m])))
                means[m] += (row.Objectives[m] - means[m]) / ++count;
            means[m] = count > 0 ? means[m] : double.NaN;
        }

        return means;
    }
}
