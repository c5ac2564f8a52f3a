using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moqsoa.Toolkit;

internal static partial class PreciseMath
{
    // Up to here, three doubles hold enough bits of pi/2 to reduce an angle.
    private const double MaxShortAngle = 1e9;
    private const double HalfPiRest = -1.4973849048591698e-33;

    // The largest double has 1024 bits before the point, and none is within 2^-62 of a multiple of pi/2.
    private const int PiBits = 1280;

    // Below this, the cube of an angle or a tangent is lost beside the number itself.
    private const double TinyAngle = 1e-9;

    // The table of sines has this many steps in a quarter turn.
    private const int SineSteps = 64;
    private const int FullTurn = 4 * SineSteps;
    private const int TangentSteps = 32;

    private static readonly DoubleDouble[] SineTable = Tabulate(FullTurn, SineOfSteps);

    // The arctangent of j / TangentSteps.
    private static readonly DoubleDouble[] AngleTable =
        Tabulate(TangentSteps + 1, j => AtanBySeries((double)j / TangentSteps));

    // pi/2 * 2^PiBits, by Machin's formula.
    private static readonly Lazy<BigInteger> FixedPointHalfPi =
        new(() => 8 * AtanOfInverse(5) - 2 * AtanOfInverse(239));

    private static DoubleDouble HalfPi => new(1.5707963267948966, 6.123233995736766e-17);

    public static double Sin(double x)
    {
        if (Math.Abs(x) < TinyAngle || !double.IsFinite(x))
            return double.IsFinite(x) ? x : double.NaN;
        var (angle, steps) = Reduce(x);
        return Sine(angle, steps).High;
    }

    public static double Cos(double x)
    {
        if (!double.IsFinite(x))
            return double.NaN;
        var (angle, steps) = Reduce(x);
        return Sine(angle, steps + SineSteps).High;
    }

    public static double Tan(double x)
    {
        if (Math.Abs(x) < TinyAngle || !double.IsFinite(x))
            return double.IsFinite(x) ? x : double.NaN;
        var (angle, steps) = Reduce(x);
        return (Sine(angle, steps) / Sine(angle, steps + SineSteps)).High;
    }

    public static double Asin(double x) =>
        Math.Abs(x) <= 1 ? Math.CopySign(AngleOf(Math.Abs(x), SqrtOneMinusSquare(x), isLeft: false), x) : double.NaN;

    public static double Acos(double x) =>
        Math.Abs(x) <= 1 ? AngleOf(SqrtOneMinusSquare(x), Math.Abs(x), isLeft: x < 0) : double.NaN;

    public static double Atan(double x) => Atan2(x, 1);

    public static double Atan2(double y, double x)
    {
        if (double.IsNaN(x) || double.IsNaN(y))
            return double.NaN;
        var (rise, run) = (Math.Abs(y), Math.Abs(x));
        if (double.IsInfinity(rise) || double.IsInfinity(run))
            (rise, run) = (double.IsInfinity(rise) ? 1 : 0, double.IsInfinity(run) ? 1 : 0);
        if (rise <= TinyAngle * run && !double.IsNegative(x))
            return Math.CopySign(rise == 0 ? 0 : rise / run, y);
        var scale = ScaleFor(Math.Max(rise, run));
        return Math.CopySign(AngleOf(rise * scale, rise == 0 ? 1 : run * scale, double.IsNegative(x)), y);
    }

    private static DoubleDouble SqrtOneMinusSquare(double x) => (1 - DoubleDouble.Product(x, x)).Sqrt();

    /// <summary>The angle from 0 to pi of a point, given the sizes of its coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AngleOf(DoubleDouble rise, DoubleDouble run, bool isLeft)
    {
        var isSteep = rise.High > run.High;
        var (shorter, longer) = isSteep ? (run, rise) : (rise, run);

        // atan t = atan c + atan u, where c is the nearest tangent of the table and u = (t - c) / (1 + t c).
        var rounded = Fma(shorter.High / longer.High, TangentSteps, Rounder);
        var c = (rounded - Rounder) / TangentSteps;
        var (above, below) = (DoubleDouble.Product(c, longer.High), DoubleDouble.Product(c, shorter.High));
        var numerator = DoubleDouble.Sum(shorter.High - above.High, Fma(-c, longer.Low, shorter.Low - above.Low));
        var sum = DoubleDouble.OrderedSum(longer.High, below.High);
        var u = numerator / new DoubleDouble(sum.High, sum.Low + Fma(c, shorter.Low, longer.Low + below.Low));
        var z = u.High * u.High;
        var series = Fma(z * z, Fma(z, 1.0 / 9, -1.0 / 7), Fma(z, 1.0 / 5, -1.0 / 3));
        var rest = u with { Low = Fma(u.High * z, series, u.Low) };
        var angle = AngleTable[(int)BitConverter.DoubleToInt64Bits(rounded)] + rest;

        if (isSteep)
            return (isLeft ? HalfPi + angle : HalfPi - angle).High;
        return (isLeft ? 2 * HalfPi - angle : angle).High;
    }

