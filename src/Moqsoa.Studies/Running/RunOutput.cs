using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Running;

/// <summary>What a run found, in the user's signs and units.</summary>
/// <param name="Front">The feasible, non-dominated designs. A row has objectives, constraints and variables.</param>
/// <param name="LeastInfeasible">If the front is empty, the designs nearest to feasible, in the same columns.</param>
/// <param name="Snapshots">The fronts of all snapshots. A row has an evaluation count and then objectives.</param>
/// <param name="Evaluations">The number of evaluations made.</param>
/// <param name="FailedEvaluations">How many of them failed.</param>
/// <param name="MostBrokenConstraint">If few or no designs were feasible, the constraint most often violated.</param>
/// <param name="Seconds">How long the run took.</param>
internal sealed record RunOutput(
    PointSet Front,
    PointSet LeastInfeasible,
    PointSet Snapshots,
    long Evaluations,
    long FailedEvaluations,
    string? MostBrokenConstraint,
    double Seconds)
{
    public EarlyEnd? EarlyEnd { get; init; }

    public RunDiagnostics? Diagnostics { get; init; }

    /// <summary>The earlier stages that a costly run went on from, if any.</summary>
    public IReadOnlyList<StageRecord>? Stages { get; init; }
}
