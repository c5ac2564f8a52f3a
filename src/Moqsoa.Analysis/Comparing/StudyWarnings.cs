using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Comparing;

/// <summary>
/// The warnings that a reader must see before trusting a study's numbers. Each has a method here, which returns null
/// if it does not apply.
/// </summary>
internal static class StudyWarnings
{
    private const double MaxFrontSizeRatio = 2;
    private const double MinShareOfBudget = 0.8;
    private const int MaxSuggestedRuns = 1000;

    public static List<string> Of(StudyResults results, IReadOnlyList<MetricComparison> comparisons)
    {
        List<string?> warnings =
        [
            PartialRuns(results),
            MissingRuns(results),
            FailedRuns(results),
            InfeasibleRuns(results),
            FailedEvaluations(results),
            RunsCutShort(results),
            RunsWithEveryDesign(results),
            RunsWithNothingNew(results),
            .. DoubtWarnings.Of(results),
            .. results.PenaltyWarnings,
            ScaleWarnings.UnequalRanges(results),
        ];
        for (var metric = 0; metric < comparisons.Count; metric++)
        {
            warnings.AddRange(
                UndefinedScores(results, metric), EstimatedScores(results, metric), ZeroVolumes(results, metric));
        }

        if (comparisons.Count > 0 && results.Manifest.Algorithms.Count > 1)
            warnings.AddRange(TooFewRuns(comparisons[0]), UnequalFrontSizes(results), UnrankedProblems(comparisons[0]));
        return [.. warnings.OfType<string>().Select(TextFormat.OneLine)];
    }

    /// <summary>
    /// The sentence " The constraint broken most often is x.", given the constraint that each run broke most often.
    /// It is "" if no run names one.
    /// </summary>
    public static string MostBrokenSentence(IEnumerable<string?> mostBrokenByRun)
    {
        var commonest = mostBrokenByRun.OfType<string>().GroupBy(name => name).MaxBy(group => group.Count());
        return commonest is null ? "" : $" The constraint broken most often is {commonest.Key}.";
    }

    private static string? PartialRuns(StudyResults results) =>
        DescribeRuns(results, run => run.SoFar is not null) is { } runs
            ? $"These results are partial. Not finished: {runs}. "
                + "The designs found so far are shown, but are left out of scores and statistics."
            : null;

    private static string? MissingRuns(StudyResults results) =>
        DescribeRuns(results, run => run is { State: RunState.Missing, SoFar: null }) is { } runs
            ? $"Not run yet, and left out: {runs}."
            : null;

    private static string? FailedRuns(StudyResults results) =>
        DescribeRuns(results, run => run.State == RunState.Failed) is { } runs
            ? $"Failed, and left out: {runs}."
            : null;

    private static string? RunsWithEveryDesign(StudyResults results) =>
        DescribeRuns(results, run => run.EarlyEnd == EarlyEnd.TriedEveryDesign) is { } runs
            ? $"Every possible design was tried in {runs}. Such a run ends there, and its front is exact "
                + "for the designs that did not fail."
            : null;

    private static string? RunsWithNothingNew(StudyResults results) =>
        DescribeRuns(results, run => run.EarlyEnd == EarlyEnd.NothingNew) is { } runs
            ? $"The algorithm offered no new design in {runs}, so such a run ended early. "
                + "To search further, choose another algorithm or a larger population, and use --continue."
            : null;

    private static string? InfeasibleRuns(StudyResults results)
    {
        var infeasible = DescribeRuns(
            results, run => run is { State: RunState.Done, Solutions: 0, Evaluations: not 0 });
        if (infeasible is null)
            return null;
        var allRuns = results.Problems.SelectMany(problem => problem.Runs).SelectMany(runs => runs)
            .Where(run => run.Solutions == 0);
        return $"No feasible solution was found in {infeasible}. "
            + "Such a run counts as the worst in tests and ranks, and has no part in means."
            + MostBrokenSentence(allRuns.Select(run => run.MostBrokenConstraint));
    }

    private static string? FailedEvaluations(StudyResults results) =>
        CountOccurrences(results, run => run.FailedEvaluations) is { } failed
            ? $"{TextFormat.Count(failed.Count, "evaluation")} failed, in {failed.Where}. "
                + "The folder failures/ has the inputs and causes."
            : null;

    /// <summary>
    /// Warns of runs that ended well before their budget, as under a time limit. An algorithm cannot pace itself by
    /// the clock, since its runs could then not be replayed, so the user has to set a budget that fits the time.
    /// </summary>
    private static string? RunsCutShort(StudyResults results)
    {
        var examples = new List<string>();
        foreach (var problem in results.Problems.Where(problem => !problem.Info.IsMeasured))
        {
            var budget = problem.Info.Evaluations;
            for (var a = 0; a < problem.Runs.Count; a++)
            {
                foreach (var run in problem.Runs[a])
                {
                    if (run is { State: RunState.Done, EarlyEnd: null, Evaluations: { } used }
                        && used < MinShareOfBudget * budget)
                    {
                        examples.Add($"run {run.Run} of {results.Manifest.Algorithms[a].Name} on {problem.Info.Name} "
                            + $"spent {TextFormat.Whole(used)} of {TextFormat.Whole(budget)} evaluations");
                    }
                }
            }
        }

        if (examples.Count == 0)
            return null;
        return $"{TextFormat.Count(examples.Count, "run")} ended well before the budget: {examples[0]}. "
            + "Some algorithms, hybrid among them, pace themselves by 'evaluations' "
            + "and do better if it is about what there is time for.";
    }

