using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Comparing;

/// <summary>
/// Warns where the best algorithm on a problem may not have solved it. Each kind of doubt is one warning, which gives
/// the figures of the first problem and names the others.
/// </summary>
internal static class DoubtWarnings
{
    // Runs disagree if they differ by this share of the front's range, or of the value of a single objective.
    private const double MinFrontDisagreement = 0.05;
    private const double MinValueDisagreement = 0.01;

    public static IEnumerable<string?> Of(StudyResults results)
    {
        List<BestAlgorithm> cases =
        [
            .. from problem in results.Problems
               where problem.Agreement is not null && !problem.Info.IsMeasured
               let best = problem.Agreement!.Algorithm
               select new BestAlgorithm(problem, results.Manifest.Algorithms[best].Name, problem.Runs[best]),
        ];
        var hasRanges = cases.Exists(item => Disagreement(item) is not null && item.HasRanges);
        yield return Warning(
            cases,
            Disagreement,
            "Even the best run may have missed the optimum. Raise 'evaluations' until the runs agree"
            + (hasRanges ? "; narrower bounds help too, or 'scale: log' on a variable that spans decades." : "."));
        yield return Warning(cases, StillImproving, RunDiagnostics.StillImprovingCure);
        yield return Warning(cases, HardlyFeasible, RunDiagnostics.HardlyFeasibleCure);
    }

    private static string? Warning(List<BestAlgorithm> cases, Func<BestAlgorithm, string?> describe, string advice)
    {
        var doubtful = cases.FindAll(item => describe(item) is not null);
        if (doubtful.Count == 0)
            return null;
        var others = TextFormat.List(doubtful.Skip(1).Select(item => item.Problem.Info.Name));
        return describe(doubtful[0]) + (doubtful.Count > 1 ? $" The same holds on {others}. " : " ") + advice;
    }

    private static string? Disagreement(BestAlgorithm item)
    {
        var (_, best, worst) = item.Problem.Agreement!;
        var gap = worst.Shortfall - best.Shortfall;
        if (item.Problem.Info.Objectives is not [var objective])
        {
            return gap < MinFrontDisagreement || !double.IsFinite(gap)
                ? null
                : $"The runs of {item.Name} disagree: run {worst.Run} stays behind run {best.Run} "
                    + $"by {Percent(gap)} of the front's range.";
        }

        var size = Math.Max(Math.Abs(best.Shortfall), Math.Abs(worst.Shortfall));
        if (gap <= Math.Max(MinValueDisagreement * size, item.Median(diagnostics => diagnostics.Resolution) ?? 0))
            return null;
        string Value(RunShortfall run) => TextFormat.Rounded(objective.Maximize ? -run.Shortfall : run.Shortfall);
        return $"The runs of {item.Name} disagree: {objective.Name} is {Value(best)} in run {best.Run}, "
            + $"but {Value(worst)} in run {worst.Run}.";
    }

    private static string? StillImproving(BestAlgorithm item) =>
        item.Median(diagnostics => diagnostics.LateGain) is { } gain && RunDiagnostics.IsStillImproving(gain)
            ? $"The result of {item.Name} was still improving at the end, "
                + $"by {Percent(gain)} in the last fifth of the evaluations."
            : null;

    private static string? HardlyFeasible(BestAlgorithm item) =>
        item.Median(diagnostics => diagnostics.FeasibleShare) is { } share && RunDiagnostics.IsHardlyFeasible(share)
            ? $"Only {Percent(share)} of the designs of {item.Name} were feasible."
                + StudyWarnings.MostBrokenSentence(item.Runs.Select(run => run.MostBrokenConstraint))
            : null;

    private static string Percent(double share) => TextFormat.Rounded(100 * share, 2) + "%";

    /// <summary>A problem, and the runs of the best algorithm on it.</summary>
    private sealed record BestAlgorithm(ProblemResults Problem, string Algorithm, IReadOnlyList<RunResult> Runs)
    {
        public string Name => $"{Algorithm} on {Problem.Info.Name}";

        /// <summary>Whether any variable has bounds and a scale that the user could change.</summary>
        public bool HasRanges => Problem.Info.Variables.Any(
            variable => variable is { Choices: null, IsBoolean: false, List: null or { Kind: ListKind.Independent } });

        /// <summary>Null if no run has recorded any diagnostics.</summary>
        public double? Median(Func<RunDiagnostics, double> value)
        {
            var values = Runs.Select(run => run.Diagnostics).OfType<RunDiagnostics>().Select(value).Order().ToList();
            return values.Count == 0 ? null : values[values.Count / 2];
        }
    }
}
