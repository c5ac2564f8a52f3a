namespace Moqsoa.Operators;

/// <summary>
/// Restarts a population that has stopped improving. With several objectives it does so only while no member is
/// feasible, since a front is still refined long after its ends have settled.
/// </summary>
[Component("stagnation", "Restarts when one objective, or the violation of an infeasible population, stops falling.")]
public sealed class StagnationRestart(StagnationRestart.Settings settings) : IRestart
{
    /// <summary>The shares by which a violation and an objective must fall to count as improving.</summary>
    private const double LeastViolationFall = 1e-3, LeastObjectiveFall = 1e-9;

    private readonly Scratch<(double Violation, double Objective)> keyBuffer = new();
    private (double Violation, double Objective) best = Unknown, median = Unknown;
    private long lastImprovement;

    public sealed record Settings(
        [Setting(
            "The generations without a better best or median member, after which it restarts; "
            + "by default 10 more than twice the variables.",
            Min = 1, Max = 1_000_000)]
        int? Generations = null);

    private static (double, double) Unknown => (double.PositiveInfinity, double.PositiveInfinity);

    public bool IsDue(Population population, IRun run)
    {
        if (best.Violation == 0 && run.Space.ObjectiveCount > 1)
            return false;

        var keys = keyBuffer.Take(population.Count);
        for (var member = 0; member < keys.Length; member++)
            keys[member] = (population.Violation(member), population.Objectives(member)[0]);
        keys.Sort();
        // Both records must be updated, so this is not a short-circuit.
        if (Improve(ref best, keys[0]) | Improve(ref median, keys[keys.Length / 2]))
            lastImprovement = run.Evaluations;

        var patience = (long)(settings.Generations ?? 10 + 2 * run.Space.VariableCount) * population.Count;
        if (run.Evaluations - lastImprovement < patience)
            return false;
        (best, median, lastImprovement) = (Unknown, Unknown, run.Evaluations);
        return true;
    }

    private static bool Improve(
        ref (double Violation, double Objective) record, (double Violation, double Objective) now)
    {
        var isBetter = now.Violation < record.Violation * (1 - LeastViolationFall)
            || (now.Violation == 0 && now.Objective < record.Objective - LeastObjectiveFall * Math.Abs(now.Objective));
        if (isBetter)
            record = now;
        return isBetter;
    }
}
