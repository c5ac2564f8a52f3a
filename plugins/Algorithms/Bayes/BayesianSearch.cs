namespace Moqsoa.Algorithms;

/// <summary>The loop of Bayesian optimisation: a space-filling start, then designs that the models choose.</summary>
internal sealed class BayesianSearch(Infill infill, int batchSize, int? initialCount, IRun run)
{
    private const int CandidateCount = 128;
    private const int RefinementSteps = 3;

    private readonly IEvaluationHistory history = run.History;
    private readonly CandidateSampler sampler = new(run.Space, run.Random);
    private readonly ParetoSet result = new(run.Space);

    /// <summary>Whether it ends early on a problem that <see cref="ModelUse.HasEqualities"/>.</summary>
    public bool StopsAtEqualities { get; init; }

    /// <summary>Searches until the run has used <paramref name="until"/> evaluations, or its budget.</summary>
    public void Search(long until)
    {
        result.Add(history.Evaluated);
        var initial = new SpaceFillingDesign(run, InitialCount());
        if (run is IAsynchronousRun asynchronous)
        {
            SearchAsynchronously(initial, until, asynchronous);
            return;
        }

        while (run.Continue(result.Members) && GoesOn(until))
        {
            // A batch that stopped short at `until` would leave workers idle.
            var count = Math.Max(batchSize, Math.Min(initial.Remaining, until - run.Evaluations));
            var designs = Propose((int)Math.Min(count, run.Budget - run.Evaluations), initial);
            run.Evaluate(designs);
            result.Add(designs);
        }
    }

    /// <summary>If the run goes on afterwards, the designs still under way are left to its algorithm.</summary>
    private void SearchAsynchronously(SpaceFillingDesign initial, long until, IAsynchronousRun run)
    {
        // Past `until` it still waits for a first result to pass on, and for all results once the budget is spent.
        while (GoesOn(until) || history.Evaluated.Count == 0 || !run.Continue(result.Members))
        {
            while (run.Continue(result.Members) && run.HasIdleWorker)
                run.Submit(Propose(1, initial));
            if (run.WaitForAny() is not { } designs)
                return;
            result.Add(designs);
        }
    }

    private bool GoesOn(long until) => run.Evaluations < until && !(StopsAtEqualities && ModelUse.HasEqualities(run));

    private Population Propose(int count, SpaceFillingDesign initial)
    {
        var designs = new Population(run.Space, count);
        var hasModels = initial.Remaining < count && infill.Update();
        var candidates = new double[hasModels ? CandidateCount * run.Space.VariableCount : 0];
        for (var i = 0; i < count; i++)
        {
            var design = designs.Variables(i);
            if (initial.Remaining > 0 || !hasModels)
            {
                initial.Next(design);
            }
            else
            {
                sampler.Fill(candidates, infill.Parents);
                infill.Choose(candidates, RefinementSteps, design);
                infill.ReplaceRepeat(design);
            }

            if (hasModels)
                infill.Believe(design);
        }

        initial.EndBatch();
        return designs;
    }

    private int InitialCount()
    {
        var wanted = (int)Math.Min(run.Space.VariableCount + 4, run.Budget / 3);
        return initialCount ?? Math.Max(2, (wanted + batchSize - 1) / batchSize * batchSize);
    }
}