    /// <summary>x = angle + steps * pi/2 / SineSteps, where the angle is at most half a step in size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (DoubleDouble Angle, int Steps) Reduce(double x)
    {
        if (Math.Abs(x) > MaxShortAngle)
            return ReduceExactly(x);
        var rounded = Fma(x, SineSteps / HalfPi.High, Rounder);
        var n = rounded - Rounder;
        var middle = DoubleDouble.Product(n, -HalfPi.Low / SineSteps);
        var angle = DoubleDouble.Sum(Fma(n, -HalfPi.High / SineSteps, x), middle.High);
        var low = angle.Low + Fma(n, -HalfPiRest / SineSteps, middle.Low);
        return (new DoubleDouble(angle.High, low), (int)BitConverter.DoubleToInt64Bits(rounded));
    }

    private static (DoubleDouble Angle, int Steps) ReduceExactly(double x)
    {
        // Above MaxShortAngle, a double has fewer than this many bits after the point.
        const int FractionBits = 32;
        const int KeptBits = 200;
        var whole = Math.Truncate(x);
        var scaled = (new BigInteger(whole) << PiBits)
            + (new BigInteger((x - whole) * TwoTo(FractionBits)) << (PiBits - FractionBits));
        var step = FixedPointHalfPi.Value / SineSteps;
        var steps = (scaled + Math.Sign(x) * (step >> 1)) / step;
        var rest = (scaled - steps * step) >> (PiBits - KeptBits);
        var high = (double)rest;
        var low = (double)(rest - new BigInteger(high));
        return (DoubleDouble.OrderedSum(high * TwoTo(-KeptBits), low * TwoTo(-KeptBits)), (int)(steps % FullTurn));
    }

    /// <summary>sin(a + r) = sin a cos r + cos a sin r, with a in the table's steps and r in radians.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Sine(DoubleDouble angle, int steps)
    {
        var (r, tail) = angle;
        var (sin, cos) = (SineTable[steps & (FullTurn - 1)], SineTable[(steps + SineSteps) & (FullTurn - 1)]);
        var z = r * r;
        var sinRest = Fma(r * z, Fma(z, Fma(z, -1.0 / 5040, 1.0 / 120), -1.0 / 6), tail);
        var cosRest = z * Fma(z, Fma(z, -1.0 / 720, 1.0 / 24), -0.5);
        var linear = DoubleDouble.Product(cos.High, r);
        var sum = DoubleDouble.OrderedSum(sin.High, linear.High);
        var rest = Fma(sin.High, cosRest, Fma(cos.High, sinRest, Fma(cos.Low, r, sin.Low + linear.Low)));
        return DoubleDouble.OrderedSum(sum.High, rest + sum.Low);
    }

    /// <summary>Symmetry leads to the first quarter turn, so that the sine of a half turn is exactly 0.</summary>
    private static DoubleDouble SineOfSteps(int steps)
    {
        if (steps > SineSteps)
            return steps > 2 * SineSteps ? -SineOfSteps(steps - 2 * SineSteps) : SineOfSteps(2 * SineSteps - steps);
        var x = HalfPi * steps / SineSteps;
        DoubleDouble sum = 1;
        for (var n = SeriesTerms; n > 0; n -= 2)
            sum = 1 - sum * x * x / (n * (n + 1));
        return sum * x;
    }

    /// <summary>Halving the angle twice makes the series converge quickly.</summary>
    private static DoubleDouble AtanBySeries(DoubleDouble tangent)
    {
        for (var halving = 0; halving < 2; halving++)
            tangent /= 1 + (1 + tangent * tangent).Sqrt();
        return 4 * tangent * OddSeries(-(tangent * tangent));
    }

    /// <summary>atan(1 / n) * 2^PiBits.</summary>
    private static BigInteger AtanOfInverse(int n)
    {
        var sum = BigInteger.Zero;
        var power = (BigInteger.One << PiBits) / n;
        for (var odd = 1; !power.IsZero; odd += 2, power /= -n * n)
            sum += power / odd;
        return sum;
    }
}
