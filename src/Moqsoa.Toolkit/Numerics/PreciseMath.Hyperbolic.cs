namespace Moqsoa.Toolkit;

internal static partial class PreciseMath
{
    // From here on, e^-x is lost beside e^x.
    private const double NegligibleDecay = 22;

    // Below this, e^x - e^-x would cancel too many bits.
    private const double SmallHyperbolic = 0.125;

    public static double Sinh(double x)
    {
        var size = Math.Abs(x);
        return Math.CopySign(size < NegligibleDecay ? ExtendedSinh(size).High : HalfExp(size), x);
    }

    public static double Cosh(double x)
    {
        if (!(Math.Abs(x) < NegligibleDecay))
            return HalfExp(Math.Abs(x));
        var growth = ExtendedExp(Math.Abs(x));
        return (growth + 1 / growth).High / 2;
    }

    public static double Tanh(double x)
    {
        var size = Math.Abs(x);
        if (!(size < NegligibleDecay))
            return double.IsNaN(x) ? x : Math.CopySign(1, x);
        if (size < SmallHyperbolic)
        {
            var sinh = ExtendedSinh(size);
            return Math.CopySign((sinh / (1 + sinh * sinh).Sqrt()).High, x);
        }

        var growth = ExtendedExp(2 * size);
        return Math.CopySign(((growth - 1) / (growth + 1)).High, x);
    }

    /// <summary>e^x / 2 for a large x, which is finite a little further than e^x.</summary>
    private static double HalfExp(double x)
    {
        if (!(x < MaxExponent))
            return x + double.PositiveInfinity;
        var (leading, small, exponent) = SplitExp(x, 0);
        return (leading + small) * TwoTo(exponent / 2) * TwoTo(exponent - exponent / 2 - 1);
    }

    private static DoubleDouble ExtendedExp(double x)
    {
        var (leading, small, exponent) = SplitExp(x, 0);
        return DoubleDouble.OrderedSum(leading * TwoTo(exponent), small * TwoTo(exponent));
    }

    private static DoubleDouble ExtendedSinh(double x)
    {
        if (x >= SmallHyperbolic)
        {
            var growth = ExtendedExp(x);
            return (growth - 1 / growth) * 0.5;
        }

        var z = x * x;
        var series = 1.0 / 6 + z * (1.0 / 120 + z * (1.0 / 5040 + z * (1.0 / 362880 + z * (1.0 / 39916800))));
        return DoubleDouble.OrderedSum(x, x * z * series);
    }
}
