using System.Diagnostics;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Running;

/// <summary>
/// One run of an algorithm on a problem: the host's side of <see cref="IRun"/>. It enforces the budget and the time
/// limit, takes the snapshots, and extracts the final front. A derived class has the members evaluated.
/// </summary>
internal abstract class RunBase : IRun
{
    /// <summary>After this many calls in a row that evaluate nothing, an algorithm is taken to be stuck.</summary>
    private const int MaxIdleCalls = 100_000;

    private const long NoMoreSnapshots = long.MaxValue;

    private readonly CancellationToken stopping;
    private readonly List<double> snapshotRows = [];
    private readonly long startTimestamp = Stopwatch.GetTimestamp();
    private readonly DiagnosticsTracker diagnosticsTracker;
    private int snapshotsTaken;
    private TimeSpan timeInSnapshots;
    private int idleCalls;
    private EvaluationHistory? history;

    /// <summary>The population or archive that the algorithm last passed to <c>Continue</c>.</summary>
    private object? latestResult;

    protected RunBase(
        RunSettings settings, GivenSolutions given, FailureLog failures, long seed, CancellationToken stopping)
    {
        Settings = settings;
        diagnosticsTracker = new DiagnosticsTracker(settings);
        Given = given;
        Failures = failures;
        this.stopping = stopping;
        Space = settings.Encoding.Space;
        Random = new RandomSource((ulong)seed);
        Budget = settings.Budget;
        EvaluationLimit = settings.StopAt ?? Budget;
        NextSnapshotAt = SnapshotAt(0);
    }

    public SearchSpace Space { get; }

    public RandomSource Random { get; }

    public long Budget { get; }

    public long Evaluations { get; protected set; }

    public double Progress => (double)Evaluations / Budget;

    public bool IsCostly => Settings.Encoding.Shape.IsCostly;

    public IEvaluationHistory History => history ??= CreateHistory();

    protected RunSettings Settings { get; }

    protected GivenSolutions Given { get; }

    protected FailureLog Failures { get; }

    /// <summary>The evaluation count at which the run ends. To end it early, this drops to the count so far.</summary>
    protected long EvaluationLimit { get; set; }

    protected long NextSnapshotAt { get; private set; }

    /// <summary>Whether the algorithm has called <c>Continue</c>, and so is past its initialisation.</summary>
    protected bool HasResult => latestResult is not null;

    /// <summary>The run's time, without that of taking snapshots.</summary>
    protected virtual TimeSpan Elapsed => Stopwatch.GetElapsedTime(startTimestamp) - timeInSnapshots;

    protected abstract string? MostBrokenConstraint { get; }

    public void Evaluate(Population members)
    {
        var (starts, count) = BeginBatch(members);
        Evaluate(members, count);
        if (history is not null && !IsCostly)
            history.Record(members, count);
        EndBatch(members, starts);
    }

    public bool Continue(Population result) => ContinueWith(result);

    public bool Continue(IArchive result) => ContinueWith(result);

    /// <summary>Runs the algorithm to its end, and returns what it found.</summary>
    /// <exception cref="RunFailedException">The algorithm broke the contract, or every evaluation failed.</exception>
    public virtual RunOutput Execute(IAlgorithm algorithm)
    {
        // A continued run may have spent its budget already. Its result is then what it was given.
        var isResultWhole = Evaluations < EvaluationLimit;
        try
        {
            if (isResultWhole)
                algorithm.Run(this);
            else
                latestResult = new Population(Space);
        }
        catch (BudgetExhaustedException)
        {
            isResultWhole = false;
        }

        FinishEvaluations();
        if (Evaluations == 0 && EvaluationLimit > 0)
            throw new RunFailedException("it returned without evaluating anything.");
        if (!Given.HasSolutions)
            ThrowIfAllFailed();
        var members = ResultMembers();
        var seconds = Elapsed.TotalSeconds;
        var extractor = new FrontExtractor(Settings, members, skipInvalid: !isResultWhole);

        // The snapshots that are still to be taken all show the final front.
        while (NextSnapshotAt != NoMoreSnapshots)
            TakeSnapshot(extractor);

        var front = extractor.Front();
        var diagnostics = diagnosticsTracker.Finish(extractor.Objectives());
        var isHardlyFeasible = RunDiagnostics.IsHardlyFeasible(diagnostics?.FeasibleShare ?? 1);
        return new RunOutput(
            front,
            extractor.LeastInfeasible(),
            new PointSet(1 + Space.ObjectiveCount, [.. snapshotRows]),
            Evaluations,
            Failures.Count,
            front.Count == 0 || isHardlyFeasible ? MostBrokenConstraint : null,
            seconds)
        {
            Diagnostics = diagnostics,
        };
    }

