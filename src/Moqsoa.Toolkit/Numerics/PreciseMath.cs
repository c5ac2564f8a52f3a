using System.Runtime.CompilerServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// Like <see cref="PortableMath"/>, elementary functions that give the same bits on every machine. These take one
/// number at a time, cover every argument as C's functions do, and err by less than one unit in the last place. So a
/// result that a double can hold, such as log10(1000) or 2^10, is exact.
/// </summary>
internal static partial class PreciseMath
{
    // This is 1.5 * 2^52. Adding it leaves a number's nearest integer in the low bits of the mantissa.
    private const double Rounder = 6755399441055744.0;

    // The leading part is so short that its product with an exponent is exact.
    private const double Ln2High = 6.93147180369123816490e-01;
    private const double Ln2Low = 1.90821492927058770002e-10;

    private const double SmallestNormal = 2.2250738585072014e-308;

    // Beyond this, e^x is infinite or 0.
    private const double MaxExponent = 746;

    private const int ExpSteps = 128;
    private const int LogSteps = 128;
    private const int SeriesTerms = 30;

    // 2^(j / ExpSteps).
    private static readonly DoubleDouble[] ExpTable = Tabulate(ExpSteps, j => ExpBySeries(Ln2 * j / ExpSteps));

    // A double near LogSteps / j, and minus its logarithm, for the mantissas j / LogSteps from sqrt(1/2) to sqrt(2).
    private static readonly (double Inverse, DoubleDouble Log)[] LogTable = Tabulate(3 * LogSteps / 2, j =>
        j < LogSteps / 2 ? default : ((double)LogSteps / j, -LogBySeries((double)LogSteps / j)));

    private static DoubleDouble Ln2 => new(0.6931471805599453, 2.3190468138462996e-17);

    private static DoubleDouble Log2OfE => new(1.4426950408889634, 2.0355273740931033e-17);

    private static DoubleDouble Log10OfE => new(0.4342944819032518, 1.098319650216765e-17);

    private static DoubleDouble OneThird => new(1.0 / 3, 1.850371707708594e-17);

    public static double Exp(double x) => Exp(x, 0);

    public static double Log(double x) => IsPositiveFinite(x) ? ExtendedLog(x).High : LogAtEdge(x);

    public static double Log2(double x) => IsPositiveFinite(x) ? (ExtendedLog(x) * Log2OfE).High : LogAtEdge(x);

    public static double Log10(double x) => IsPositiveFinite(x) ? (ExtendedLog(x) * Log10OfE).High : LogAtEdge(x);

    public static double Pow(double x, double y)
    {
        if (IsPositiveFinite(x) && double.IsFinite(y))
            return Power(x, y);
        if (y == 0 || x == 1 || (x == -1 && double.IsInfinity(y)))
            return 1;
        if (double.IsNaN(x) || double.IsNaN(y))
            return double.NaN;

        var size = Math.Abs(x);
        var sign = double.IsNegative(x) && double.IsOddInteger(y) ? -1 : 1;
        if (!IsPositiveFinite(size) || double.IsInfinity(y))
            return sign * ((size > 1) == (y > 0) ? double.PositiveInfinity : 0.0);
        return double.IsInteger(y) ? sign * Power(size, y) : double.NaN;
    }

    public static double Cbrt(double x)
    {
        if (!IsPositiveFinite(Math.Abs(x)))
            return x;
        var third = ExtendedLog(Math.Abs(x)) * OneThird;
        return Math.CopySign(Exp(third.High, third.Low), x);
    }

    public static double Hypot(double x, double y)
    {
        if (double.IsInfinity(x) || double.IsInfinity(y))
            return double.PositiveInfinity;
        var scale = ScaleFor(Math.Max(Math.Abs(x), Math.Abs(y)));
        (x, y) = (x * scale, y * scale);
        return (DoubleDouble.Product(x, x) + DoubleDouble.Product(y, y)).Sqrt().High / scale;
    }

    private static bool IsPositiveFinite(double x) => x is > 0 and < double.PositiveInfinity;

    private static double LogAtEdge(double x) => x switch
    {
        0 => double.NegativeInfinity,
        > 0 => x,
        _ => double.NaN,
    };

    /// <summary>A power of two that keeps the square of a number from overflow and underflow.</summary>
    private static double ScaleFor(double size) => size switch
    {
        > 1e100 => TwoTo(-600),
        < 1e-100 => TwoTo(600),
        _ => 1,
    };

    private static double TwoTo(int exponent) => BitConverter.Int64BitsToDouble((exponent + 1023L) << 52);

