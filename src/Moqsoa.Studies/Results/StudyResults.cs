namespace Moqsoa.Studies.Results;

/// <summary>A scored results folder. Problems, algorithms and metrics are in the order of the manifest.</summary>
internal sealed record StudyResults(ResultsFolder Folder, Manifest Manifest, IReadOnlyList<ProblemResults> Problems)
{
    public IEnumerable<RunFailure> Failures => Problems.SelectMany(problem => problem.Runs.SelectMany((runs, algorithm) => runs
        .Where(run => run.State == RunState.Failed)
        .Select(run => new RunFailure(problem.Info.Name, Manifest.Algorithms[algorithm].Name, run.Run, run.Error!))));
}

/// <summary>
/// The runs on one problem: <c>Runs[algorithm][run - 1]</c>. <c>Best</c> and <c>Worst</c> are the corners of the reference
/// front in the user's signs, by which objectives were scaled; they are empty if there is no such front.
/// </summary>
internal sealed record ProblemResults(ProblemInfo Info, IReadOnlyList<double> Best, IReadOnlyList<double> Worst, IReadOnlyList<IReadOnlyList<RunResult>> Runs);

internal enum RunState
{
    /// <summary>Not run yet.</summary>
    Missing,

    /// <summary>It ended with an error.</summary>
    Failed,

    /// <summary>It ended properly, though perhaps with no feasible solution.</summary>
    Done,
}

/// <summary>One run and its scores.</summary>
internal sealed record RunResult(int Run, RunState State)
{
    public long? Seed { get; init; }

    public long? Evaluations { get; init; }

    public double? Seconds { get; init; }

    /// <summary>The size of the front; 0 in a finished run means that nothing feasible was found.</summary>
    public int Solutions { get; init; }

    public long FailedEvaluations { get; init; }

    /// <summary>Why a failed run failed.</summary>
    public string? Error { get; init; }

    /// <summary>Where nothing feasible was found, the constraint that the run broke most often.</summary>
    public string? MostBrokenConstraint { get; init; }

    /// <summary>One per metric; NaN where undefined, as for a run that is not done or has no feasible solution.</summary>
    public IReadOnlyList<Score> Scores { get; init; } = [];

    /// <summary><c>SnapshotScores[metric][snapshot]</c>, for the snapshots of the problem; NaN where undefined.</summary>
    public IReadOnlyList<IReadOnlyList<double>> SnapshotScores { get; init; } = [];
}
