using System.Reflection;

namespace Moqsoa.Toolkit;

/// <summary>The functions of numbers that a formula can call. Each gives the same digits on every machine.</summary>
internal static class FormulaFunctions
{
    public static IReadOnlyDictionary<string, MethodInfo> ByName { get; } = new Dictionary<string, MethodInfo>
    {
        ["abs"] = Unary(Math.Abs),
        ["sqrt"] = Unary(Math.Sqrt),
        ["cbrt"] = Unary(PreciseMath.Cbrt),
        ["exp"] = Unary(PreciseMath.Exp),
        ["log"] = Unary(PreciseMath.Log),
        ["ln"] = Unary(PreciseMath.Log),
        ["log10"] = Unary(PreciseMath.Log10),
        ["log2"] = Unary(PreciseMath.Log2),
        ["db"] = Unary(Decibels),
        ["sin"] = Unary(PreciseMath.Sin),
        ["cos"] = Unary(PreciseMath.Cos),
        ["tan"] = Unary(PreciseMath.Tan),
        ["asin"] = Unary(PreciseMath.Asin),
        ["acos"] = Unary(PreciseMath.Acos),
        ["atan"] = Unary(PreciseMath.Atan),
        ["sinh"] = Unary(PreciseMath.Sinh),
        ["cosh"] = Unary(PreciseMath.Cosh),
        ["tanh"] = Unary(PreciseMath.Tanh),
        ["floor"] = Unary(Math.Floor),
        ["ceil"] = Unary(Math.Ceiling),
        ["round"] = Unary(Round),
        ["sign"] = Unary(Sign),
        ["pow"] = Binary(PreciseMath.Pow),
        ["atan2"] = Binary(PreciseMath.Atan2),
        ["hypot"] = Binary(PreciseMath.Hypot),
        ["mod"] = Binary(Modulo),
        ["min"] = Binary(Math.Min),
        ["max"] = Binary(Math.Max),
    };

    private static MethodInfo Unary(Func<double, double> function) => function.Method;

    private static MethodInfo Binary(Func<double, double, double> function) => function.Method;

    private static double Decibels(double ratio) => 20 * PreciseMath.Log10(Math.Abs(ratio));

    private static double Round(double x) => Math.Round(x, MidpointRounding.AwayFromZero);

    // Math.Sign throws on NaN, which must stay NaN to mark the evaluation as failed.
    private static double Sign(double x) => x switch
    {
        > 0 => 1,
        < 0 => -1,
        _ => x,
    };

    /// <summary>The result has the sign of the divisor, as in Python and MATLAB: mod(-1, 3) is 2.</summary>
    private static double Modulo(double x, double divisor)
    {
        var remainder = x % divisor;
        var signsDiffer = (remainder < 0) != (divisor < 0);
        return remainder != 0 && signsDiffer ? remainder + divisor : remainder;
    }
}
