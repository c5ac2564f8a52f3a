namespace Moqsoa.Problems;

/// <summary>
/// The piecewise linear map from a shifted variable to the original one. Its two pieces meet where the new optimum maps
/// to the old one.
/// </summary>
internal readonly record struct VariableShift(
    double NewOptimum, double OldOptimum, double SlopeBelow, double SlopeAbove)
{
    /// <param name="variable">The variable, whose bounds stay the same.</param>
    /// <param name="number">Its number, from 1, which decides where the new optimum lies.</param>
    /// <param name="oldShare">Where the old optimum lies, as a share of the range.</param>
    public static VariableShift Create(Variable variable, int number, double oldShare)
    {
        // A discrete value, or a member of a list with a rule, would be invalid once moved, so it maps to itself.
        var isTied = variable.List is { Kind: not ListKind.Independent };
        if (isTied || variable.IsInteger || variable.Values is not null)
            return new VariableShift(NewOptimum: 0, OldOptimum: 0, SlopeBelow: 1, SlopeAbove: 1);

        // The fractional parts of the golden ratio's multiples spread evenly, so each variable gets another optimum.
        var newShare = 0.2 + 0.6 * (0.618034 * number % 1);

        // Each bound normally maps to itself. If the old optimum is on a bound, both map to the opposite bound, so that
        // the variable gets worse on either side of the new optimum.
        var (shareAtMin, shareAtMax) = oldShare switch
        {
            0 => (1, 1),
            1 => (0, 0),
            _ => (0, 1),
        };
        var range = variable.Max - variable.Min;
        return new VariableShift(
            NewOptimum: variable.Min + newShare * range,
            OldOptimum: variable.Min + oldShare * range,
            SlopeBelow: (oldShare - shareAtMin) / newShare,
            SlopeAbove: (shareAtMax - oldShare) / (1 - newShare));
    }

    /// <summary>OldOptimum + slope (x - NewOptimum), where min and max choose the slope without a branch.</summary>
    public double ToOriginal(double x)
    {
        var offset = x - NewOptimum;
        return OldOptimum + double.MinNative(offset, 0) * SlopeBelow + double.MaxNative(offset, 0) * SlopeAbove;
    }
}
