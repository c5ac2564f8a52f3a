using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Running;

/// <summary>A costly run whose algorithm may have several populations under evaluation at once.</summary>
internal sealed class AsynchronousRun(RunSettings settings, RunHistory history, IDispatcher dispatcher, long seed)
    : CostlyRun(settings, history, dispatcher, seed), IAsynchronousRun
{
    private readonly List<Submission> submissions = [];
    private readonly bool needsDesignAtOnce = dispatcher.NeedsDesignAtOnce;

    /// <summary>
    /// A population that is ready comes first, so that the next design is made from the latest results.
    /// </summary>
    public bool HasIdleWorker =>
        Evaluator.HasIdleWorker && !IsStalled && submissions.Count <= 2 * Evaluator.Workers
        && !submissions.Exists(IsEvaluated);

    public bool MayDeferSlowMembers { get; set; }

    public void Submit(Population members)
    {
        if (submissions.Exists(submission => ReferenceEquals(submission.Members, members)))
            throw new RunFailedException("it submitted a population that is still being evaluated.");
        var (starts, count) = BeginBatch(members);
        submissions.Add(new Submission(members, starts, Request(members, count)));
    }

    public Population? WaitForAny()
    {
        if (submissions.Count == 0)
            return null;

        int index;
        while ((index = submissions.FindIndex(IsEvaluated)) < 0)
            WaitForOne();
        var (members, starts, rows) = submissions[index];
        submissions.RemoveAt(index);
        CopyValues(rows, members);
        EndIfNothingIsNew();
        EndBatch(members, starts);

        // An algorithm that only repeats itself may find something new once it has another result.
        if (IsStalled && Evaluator.HasPending)
            WaitForOne();
        return members;
    }

    protected override void Evaluate(Population members, int count)
    {
        if (!MayDeferSlowMembers)
        {
            base.Evaluate(members, count);
            return;
        }

        var rows = Request(members, count);
        while (rows.Any(IsPending))
        {
            var hasIdleWorker = Evaluator.HasIdleWorker;
            if (hasIdleWorker && 2 * rows.Count(Evaluator.HasSucceeded) >= count)
                break;
            if (hasIdleWorker && needsDesignAtOnce && Evaluations < EvaluationLimit && !IsStalled)
                SubmitRandomMember();
            else
                WaitForOne();
        }

        var slow = Enumerable.Range(0, count).Where(member => IsPending(rows[member])).ToList();
        var evaluated = Enumerable.Range(0, count).Where(member => Evaluator.HasSucceeded(rows[member])).ToList();
        foreach (var member in slow)
        {
            // It may be a start design, so it is kept for the result as one would be.
            var deferred = new Population(Space);
            deferred.Add(members, member);
            submissions.Add(new Submission(deferred, Starts: 1, [rows[member]]));
        }

        CopyValues(rows, members);
        foreach (var (index, member) in slow.Index())
            members.Set(member, members, evaluated[index]);
        EndIfNothingIsNew();
    }

    /// <summary>Adds to a batch that cannot be answered yet. The algorithm gets it as it would a slow member.</summary>
    private void SubmitRandomMember()
    {
        var extra = new Population(Space, 1);
        Space.Sample(extra.Variables(0), Random);
        var before = Evaluations;
        var rows = Request(extra, 1);
        if (Evaluations > before)
            submissions.Add(new Submission(extra, Starts: 1, rows));
    }

    private bool IsPending(int? row) => row is not null && Evaluator.IsPending(row.Value);

    private bool IsEvaluated(Submission submission) => !submission.Rows.Any(IsPending);

    private sealed record Submission(Population Members, int Starts, int?[] Rows);
}
