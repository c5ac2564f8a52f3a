using System.Globalization;

namespace Moqsoa.Studies.Model;

/// <summary>The values of variables as a person sets them on an apparatus, and reads them off it.</summary>
internal static class PracticalValues
{
    private const int Digits = 4;
    private const int MaxDigits = 15;
    private const double ShareOfRange = 0.01;
    private const double ShareOfStep = 0.1;

    public static double[] Round(this ProblemShape shape, ReadOnlySpan<double> design)
    {
        var rounded = new double[design.Length];
        for (var j = 0; j < rounded.Length; j++)
        {
            var variable = shape.Variables[j];
            rounded[j] = variable.List?.Kind == ListKind.FixedSum ? design[j] + 0.0 : Round(variable, design[j]);
        }

        foreach (var list in TiedList.In(shape.Variables).Where(list => list is { IsDiscrete: false, IsFree: true }))
            RoundShares(list, rounded.AsSpan(list.Start, list.Count));
        return rounded;
    }

    /// <summary>
    /// The allowed value that a reading stands for: one that it misses by at most a hundredth of the range, or by a
    /// tenth of the step to the next allowed value. Null if there is none.
    /// </summary>
    public static double? NearestAllowed(this Variable variable, double value)
    {
        var nearest = variable.Values?.MinBy(allowed => Math.Abs(allowed - value))
            ?? Math.Clamp(variable.IsInteger ? Math.Round(value) : value, variable.Lowest(), variable.Highest());
        return Math.Abs(nearest - value) <= Tolerance(variable, nearest) ? nearest + 0.0 : null;
    }

    /// <summary>The most that rounding to the digits shown can have moved a value: 0.005 for 0.33.</summary>
    public static double RoundingMargin(double value)
    {
        var decimals = 0;
        while (decimals < MaxDigits && Math.Round(value, decimals) != value)
            decimals++;
        return Decimal(5, -decimals - 1);
    }

    private static double Tolerance(Variable variable, double nearest)
    {
        if (variable.Values is { Count: > 1 } values)
            return ShareOfStep * values.Where(other => other != nearest).Min(other => Math.Abs(other - nearest));
        if (variable.IsInteger)
            return ShareOfStep;
        return ShareOfRange * (variable.Min == variable.Max ? Math.Abs(nearest) : Scale(variable, nearest));
    }

    /// <summary>What a change is measured against: the range, or on a log scale the value if that is less.</summary>
    private static double Scale(Variable variable, double value) =>
        Math.Min(variable.Max - variable.Min, variable.IsLogScaled ? value : double.PositiveInfinity);

    /// <summary>Keeps four digits of the scale, so that 20 to 90 has steps of 0.01. It stays in bounds.</summary>
    private static double Round(Variable variable, double value)
    {
        if (variable.IsInteger || variable.Values is not null || variable.Min == variable.Max)
            return value + 0.0;
        var exponent = Exponent(Scale(variable, value)) - (Digits - 1);
        var steps = Math.Round(value / Decimal(1, exponent));
        if (!double.IsFinite(steps) || Exponent(steps) >= MaxDigits)
            return value + 0.0;

        var rounded = Decimal(steps, exponent);
        if (rounded < variable.Min)
            return Decimal(steps + 1, exponent);
        return rounded > variable.Max ? Decimal(steps - 1, exponent) : rounded;
    }

    /// <summary>
    /// Rounds by the largest remainder method, which keeps the sum. It takes more digits where the sum or the bounds
    /// need them, and leaves the shares as they are if no number of digits will do.
    /// </summary>
    private static void RoundShares(TiedList list, Span<double> shares)
    {
        var (min, max) = (list.Lowest, list.Highest);
        var scale = Math.Min(max - min, Math.Min(list.Sum - list.Count * min, list.Count * max - list.Sum));
        var finest = Exponent(list.Count * Math.Max(Math.Abs(min), Math.Abs(max))) - (MaxDigits - 1);
        for (var exponent = Exponent(scale) - (Digits - 1); exponent >= finest; exponent--)
        {
            var unit = Decimal(1, exponent);
            var (sum, lowest, highest) = (Math.Round(list.Sum / unit), Math.Round(min / unit), Math.Round(max / unit));
            lowest += Decimal(lowest, exponent) < min ? 1 : 0;
            highest -= Decimal(highest, exponent) > max ? 1 : 0;
            if (Decimal(sum, exponent) != list.Sum || list.Count * lowest >= sum || list.Count * highest <= sum)
                continue;

            foreach (ref var share in shares)
                share /= unit;
            ShareScaling.ToWholeNumbers(shares, lowest, highest, sum);
            foreach (ref var share in shares)
                share = Decimal(share, exponent);
            return;
        }
    }

    /// <summary>The power of ten of the first digit. Six digits make 0.3 - 0.2 count as 0.1.</summary>
    private static int Exponent(double value) =>
        int.Parse(value.ToString("E5", CultureInfo.InvariantCulture).Split('E')[1], CultureInfo.InvariantCulture);

    /// <summary>Parsing gives the very double that a table with these digits would, and multiplying may not.</summary>
    private static double Decimal(double digits, int exponent) =>
        double.Parse(FormattableString.Invariant($"{digits:F0}E{exponent}"), CultureInfo.InvariantCulture) + 0.0;
}
