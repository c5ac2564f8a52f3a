using System.Text.Json.Serialization;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// The file that makes a run count as ended. It is written last and holds the digests of the run's other files, so a
/// run with a damaged or missing file is simply run again. <c>Problem</c> and <c>Algorithm</c> are fingerprint ids.
/// </summary>
internal sealed record RunRecord(string Problem, string Algorithm)
{
    public long? Seed { get; init; }

    public long? Evaluations { get; init; }

    public double? Seconds { get; init; }

    public long FailedEvaluations { get; init; }

    /// <summary>Where little or nothing was feasible, the constraint that the run violated most often.</summary>
    public string? MostBrokenConstraint { get; init; }

    public string? FrontDigest { get; init; }

    public string? InfeasibleDigest { get; init; }

    /// <summary>The evaluation counts at which snapshots were taken.</summary>
    public IReadOnlyList<long>? Snapshots { get; init; }

    public string? SnapshotsDigest { get; init; }

    public EarlyEnd? EarlyEnd { get; init; }

    public RunDiagnostics? Diagnostics { get; init; }

    /// <summary>For a costly run that went on from earlier stages, those stages.</summary>
    public IReadOnlyList<StageRecord>? Stages { get; init; }

    /// <summary>Whether it is a copy of a measured problem's sheet, which may be replaced without loss.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsMeasured { get; init; }

    /// <summary>Why the run failed. It then has no front, and is tried again next time.</summary>
    public string? Error { get; init; }

    /// <summary>The stack trace of a plugin that threw, for its author.</summary>
    public string? Trace { get; init; }

    public bool HasFingerprints(string problemId, string algorithmId) =>
        Problem == problemId && Algorithm == algorithmId;

    public bool HasSnapshots(IReadOnlyList<long> snapshots) =>
        snapshots.Count == 0 || !snapshots.Except(Snapshots ?? []).Any();
}
