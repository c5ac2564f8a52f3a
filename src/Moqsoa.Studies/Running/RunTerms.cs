namespace Moqsoa.Studies.Running;

/// <summary>What every run on one problem is given and held to.</summary>
internal sealed record RunTerms(Coding Coding, long Budget)
{
    /// <summary>Ascending evaluation counts, none beyond the budget.</summary>
    public IReadOnlyList<long> Snapshots { get; init; } = [];

    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Where a run that the clock once ended must end when it is repeated.</summary>
    public long? StopAt { get; init; }

    /// <summary>Points of the search space to evaluate first.</summary>
    public PointSet? Start { get; init; }

    public int? GiveUpAfter { get; init; }

    /// <summary>Whether copies of one design all stay in the front, as the literature's metrics expect on benchmarks.</summary>
    public bool KeepsCopies { get; init; }
}

/// <summary>
/// What a run found. <c>Front</c> and <c>LeastInfeasible</c> have the problem's columns; <c>Snapshots</c> has an evaluation count and
/// then the objectives. All are in the user's signs.
/// </summary>
internal sealed record RunOutput(PointSet Front, PointSet LeastInfeasible, PointSet Snapshots, long Evaluations, long FailedEvaluations, string? MostBrokenConstraint, double Seconds);

/// <summary>Ends one run, with a message that is fit to show.</summary>
internal class RunFailedException(string message) : InvalidOperationException(message);

/// <summary>No evaluation has worked, so other runs on the problem need not try.</summary>
internal sealed class HopelessProblemException(string message) : RunFailedException(message);

/// <summary>The results folder cannot be written. This ends the study, and is no fault of a run.</summary>
internal sealed class StorageException(Exception cause) : IOException(cause.Message, cause)
{
    public static T Guard<T>(Func<T> access)
    {
        try
        {
            return access();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is how .NET reports a file past the process's size limit.
            throw new StorageException(error);
        }
    }

    public static void Guard(Action access) => Guard(() =>
    {
        access();
        return true;
    });
}
