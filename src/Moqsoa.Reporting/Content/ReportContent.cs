using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Picking;
using Moqsoa.Analysis.Sensitivity;
using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Tables;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Content;

/// <summary>All that a report says about a study, before it is given a format.</summary>
internal sealed class ReportContent
{
    // If a study has more snapshots than this, only those with published means get tables.
    private const int MaxSnapshotTables = 5;

    public ReportContent(StudyResults results)
    {
        Results = results;
        IsLive = results.Folder.HasCostlyRuns && Heartbeat.Read(results.Folder).Count > 0;
        Comparisons = [.. Manifest.Metrics.Select((_, metric) => new MetricComparison(results, metric))];
        Warnings = StudyWarnings.Of(results, Comparisons);

        var ownProblems = results.Problems.Where(problem => !problem.Info.IsBenchmark);
        TradeOffs = [.. ownProblems.Select(problem => new TradeOff(results, problem))];
        Designs = [.. TradeOffs.Select(DesignTables.Of).OfType<ReportTable>()];
        var sensitivities = results.Problems.Select(problem => ProblemSensitivity.Of(results, problem, IsLive));
        Sensitivities = [.. sensitivities.OfType<ProblemSensitivity>()];
        Scores = Comparisons.ConvertAll(ScoreTable.Full);
        Effects = [.. Comparisons.Select(EffectsTable.Of).OfType<ReportTable>()];
        if (Manifest.Published.Count > 0)
            Published.AddRange(Comparisons.Select(PublishedTables.Of).OfType<PublishedTables>());

        var hasFewSnapshots = Manifest.Problems.Any(problem => problem.Snapshots.Count is > 0 and <= MaxSnapshotTables);
        if (hasFewSnapshots || Manifest.Published.Count > 0)
            AddSnapshotTables();
    }

    public StudyResults Results { get; }

    public Manifest Manifest => Results.Manifest;

    /// <summary>Whether a process is at work on a study with costly runs, and will write the report again.</summary>
    public bool IsLive { get; }

    /// <summary>One per metric, for the end of the runs.</summary>
    public List<MetricComparison> Comparisons { get; }

    public List<string> Warnings { get; }

    /// <summary>One for each of the user's own problems.</summary>
    public List<TradeOff> TradeOffs { get; }

    /// <summary>
    /// Whether the report opens with designs rather than with the comparison of algorithms. It does if the first
    /// problem is the user's own.
    /// </summary>
    public bool LeadsWithDesigns => TradeOffs.Count > 0 && !Manifest.Problems[0].IsBenchmark;

    public List<ReportTable> Designs { get; }

    /// <summary>One for each costly problem.</summary>
    public List<ProblemSensitivity> Sensitivities { get; }

    public List<ReportTable> Scores { get; }

    public List<ReportTable> Snapshots { get; } = [];

    public List<PublishedTables> Published { get; } = [];

    public List<ReportTable> Effects { get; }

    /// <summary>Every table that is written to files.</summary>
    public IEnumerable<ReportTable> Tables =>
    [
        .. Designs,
        .. Scores,
        .. Snapshots,
        .. Published.SelectMany(tables => new[] { tables.RatioTable, tables.MeansTable }),
        .. Effects,
    ];

    /// <summary>Such as "7 algorithms on 24 problems, 5,040 finished runs".</summary>
    public string StudySize
    {
        get
        {
            var algorithms = Manifest.Algorithms is [var onlyAlgorithm]
                ? onlyAlgorithm.Name
                : TextFormat.Count(Manifest.Algorithms.Count, "algorithm");
            var problems = Manifest.Problems is [var onlyProblem]
                ? onlyProblem.Name
                : TextFormat.Count(Manifest.Problems.Count, "problem");
            if (Manifest.Problems.All(problem => problem.IsMeasured))
                return $"experiments on {problems}";
            var allRuns = Results.Problems.SelectMany(problem => problem.Runs).SelectMany(runs => runs);
            var finished = allRuns.Count(run => run.State == RunState.Done);
            return $"{algorithms} on {problems}, {TextFormat.Count(finished, "finished run")}";
        }
    }

    /// <summary>
    /// The indexes of the best algorithms on a problem by the first metric, in the study's order. Without a metric,
    /// they are the study's first algorithms. If <paramref name="isEligible"/> is given, only those that pass it count.
    /// </summary>
    public int[] BestAlgorithms(int problem, int maxCount, Func<AlgorithmInfo, bool>? isEligible = null)
    {
        var order = Comparisons.Count > 0
            ? Comparisons[0].Rows[problem].Order
            : Ranks.Order(Manifest.Algorithms.Count, (_, _) => 0);
        return [.. order.Where(a => isEligible?.Invoke(Manifest.Algorithms[a]) ?? true).Take(maxCount).Order()];
    }

    private void AddSnapshotTables()
    {
        var snapshots = Manifest.Problems.SelectMany(problem => problem.Snapshots).Distinct().Order().ToList();
        for (var metric = 0; metric < Comparisons.Count; metric++)
        {
            foreach (var evaluations in snapshots)
            {
                if (snapshots.Count > MaxSnapshotTables && !HasPublishedMean(metric, evaluations))
                    continue;
                var comparison = new MetricComparison(Results, metric, evaluations);
                var repeatsFinalScores = comparison.Rows.TrueForAll(row => row.Problem.Info.Evaluations == evaluations);
                if (repeatsFinalScores)
                    continue;
                Snapshots.Add(ScoreTable.Full(comparison));
                if (PublishedTables.Of(comparison) is { } tables)
                    Published.Add(tables);
            }
        }
    }

    private bool HasPublishedMean(int metric, long evaluations) =>
        Manifest.Published.Any(mean => mean.Metric == Manifest.Metrics[metric].Name && mean.Evaluations == evaluations);
}
