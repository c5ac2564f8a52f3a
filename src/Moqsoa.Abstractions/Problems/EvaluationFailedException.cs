namespace Moqsoa;

/// <summary>
/// Marks one evaluation as failed. It is counted and logged, ranks below every real one, and the run goes on. Any other
/// exception from a problem ends its run.
/// </summary>
/// <param name="message">The cause, in one line.</param>
/// <param name="details">More for the log, such as a simulator's last error lines.</param>
public sealed class EvaluationFailedException(string message, string details = "") : Exception(message)
{
    /// <summary>More for the log, such as a simulator's last error lines.</summary>
    public string Details { get; } = details;
}