    /// <summary>
    /// Evaluates the first members, and marks those of them that the budget does not cover as failed.
    /// </summary>
    protected abstract void Evaluate(Population members, int count);

    protected abstract void ThrowIfAllFailed();

    protected virtual EvaluationHistory CreateHistory() =>
        new(Settings, new EvaluationTable(Settings), isPending: _ => false, simulated: null);

    /// <summary>Called once the algorithm has returned, before its result is read.</summary>
    protected virtual void FinishEvaluations()
    {
    }

    /// <summary>Checks a call, and puts in given designs. See <see cref="GivenSolutions.Place"/>.</summary>
    protected (int Starts, int Unevaluated) BeginBatch(Population members)
    {
        stopping.ThrowIfCancellationRequested();
        if (!ReferenceEquals(members.Space, Space))
        {
            throw new RunFailedException(
                "it evaluated a population of another run. A component must not keep state in static fields.");
        }

        // An algorithm that evaluates past the limit is stopped, but only once it has named a result. Before that
        // its initializer, which may need several calls, has to finish; its further members are marked as failed.
        if (members.Count > 0 && Evaluations < EvaluationLimit)
            idleCalls = 0;
        else if (members.Count > 0 && latestResult is not null)
            throw new BudgetExhaustedException();
        CountIdleCall();

        // An algorithm that has made its result from the history has the evaluated designs already. Its first batch is
        // then what its models think most promising, and must not be replaced by them.
        if (history is not null && HasResult)
            Given.WithholdEvaluated();
        return Given.Place(members);
    }

    protected void EndBatch(Population members, int starts)
    {
        Given.Keep(members, starts);
        diagnosticsTracker.Count(members);
        if (Settings.TimeLimit is not null && IsOutOfTime())
            EvaluationLimit = Evaluations;
    }

    /// <summary>The time limit does not apply to a repeat of a finished run, which must get just as far.</summary>
    protected virtual bool IsOutOfTime() => Settings.StopAt is null && Elapsed > Settings.TimeLimit;

    protected void TakeSnapshot(FrontExtractor extractor)
    {
        extractor.AppendSnapshot(snapshotRows, NextSnapshotAt);
        snapshotsTaken++;
        NextSnapshotAt = SnapshotAt(snapshotsTaken);
    }

    private bool ContinueWith(object result)
    {
        latestResult = result;
        if (Evaluations >= NextSnapshotAt && Evaluations < EvaluationLimit)
            TakeDueSnapshots();

        // An archive's members will do, and choosing its result may be slow.
        if (diagnosticsTracker.WantsEarlierFront(Progress))
            diagnosticsTracker.KeepEarlierFront((result as IArchive)?.Members ?? (Population)result);
        CountIdleCall();
        return Evaluations < EvaluationLimit;
    }

    /// <summary>Fails a run that keeps calling without evaluating, which would otherwise never end.</summary>
    private void CountIdleCall()
    {
        if (++idleCalls > MaxIdleCalls)
        {
            throw new RunFailedException(Evaluations < EvaluationLimit
                ? $"it looped {MaxIdleCalls} times without evaluating anything."
                : "it went on after the budget was spent. Loop while run.Continue(result) is true.");
        }
    }

    private Population ResultMembers() => Given.AddedTo(
        (latestResult as IArchive)?.Result()
        ?? latestResult as Population
        ?? throw new RunFailedException("it never named a result by calling run.Continue."));

    /// <summary>One generation may pass the evaluation counts of several snapshots.</summary>
    private void TakeDueSnapshots()
    {
        var before = Stopwatch.GetTimestamp();
        var extractor = new FrontExtractor(Settings, ResultMembers(), skipInvalid: true);
        while (Evaluations >= NextSnapshotAt)
            TakeSnapshot(extractor);
        timeInSnapshots += Stopwatch.GetElapsedTime(before);
    }

    private long SnapshotAt(int index) =>
        index < Settings.Snapshots.Count ? Settings.Snapshots[index] : NoMoreSnapshots;

    /// <summary>Leaves an algorithm's code from within an evaluation. It is not an error.</summary>
    private sealed class BudgetExhaustedException : Exception;
}
