namespace Moqsoa.Studies.Model;

/// <summary>Signs, seen during a run, of whether its result can be trusted.</summary>
/// <param name="LateGain">
/// How far the result advanced in the last fifth of the budget, as a share of the front's ranges, or of the value of a
/// single objective.
/// </param>
/// <param name="FeasibleShare">The share of the evaluations that met all constraints.</param>
/// <param name="Resolution">With one objective, the difference in it that is too small to matter.</param>
internal sealed record RunDiagnostics(double LateGain, double FeasibleShare, double Resolution)
{
    public const string StillImprovingCure = "A better result is likely with more evaluations.";

    public const string HardlyFeasibleCure =
        "Parts of the feasible region may have been missed. Give a feasible design as a start, narrow the bounds, "
        + "or loosen a constraint; or compute one variable of an equality from the others.";

    public static bool IsStillImproving(double lateGain) => lateGain >= 0.02;

    public static bool IsHardlyFeasible(double feasibleShare) => feasibleShare < 0.02;
}
