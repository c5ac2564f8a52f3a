using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Running;

/// <summary>
/// Holds a run's designs until a program asks for them, and its answers until the run takes them. The run is a
/// <see cref="Coroutine"/>, and calls <paramref name="pause"/> wherever it needs the program's next move.
/// </summary>
internal sealed class AskTellDispatcher(Action pause, CancellationToken stopping) : IDispatcher
{
    private readonly Queue<(PendingEvaluation Evaluation, Func<bool> IsOutOfTime)> unasked = new();
    private readonly Queue<PendingEvaluation> ended = new();
    private bool isTimeUp;

    /// <summary>How many designs the program is asking for now.</summary>
    public int Wanted { get; set; }

    public bool HasEnded => ended.Count > 0;

    public Journal? Journal => null;

    public CancellationToken Stopping => stopping;

    /// <summary>A program may have any number of trials under way.</summary>
    public int Workers => int.MaxValue / 2;

    /// <summary>
    /// Blocks until the program asks or tells. If it gave false sooner, the algorithm would wait for an answer, and
    /// could not be asked for a design meanwhile.
    /// </summary>
    public bool HasIdleWorker
    {
        get
        {
            while (!HasEnded && unasked.Count >= Wanted)
                pause();
            return !HasEnded;
        }
    }

    public bool NeedsDesignAtOnce => true;

    public void Start(PendingEvaluation evaluation, Func<TimeSpan> elapsed, Func<bool> isOutOfTime) =>
        unasked.Enqueue((evaluation, isOutOfTime));

    public PendingEvaluation WaitForOne()
    {
        while (!HasEnded)
            pause();
        return ended.Dequeue();
    }

    /// <summary>The next design for the program, or null. Past the time limit, designs end without a result.</summary>
    public PendingEvaluation? Take()
    {
        while (unasked.TryDequeue(out var next))
        {
            isTimeUp = isTimeUp || next.IsOutOfTime();
            if (!isTimeUp)
                return next.Evaluation;
            End(next.Evaluation);
        }

        return null;
    }

    public void End(PendingEvaluation evaluation) => ended.Enqueue(evaluation);

    public void ConfirmAnswers()
    {
    }

    public void Close()
    {
    }
}