    /// <summary>a * b + c, rounded once.</summary>
    private static double Fma(double a, double b, double c) => Math.FusedMultiplyAdd(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Power(double x, double y)
    {
        var log = ExtendedLog(x);
        var product = DoubleDouble.Product(log.High, y);
        return Exp(product.High, Fma(log.Low, y, product.Low));
    }

    /// <summary>e^(x + tail), where the tail is below the last place of x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Exp(double x, double tail)
    {
        // Adding x to infinity passes a NaN on.
        if (!(Math.Abs(x) < MaxExponent))
            return x < 0 ? 0 : x + double.PositiveInfinity;
        var (leading, small, exponent) = SplitExp(x, tail);
        return Math.Abs(exponent) < 1000
            ? (leading + small) * TwoTo(exponent)
            : (leading + small) * TwoTo(exponent / 2) * TwoTo(exponent - exponent / 2);
    }

    /// <summary>e^(x + tail) = (leading + small) * 2^exponent, by the table-driven method of Tang (1989).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Leading, double Small, int Exponent) SplitExp(double x, double tail)
    {
        var rounded = Fma(x, ExpSteps * 1.4426950408889634, Rounder);
        var (steps, k) = ((int)BitConverter.DoubleToInt64Bits(rounded), rounded - Rounder);
        var r = Fma(k, -Ln2High / ExpSteps, x) + Fma(k, -Ln2Low / ExpSteps, tail);
        var r2 = r * r;
        var series = Fma(r2, Fma(r2, Fma(r, 1.0 / 120, 1.0 / 24), Fma(r, 1.0 / 6, 0.5)), r);
        var power = ExpTable[steps & (ExpSteps - 1)];
        return (power.High, Fma(power.High, series, power.Low), (steps & -ExpSteps) / ExpSteps);
    }

    /// <summary>The logarithm of a positive finite x, to about 68 bits, which a power needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble ExtendedLog(double x)
    {
        // x = 2^k m, with m from sqrt(1/2) to sqrt(2).
        const long HalfRootTwo = 0x3FE6_A09E_667F_3BCD;
        var bits = x < SmallestNormal
            ? BitConverter.DoubleToInt64Bits(x * TwoTo(54)) - (54L << 52)
            : BitConverter.DoubleToInt64Bits(x);
        var k = (bits - HalfRootTwo) >> 52;
        var m = BitConverter.Int64BitsToDouble(bits - (k << 52));

        // log m = log(1 / inverse) + log(1 + r), where 1 + r = m * inverse is near 1.
        var (inverse, log) = LogTable[(int)BitConverter.DoubleToInt64Bits(Fma(m, LogSteps, Rounder))];
        var product = DoubleDouble.Product(m, inverse);
        var r = product.High - 1;
        var square = DoubleDouble.Product(r, r);
        var r2 = square.High;
        var higher = Fma(r2, Fma(r2, 1.0 / 9, Fma(r, -1.0 / 8, 1.0 / 7)), Fma(r, -1.0 / 6, 1.0 / 5));
        var cubic = Fma(r2, higher, Fma(r, -1.0 / 4, 1.0 / 3));

        var coarse = DoubleDouble.OrderedSum(k * Ln2High, log.High);
        var fine = DoubleDouble.OrderedSum(r, -0.5 * r2);
        var sum = DoubleDouble.OrderedSum(coarse.High, fine.High);
        var rest = Fma(k, Ln2Low, log.Low) + coarse.Low + Fma(product.Low, 1 - r + r2, Fma(square.Low, -0.5, fine.Low));
        return DoubleDouble.OrderedSum(sum.High, Fma(r * r2, cubic, rest) + sum.Low);
    }

    private static T[] Tabulate<T>(int count, Func<int, T> entry) => [.. Enumerable.Range(0, count).Select(entry)];

    private static DoubleDouble ExpBySeries(DoubleDouble x)
    {
        DoubleDouble sum = 1;
        for (var n = SeriesTerms; n > 0; n--)
            sum = 1 + sum * x / n;
        return sum;
    }

    /// <summary>log x = 2 (s + s^3/3 + s^5/5 + ...), where s = (x - 1) / (x + 1).</summary>
    private static DoubleDouble LogBySeries(double x)
    {
        var s = DoubleDouble.Sum(x, -1) / DoubleDouble.Sum(x, 1);
        return 2 * s * OddSeries(s * s);
    }

    /// <summary>1 + z/3 + z^2/5 + ...</summary>
    private static DoubleDouble OddSeries(DoubleDouble z)
    {
        DoubleDouble sum = 0;
        for (var n = SeriesTerms; n >= 0; n--)
            sum = sum * z + (DoubleDouble)1 / (2 * n + 1);
        return sum;
    }
}
