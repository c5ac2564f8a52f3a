using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Running;

/// <summary>
/// A run whose evaluations go to a pool of workers. On a costly problem that is not noisy, a design that the run has
/// already is answered for free, and the run ends early when no new design comes.
/// </summary>
internal class CostlyRun : RunBase
{
    // An algorithm has nothing new to offer once its repeats in a row pass both of these limits. So many repeats take
    // far less time than one costly evaluation.
    private const int MaxRepeats = 10_000;
    private const int MaxRepeatedBatches = 20;

    private readonly EvaluationTable table;
    private readonly Lazy<ISimulatedProblem?> simulated;
    private readonly bool reusesEvaluations;
    private readonly double designCount;
    private readonly double[] design;
    private long lastSerial;
    private long repeatsInARow;
    private int largestBatch;
    private EarlyEnd? earlyEnd;

    protected CostlyRun(RunSettings settings, RunHistory history, IDispatcher dispatcher, long seed)
        : base(settings, GivenTo(settings, history.Table), history.Failures, seed, dispatcher.Stopping)
    {
        table = history.Table;
        simulated = history.Simulated;
        Evaluator = new CostlyEvaluator(settings, history, dispatcher, () => Elapsed, IsOutOfTime);
        reusesEvaluations = IsCostly && !settings.IsNoisy;
        designCount = reusesEvaluations ? settings.Encoding.Shape.CountDesigns() : double.PositiveInfinity;
        design = new double[settings.Encoding.Shape.Variables.Count];
        Evaluations = history.Evaluations;
    }

    protected CostlyEvaluator Evaluator { get; }

    protected bool IsStalled => repeatsInARow >= Math.Max(MaxRepeats, (long)MaxRepeatedBatches * largestBatch);

    protected override TimeSpan Elapsed => base.Elapsed + Evaluator.ReplayedTime;

    protected override string? MostBrokenConstraint => table.MostBrokenConstraint();

    public static bool IsAsynchronous(IAlgorithm algorithm, RunSettings settings) =>
        settings.IsAsynchronous && algorithm.CanRunAsynchronously;

    public static CostlyRun For(
        IAlgorithm algorithm, RunSettings settings, RunHistory history, IDispatcher dispatcher, long seed) =>
        IsAsynchronous(algorithm, settings)
            ? new AsynchronousRun(settings, history, dispatcher, seed)
            : new CostlyRun(settings, history, dispatcher, seed);

    public override RunOutput Execute(IAlgorithm algorithm)
    {
        try
        {
            while (NextSnapshotAt <= Evaluations)
                TakeSnapshot(new FrontExtractor(Settings, BestRows.Front(table, NextSnapshotAt), skipInvalid: true));
            EndIfNothingIsNew();
            return base.Execute(algorithm) with { EarlyEnd = earlyEnd };
        }
        finally
        {
            // Whatever ended the run, the evaluations under way are paid for and belong in its journal.
            Evaluator.Close();
        }
    }

    protected override void Evaluate(Population members, int count)
    {
        // A cheap function on several threads may have millions of evaluations, and none is looked up again.
        if (!IsCostly)
            table.Clear();

        var rows = Request(members, count);
        WaitForAll();
        CopyValues(rows, members);
        EndIfNothingIsNew();
    }

    /// <summary>
    /// Starts the evaluation of the first members, and returns each one's row. Null is past the budget.
    /// </summary>
    protected int?[] Request(Population members, int count)
    {
        largestBatch = Math.Max(largestBatch, count);
        var rows = new int?[count];
        for (var i = 0; i < count; i++)
        {
            var point = members.Variables(i);
            MemberValues.Prepare(Space, point, ref members.States[i], ++lastSerial);
            MemberValues.ThrowIfNaN(point);
            Settings.Encoding.Decode(point, design);
            if (reusesEvaluations && table.Find(design) is { } repeated)
            {
                rows[i] = repeated;
                repeatsInARow++;
            }
            else if (Evaluations < EvaluationLimit)
            {
                rows[i] = Evaluator.Add(design, ++Evaluations);
                repeatsInARow = 0;
            }
        }

        Evaluator.StartEvaluations();
        return rows;
    }

    protected void CopyValues(int?[] rows, Population members)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            if (rows[i] is { } row && table.Number(row) <= Evaluations)
                table.CopyValues(row, members, i);
            else
                MemberValues.MarkFailed(members, i, serial: 0);
        }
    }

    /// <summary>Waits until one more evaluation has ended.</summary>
    protected void WaitForOne()
    {
        Evaluator.WaitForOne();
        repeatsInARow = 0;

        // Evaluations start in order, so those that the time limit kept from starting are the last ones.
        if (Evaluator.FirstSkipped is { } skipped)
            EvaluationLimit = Evaluations = skipped - 1;
    }

    /// <summary>Ends the run if it has every design, or if its algorithm only repeats itself.</summary>
    protected void EndIfNothingIsNew()
    {
        var untried = designCount - table.DistinctDesigns;
        if (earlyEnd is not null || Evaluator.HasPending || (untried > 0 && !IsStalled))
            return;

        // Where the budget allows it, the front is made exact rather than left to the algorithm's luck.
        if (untried > 0 && untried <= EvaluationLimit - Evaluations)
        {
            foreach (var other in Settings.Encoding.Shape.AllDesigns().Where(other => table.Find(other) is null))
                Evaluator.Add(other, ++Evaluations);
            Evaluator.StartEvaluations();
            WaitForAll();
        }

        if (Evaluator.FirstSkipped is null)
            earlyEnd = table.DistinctDesigns >= designCount ? EarlyEnd.TriedEveryDesign : EarlyEnd.NothingNew;
        EvaluationLimit = Evaluations;
        var front = BestRows.Front(table);
        Given.Keep(front, front.Count);
    }

    protected override void FinishEvaluations()
    {
        WaitForAll();
        Evaluator.ConfirmAnswers();
    }

    protected override EvaluationHistory CreateHistory() =>
        IsCostly ? new(Settings, table, Evaluator.IsPending, simulated.Value) : base.CreateHistory();

    protected override void ThrowIfAllFailed() => Evaluator.ThrowIfNoneSucceeded();

    /// <summary>A replay must get as far as the earlier attempt did, whatever the clock says.</summary>
    protected override bool IsOutOfTime() => !Evaluator.IsReplaying && base.IsOutOfTime();

    /// <summary>
    /// A start design that is known or paid for already needs no place of its own in the first batch.
    /// </summary>
    private static GivenSolutions GivenTo(RunSettings settings, EvaluationTable table)
    {
        var encoding = settings.Encoding;
        var design = new double[encoding.Shape.Variables.Count];
        var unevaluated = new List<double>();
        for (var i = 0; i < settings.Start?.Count; i++)
        {
            encoding.Decode(settings.Start[i], design);
            if (table.Find(design) is null)
                unevaluated.AddRange(settings.Start[i]);
        }

        return new GivenSolutions(encoding.Space, new PointSet(encoding.Space.VariableCount, [.. unevaluated]), table);
    }

    private void WaitForAll()
    {
        while (Evaluator.HasPending)
            WaitForOne();
    }
}
