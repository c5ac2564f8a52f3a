using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Running;

/// <summary>
/// Fills the rows of a run's <see cref="EvaluationTable"/>: from the journal where that has the answer, and otherwise
/// from the workers. Only the run's own thread calls it.
/// </summary>
internal sealed class CostlyEvaluator(
    RunSettings settings, RunHistory history, IDispatcher dispatcher, Func<TimeSpan> elapsed, Func<bool> isOutOfTime)
{
    private readonly ProblemShape shape = settings.Encoding.Shape;
    private readonly Journal? journal = dispatcher.Journal;
    private readonly Queue<PendingEvaluation> unstarted = new();
    private readonly HashSet<int> pendingRows = [];

    /// <summary>Failures are logged by number, so that the log is the same for any number of workers.</summary>
    private readonly Queue<PendingEvaluation> unlogged = new();
    private long lastStarted = history.Evaluations;
    private long completed = history.Evaluations;
    private bool hasPaid;
    private bool hasSucceeded;
    private string? firstFailure;

    public bool HasPending => pendingRows.Count > 0;

    public int Workers => dispatcher.Workers;

    public bool HasIdleWorker => unstarted.Count == 0 && dispatcher.HasIdleWorker;

    /// <summary>The number of the first evaluation that the time limit kept from starting.</summary>
    public long? FirstSkipped { get; private set; }

    /// <summary>How long earlier attempts took to reach the evaluations replayed so far.</summary>
    public TimeSpan ReplayedTime { get; private set; } = history.Elapsed;

    /// <summary>Whether the journal holds evaluations that the run has not reached yet.</summary>
    public bool IsReplaying => lastStarted < journal?.LastNumber;

    private bool MayStartMore =>
        hasSucceeded || FirstSkipped is not null || lastStarted - history.Evaluations < settings.FailuresToGiveUp;

    public bool IsPending(int row) => pendingRows.Contains(row);

    public bool HasSucceeded(int? row) => row is not null && history.Table.HasValues(row.Value);

    /// <summary>Adds a design for <see cref="StartEvaluations"/> to start, and returns its row.</summary>
    public int Add(ReadOnlySpan<double> design, long number)
    {
        var evaluation = new PendingEvaluation(number, history.Table.Add(design, number), [.. design]);
        unstarted.Enqueue(evaluation);
        unlogged.Enqueue(evaluation);
        pendingRows.Add(evaluation.Row);
        return evaluation.Row;
    }

    /// <summary>
    /// Until one evaluation has succeeded, no more are started than the run would give up after. A broken simulator is
    /// then noticed without being started for a whole population.
    /// </summary>
    public void StartEvaluations()
    {
        while (unstarted.Count > 0 && MayStartMore)
        {
            var evaluation = unstarted.Dequeue();
            lastStarted = evaluation.Number;
            evaluation.Result = Replay(evaluation);
            if (evaluation.Result is not null)
            {
                Complete(evaluation);
                continue;
            }

            // The time limit must not leave a stage without a result, or a gap in the journal.
            var ignoresTimeLimit = evaluation.Number == history.Evaluations + 1 || IsReplaying;
            dispatcher.Start(evaluation, elapsed, ignoresTimeLimit ? () => false : isOutOfTime);
        }
    }

    public void WaitForOne()
    {
        Complete(dispatcher.WaitForOne());
        hasPaid = true;
        StartEvaluations();
    }

    public void ConfirmAnswers() => dispatcher.ConfirmAnswers();

    public void Close() => dispatcher.Close();

    public void ThrowIfNoneSucceeded()
    {
        if (!hasSucceeded && firstFailure is not null)
            throw new AllEvaluationsFailedException(completed - history.Evaluations, firstFailure);
        if (!hasSucceeded)
        {
            throw new RunFailedException(
                $"its budget is spent, and none of its {completed} evaluations can be used under the study as it is "
                + "now. Raise 'evaluations'.");
        }
    }

    private JournalEntry? Replay(PendingEvaluation wanted)
    {
        var stored = journal?.Take(wanted.Number);
        var valueCount = shape.Objectives.Count + shape.Constraints.Count;
        if (stored?.Design.Length != wanted.Design.Length || (stored.Outputs?.Length ?? valueCount) != valueCount)
            return null;

        var j = wanted.Design.AsSpan().CommonPrefixLength(stored.Design);
        if (j < wanted.Design.Length)
        {
            var variable = shape.Variables[j];
            var difference = $"had {variable.Name} = {ChoiceText.Quoted(variable.Choices, stored.Design[j])}, "
                + $"but now has {ChoiceText.Quoted(variable.Choices, wanted.Design[j])}";
            throw new ReplayMismatchException(
                $"the replay no longer matches its journal: evaluation {wanted.Number} {difference}. Either the "
                + "algorithm uses chance, time or state other than the run's own, or the journal was edited. "
                + $"The journal is kept at {journal!.Path}; move it away to start this run over.",
                followsNewAnswer: hasPaid);
        }

        ReplayedTime = TimeSpan.FromSeconds(Math.Max(ReplayedTime.TotalSeconds, stored.Seconds));
        return stored;
    }

    private void Complete(PendingEvaluation evaluation)
    {
        pendingRows.Remove(evaluation.Row);
        if (evaluation.Result is { } result)
        {
            result.Outputs?.CopyTo(history.Table.Values(evaluation.Row));
            hasSucceeded |= history.Table.HasValues(evaluation.Row);
            history.Tracker.Add(result.Design, result.Outputs);
            completed++;
        }
        else
        {
            FirstSkipped = Math.Min(FirstSkipped ?? long.MaxValue, evaluation.Number);
        }

        while (unlogged.TryPeek(out var next) && !IsPending(next.Row))
        {
            if (unlogged.Dequeue().Result is { } entry && !history.Table.HasValues(next.Row))
            {
                var description = history.Failures.Add(entry, history.Table.Values(next.Row));
                firstFailure ??= description;
            }
        }

        if (completed - history.Evaluations >= settings.FailuresToGiveUp)
            ThrowIfNoneSucceeded();
    }
}
