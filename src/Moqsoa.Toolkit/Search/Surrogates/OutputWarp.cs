namespace Moqsoa.Toolkit;

/// <summary>
/// An increasing map that makes an output easier to model. It is linear, or the logarithm of the distance from a pole
/// a little outside the values seen. From the origin toward the pole and beyond, it is continued as a line, so that
/// any value has an image.
/// </summary>
/// <param name="Origin">The lowest value if the high ones are compressed, and the highest if the low ones are.</param>
/// <param name="Offset">How far outside the pole lies. It is negative if the low values are compressed.</param>
/// <param name="IsLinear">Whether nothing is compressed, so that the offset is only a unit.</param>
internal readonly record struct OutputWarp(double Origin, double Offset, bool IsLinear)
{
    // The offsets to try, as multiples of the median distance of the values from the origin.
    private static readonly double[] OffsetsFromLowest = [10, 3, 1.5, 0.7, 0.3, 0.1, 0.03, 0.01, 0.001];
    private static readonly double[] OffsetsFromHighest = [3, 1.5, 0.7, 0.3, 0.1, 0.03];

    /// <summary>The maps to choose among, the linear one first.</summary>
    public static List<OutputWarp> Candidates(ReadOnlySpan<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        var (lowest, highest) = (sorted[0], sorted[^1]);
        if (!(highest - lowest > 1e-100))
            return [new(lowest, Math.Max(1e-6 * Math.Abs(lowest), 1e-6), IsLinear: true)];

        var above = Array.FindAll(sorted, value => value > lowest);
        var below = Array.FindAll(sorted, value => value < highest);
        var medianAbove = Math.Max(above[(above.Length - 1) / 2] - lowest, 1e-100);
        var medianBelow = Math.Max(highest - below[below.Length / 2], 1e-100);
        List<OutputWarp> warps = [new(lowest, highest - lowest, IsLinear: true)];
        if (sorted.Distinct().Count() < 5)
            return warps;
        foreach (var share in OffsetsFromLowest)
            warps.Add(new OutputWarp(lowest, share * medianAbove, IsLinear: false));
        foreach (var share in OffsetsFromHighest)
            warps.Add(new OutputWarp(highest, -share * medianBelow, IsLinear: false));
        return warps;
    }

    public double Apply(double value)
    {
        var distance = (value - Origin) / Offset;
        return Math.Sign(Offset) * (IsLinear || distance <= 0 ? distance : PortableMath.Log(1 + distance));
    }

    /// <summary>Warps values that are among those seen, and so lie on the logarithm's side of the origin.</summary>
    public void Apply(ReadOnlySpan<double> values, Span<double> warped)
    {
        for (var i = 0; i < values.Length; i++)
            warped[i] = (values[i] - Origin) / Offset + (IsLinear ? 0 : 1);
        if (!IsLinear)
            PortableMath.Log(warped);
        for (var i = 0; Offset < 0 && i < warped.Length; i++)
            warped[i] = -warped[i];
    }

    public double Invert(double warped)
    {
        var signed = Math.Sign(Offset) * warped;
        return Origin + Offset * (IsLinear || signed <= 0 ? signed : PortableMath.Exp(Math.Min(signed, 200)) - 1);
    }

    /// <summary>
    /// The mean logarithm of the map's slope, from its results. Values at the origin are left out, because a map that
    /// is ever steeper there would make their likelihood grow without bound.
    /// </summary>
    public double MeanLogSlope(ReadOnlySpan<double> warped)
    {
        var (sum, count) = (0.0, 0);
        for (var i = 0; !IsLinear && i < warped.Length; i++)
        {
            sum += Math.Abs(warped[i]);
            count += warped[i] != 0 ? 1 : 0;
        }

        return -PortableMath.Log(Math.Abs(Offset)) - sum / Math.Max(1, count);
    }
}
