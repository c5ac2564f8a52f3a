using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// Functions of the standard normal distribution that stay accurate far out in its lower tail. Errors there are below
/// 1e-7 of the value, and the bits are the same on every machine.
/// </summary>
public static class NormalDistribution
{
    private const double LogRootTwoPi = 0.9189385332046728;

    /// <summary>The logarithm of the chance that a standard normal number is below z.</summary>
    public static Vector<double> LogCdf(Vector<double> z)
    {
        var x = Vector.Abs(z);
        var logTail = LogDensity(x) - PortableMath.Log(x + MeanExcess(x));
        var logRest = PortableMath.Log(Vector<double>.One - PortableMath.Exp(logTail));
        return Vector.ConditionalSelect(Vector.IsNegative(z), logTail, logRest);
    }

    /// <summary>The mean of max(z - Y, 0) for a standard normal Y, which is density(z) + z cdf(z).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> ExpectedImprovement(Vector<double> z)
    {
        // In the lower tail that sum loses its digits, so it is taken as the tail's chance times its mean excess.
        var x = Vector.Abs(z);
        var excess = MeanExcess(x);
        return PortableMath.Exp(LogDensity(x)) * excess / (x + excess) + (z + x) * 0.5;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LogDensity(Vector<double> x) => x * x * -0.5 - new Vector<double>(LogRootTwoPi);

    /// <summary>
    /// The mean of Y - x given Y > x, for x of 0 or more. With t = 4 / (4 + x), it is t times a smooth function, which
    /// the polynomial interpolates at 14 Chebyshev nodes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MeanExcess(Vector<double> x)
    {
        var t = new Vector<double>(4) / (new Vector<double>(4) + x);
        var s = t + t - Vector<double>.One;
        var s2 = s * s;
        var s4 = s2 * s2;
        var first = Line(0.4512142864758671, 0.2955511277679087, s)
            + s2 * Line(0.10048942239200853, -0.016879716532860904, s);
        var second = Line(-0.03456015972070179, -0.008422121433755932, s)
            + s2 * Line(0.007939506092244981, 0.005176824581365226, s);
        var third = Line(-0.001200783584398124, -0.0019211507225924047, s)
            + s2 * Line(3.984264027983337e-05, 0.0005125870015001104, s);
        var fourth = Line(2.01677758419854e-05, -7.527220565098754e-05, s);
        return t * (first + s4 * second + s4 * s4 * (third + s4 * fourth));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Line(double intercept, double slope, Vector<double> s) =>
        new Vector<double>(intercept) + s * slope;
}