    private static string? UndefinedScores(StudyResults results, int metric)
    {
        var name = results.Manifest.Metrics[metric].Name;
        var runs = DescribeRuns(
            results,
            run => run.Solutions > 0 && metric < run.Scores.Count && !double.IsFinite(run.Scores[metric].Value));
        return runs is null ? null : $"{name} is undefined for {runs}. Its statistics leave them out.";
    }

    private static string? EstimatedScores(StudyResults results, int metric)
    {
        var name = results.Manifest.Metrics[metric].Name;
        var runs = DescribeRuns(results, run => metric < run.Scores.Count && run.Scores[metric].IsEstimate);
        return runs is null ? null : $"{name} is an estimate, marked ~, for {runs}.";
    }

    private static string? ZeroVolumes(StudyResults results, int metric)
    {
        if (results.Manifest.Metrics[metric] is not { NeedsReferencePoint: true, HigherIsBetter: true } info)
            return null;
        var runs = DescribeRuns(results, run => metric < run.Scores.Count && run.Scores[metric].Value == 0);
        return runs is null
            ? null
            : $"{info.Name} is 0 for {runs}, as no point lies inside the reference point. "
                + "It cannot tell such runs apart; a distance such as igd can.";
    }

    private static string? TooFewRuns(MetricComparison comparison)
    {
        var tested = comparison.Rows.FindAll(row => row.Comparisons.Any(result => result is not null));
        var underpowered = tested.FindAll(row => !CanBeSignificant(comparison, row));
        if (underpowered.Count == 0)
            return null;

        var testsPerProblem = comparison.Manifest.Algorithms.Count - 1;
        var needed = 2;
        while (needed < MaxSuggestedRuns && !comparison.Tester.CanBeSignificant(needed, needed, testsPerProblem))
            needed++;
        var where = underpowered.Count < tested.Count ? $" on {ProblemNames(underpowered)}" : "";
        return $"There are too few runs for any difference to be significant{where}. "
            + $"This comparison needs at least {needed} runs of each algorithm.";
    }

    /// <summary>Whether the largest sample on a problem could differ significantly from the baseline.</summary>
    private static bool CanBeSignificant(MetricComparison comparison, ProblemComparison row)
    {
        var tested = row.Samples.Where((_, a) => row.Comparisons[a] is not null).ToList();
        var largestSample = tested.Max(sample => sample.TestValues.Length);
        var baselineSample = row.Samples[comparison.Baseline].TestValues.Length;
        return comparison.Tester.CanBeSignificant(largestSample, baselineSample, tested.Count);
    }

    private static string? UnequalFrontSizes(StudyResults results)
    {
        var examples = new List<string>();
        foreach (var problem in results.Problems)
        {
            var sizes = problem.Runs
                .Select((runs, a) => new FrontSize(results.Manifest.Algorithms[a].Name, MeanFrontSize(runs)))
                .Where(size => size.Solutions > 0)
                .OrderBy(size => size.Solutions)
                .ToList();
            if (sizes is [var small, .., var large] && large.Solutions > MaxFrontSizeRatio * small.Solutions)
            {
                examples.Add($"on {problem.Info.Name}, "
                    + $"{large.Algorithm} returns {TextFormat.Count(large.Solutions, "solution")} on average, "
                    + $"and {small.Algorithm} returns {TextFormat.Whole(small.Solutions)}");
            }
        }

        if (examples.Count == 0)
            return null;
        return $"Result sets differ much in size on {TextFormat.Count(examples.Count, "problem")}, "
            + $"and most metrics favour the larger set: {examples[0]}.";
    }

    /// <summary>The rounded mean over the runs that found any solution, or 0 if none did.</summary>
    private static long MeanFrontSize(IReadOnlyList<RunResult> runs) =>
        (long)Math.Round(runs.Where(run => run.Solutions > 0).Average(run => (int?)run.Solutions) ?? 0);

    private static string? UnrankedProblems(MetricComparison comparison) =>
        comparison.Ranking is { } ranking && ranking.Rows.Count < comparison.Rows.Count
            ? $"Mean ranks leave out {ProblemNames(comparison.Rows.Except(ranking.Rows))}, "
                + "where not every algorithm has a result."
            : null;

    private static string ProblemNames(IEnumerable<ProblemComparison> rows) =>
        TextFormat.List(rows.Select(row => row.Problem.Info.Name));

    /// <summary>Such as "3 runs, of nsga2 on zdt1 and nsga2 on zdt2", or null if no run matches.</summary>
    private static string? DescribeRuns(StudyResults results, Func<RunResult, bool> matches) =>
        CountOccurrences(results, run => matches(run) ? 1 : 0) is { } found
            ? $"{TextFormat.Count(found.Count, "run")}, of {found.Where}"
            : null;

    /// <summary>Adds up a count over all runs. Returns null if the total is 0.</summary>
    private static Occurrences? CountOccurrences(StudyResults results, Func<RunResult, long> countInRun)
    {
        var total = 0L;
        var locations = new List<string>();
        foreach (var problem in results.Problems)
        {
            for (var a = 0; a < problem.Runs.Count; a++)
            {
                var before = total;
                foreach (var run in problem.Runs[a])
                    total += countInRun(run);
                var source = problem.Info.IsMeasured ? "the experiments" : results.Manifest.Algorithms[a].Name;
                if (total > before)
                    locations.Add($"{source} on {problem.Info.Name}");
            }
        }

        return total > 0 ? new Occurrences(total, TextFormat.List(locations)) : null;
    }

    /// <summary>How often something happened, and a list of the algorithms and problems where it did.</summary>
    private sealed record Occurrences(long Count, string Where);

    /// <summary>The mean number of solutions that an algorithm returns on one problem.</summary>
    private sealed record FrontSize(string Algorithm, long Solutions);
}
