using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>One run and its scores.</summary>
internal sealed record RunResult(int Run, RunState State)
{
    public long? Seed { get; init; }

    public long? Evaluations { get; init; }

    public double? Seconds { get; init; }

    /// <summary>
    /// The size of the front. 0 in a finished run means that it found nothing feasible, or only penalties.
    /// </summary>
    public int Solutions { get; init; }

    public EarlyEnd? EarlyEnd { get; init; }

    public RunDiagnostics? Diagnostics { get; init; }

    /// <summary>What a costly run has found, if it has started and is not done.</summary>
    public FrontHistory? SoFar { get; init; }

    /// <summary>Whether the problem returns penalties, so that a snapshot may hold nothing else.</summary>
    public bool MayHavePenalties { get; init; }

    public long FailedEvaluations { get; init; }

    /// <summary>Why a failed run failed.</summary>
    public string? Error { get; init; }

    /// <summary>Where little or nothing was feasible, the constraint that the run violated most often.</summary>
    public string? MostBrokenConstraint { get; init; }

    /// <summary>
    /// One per metric; NaN where undefined, as for a run that is not done or has no feasible solution.
    /// </summary>
    public IReadOnlyList<Score> Scores { get; init; } = [];

    /// <summary>
    /// <c>SnapshotScores[metric][snapshot]</c>, for the snapshots of the problem; NaN where undefined.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<double>> SnapshotScores { get; init; } = [];
}
