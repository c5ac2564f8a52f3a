using Moqsoa.Hosting;
using Moqsoa.Hosting.Binding;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Studies.Scoring;
using Moqsoa.Toolkit;

namespace Moqsoa.Tuning.Racing;

/// <summary>
/// Runs candidate configurations in the same way as a study's algorithms, and stores the runs in a results folder.
/// Problems and algorithms are named there by their fingerprints, so a repeated tuning finds all its runs again, and
/// a changed one finds just those that still apply.
/// </summary>
internal sealed class CandidateEvaluator(
    Study study,
    MetricEntry metricEntry,
    ResultsFolder folder,
    IServiceProvider services,
    RunnerOptions options,
    Action<int> onBatchStarting,
    CancellationToken stopping) : ICandidateEvaluator
{
    /// <summary>
    /// A run's seed derives from its number. No study has numbers this high, so no test shares a seed with a race.
    /// </summary>
    private const int FirstRunNumber = Limits.TotalRuns + 1;

    private readonly List<ProblemEntry> problems = [.. study.Problems.Select(ForRacing)];
    private readonly Dictionary<(Candidate, Block), double> costs = [];
    private readonly Dictionary<int, MetricScaling> scalingByProblem = [];
    private readonly List<RunFailure> failures = [];
    private int runsRequested;

    /// <summary>The runs that failed, with the study's problem names and candidate numbers, not fingerprints.</summary>
    public IReadOnlyList<RunFailure> Failures => failures;

    /// <summary>How many of the requested runs were already in the folder.</summary>
    public int RunsReused { get; private set; }

    /// <summary>Whether the metric gave any run a score.</summary>
    public bool HasScores { get; private set; }

    public static string FolderName(Candidate candidate) => candidate.Algorithm.Fingerprint.Id;

    public void Run(IReadOnlyList<(Candidate Candidate, Block Block)> runs)
    {
        List<(Candidate Candidate, Block Block)> missing = [];
        foreach (var (candidate, block) in runs)
        {
            if (folder.ReadRun(PlanRun(candidate, block).Key)?.Front is null)
                missing.Add((candidate, block));
        }

        var reused = runs.Count - missing.Count;
        RunsReused += reused;
        onBatchStarting(runsRequested + reused);
        runsRequested += runs.Count;

        var plannedRuns = missing.ConvertAll(run => PlanRun(run.Candidate, run.Block));
        new StudyRunner(services).Execute(study, folder, plannedRuns, options, stopping);
        foreach (var (candidate, block) in missing)
        {
            if (folder.ReadRun(PlanRun(candidate, block).Key)?.Record.Error is { } error)
            {
                var problemName = study.Problems[block.Problem].Name;
                failures.Add(new RunFailure(problemName, $"candidate {candidate.Number}", block.Seed + 1, error));
            }
        }
    }

    public IEnumerable<double> Costs(IReadOnlyList<Candidate> candidates, Block block)
    {
        // Without a known front, the candidates are measured against the best points of them all. That reference
        // depends on who is in the race, so costs from earlier races cannot be used again.
        var hasKnownFront = problems[block.Problem].Reference is not null;
        var unscored = candidates
            .Where(candidate => !hasKnownFront || !costs.ContainsKey((candidate, block)))
            .ToList();
        var fronts = unscored.ConvertAll(candidate => ReadFront(PlanRun(candidate, block)));
        var scaling = ScalingFor(block.Problem, fronts);

        var measured = new double[fronts.Count];
        var workers = Math.Min(options.Workers, Environment.ProcessorCount);
        Threads.ForEach([.. Enumerable.Range(0, fronts.Count)], workers, i => measured[i] = Cost(scaling, fronts[i]));
        foreach (var (candidate, cost) in unscored.Zip(measured))
            costs[(candidate, block)] = cost;
        HasScores |= measured.Any(double.IsFinite);
        return [.. candidates.Select(candidate => costs[(candidate, block)])];
    }

    /// <summary>The problem as it is stored for the races, which score only the final front of a run.</summary>
    private static ProblemEntry ForRacing(ProblemEntry problem) => problem with
    {
        Name = $"{problem.Name}-{problem.Fingerprint.Id[..12]}",
        RunSettings = problem.RunSettings with { Snapshots = [] },
    };

    private static PointSet Minimized(ProblemEntry problem, PointSet points) =>
        ObjectiveSigns.Flip(points, objective => problem.Shape.Objectives[objective].Maximize);

    private PlannedRun PlanRun(Candidate candidate, Block block) => new(
        problems[block.Problem],
        candidate.Algorithm with { Name = FolderName(candidate) },
        FirstRunNumber + block.Seed);

    /// <summary>The stored front with all objectives minimised. It is empty if the run failed.</summary>
    private PointSet ReadFront(PlannedRun run)
    {
        var objectives = run.Problem.Shape.Objectives.Count;
        return folder.ReadRun(run.Key)?.Front is { } front
            ? Minimized(run.Problem, Csv.ReadNumbers(front, objectives))
            : new PointSet(objectives, []);
    }

    private MetricScaling ScalingFor(int problemIndex, List<PointSet> fronts)
    {
        var problem = problems[problemIndex];
        var range = problem.PublishedRange is { } published ? Minimized(problem, published.ToPoints()) : null;
        if (problem.Reference is null)
        {
            var objectives = problem.Shape.Objectives.Count;
            var penalties = problem.IsBenchmark ? Penalties.None : PenaltyDetector.Find(objectives, fronts);
            var pooled = PooledFront.Of(objectives, fronts, penalties);
            return new MetricScaling(pooled, scalesEverything: true, range) { Penalties = penalties };
        }

        if (!scalingByProblem.TryGetValue(problemIndex, out var scaling))
        {
            scaling = new MetricScaling(Minimized(problem, problem.Reference), scalesEverything: false, range);
            scalingByProblem[problemIndex] = scaling;
        }

        return scaling;
    }

    private double Cost(MetricScaling scaling, PointSet front)
    {
        stopping.ThrowIfCancellationRequested();
        using var factory = new ComponentFactory(services, study.Folder, stopping);
        var metric = factory.Build<IMetric>(metricEntry.Component);
        try
        {
            var score = scaling.Measure(metric, front).Value;
            if (!double.IsFinite(score))
                return double.PositiveInfinity;
            return metric.HigherIsBetter ? -score : score;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new InputException($"the metric {ComponentErrors.Describe(error, metricEntry.Component, null)}");
        }
    }
}
