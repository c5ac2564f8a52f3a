namespace Moqsoa.Algorithms;

/// <summary>The rule by which the operators decide whether to use models. It must not depend on the clock.</summary>
internal static class ModelUse
{
    public const string CheapBudgetSummary =
        "On a problem that is not costly, models serve only runs of at most this many evaluations; by default all.";

    public const string TrainingSummary = "The most designs that a model is fitted to. Time grows as its square.";

    /// <summary>With more inputs, a few hundred designs say too little to be worth a model's time.</summary>
    private const int MaxInputs = 100;

    private const int LeastSample = 5, LargestSample = 12;

    /// <summary>
    /// Whether the first evaluations show an equality. A model is never exact enough to meet one, so the budget is
    /// better left to a repair.
    /// </summary>
    public static bool HasEqualities(IRun run)
    {
        var evaluated = run.History.Evaluated;
        if (evaluated.Count < LeastSample || !Enumerable.Range(0, run.Space.ConstraintCount).Any(run.Space.IsTwoSided))
            return false;
        var sample = new Population(run.Space);
        sample.Gather(evaluated, [.. Enumerable.Range(0, Math.Min(evaluated.Count, LargestSample))]);
        return Equalities.Find(sample).Length > 0;
    }

    /// <summary>Whether models are worth their time: evaluations are costly or few, and inputs are few.</summary>
    public static bool Pays(IRun run, long? cheapBudget) =>
        (run.IsCostly || run.Budget <= (cheapBudget ?? long.MaxValue))
        && (run.Space.HasOnlyNumbers ? run.Space.VariableCount : new ModelInputs(run.Space).Count) <= MaxInputs;
}
