namespace Moqsoa.Problems;

/// <summary>The transformations of Huband et al., table 11, with the constants that WFG1 to WFG9 use. Each keeps values in [0, 1].</summary>
internal static class Transformations
{
    private const double Optimum = 0.35;

    /// <summary>Rounding can leave a value just outside, where a power would be undefined.</summary>
    public static double Unit(double value) => double.MinNative(double.MaxNative(value, 0), 1);

    public static void ShiftLinear(Span<double> values)
    {
        foreach (ref var y in values)
            y = Math.Abs(Offset(y));
    }

    /// <summary>A narrow well at the optimum, and wide slopes that lead to the bounds instead.</summary>
    public static void ShiftDeceptive(Span<double> values)
    {
        const double A = Optimum, B = 0.001, C = 0.05;
        foreach (ref var y in values)
        {
            var below = Math.Floor(y - A + B) * ((1 - C + (A - B) / B) / (A - B));
            var above = Math.Floor(A + B - y) * ((1 - C + (1 - A - B) / B) / (1 - A - B));
            y = Unit(1 + (Math.Abs(y - A) - B) * (below + above + 1 / B));
        }
    }

    /// <summary>Sixty local minima, between hills of the given size.</summary>
    public static void ShiftMultimodal(Span<double> values, double hills, Scratch<double> storage)
    {
        var waves = storage.Take(values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Offset(values[i]);
            waves[i] = 61 * Math.PI * (1 - values[i]);
        }

        PortableMath.Cos(waves);
        for (var i = 0; i < values.Length; i++)
            values[i] = Unit((1 + waves[i] + hills * values[i] * values[i]) / (hills + 2));
    }

    /// <summary>Every value from 0.75 to 0.85 becomes 0.8.</summary>
    public static void BiasFlat(Span<double> values)
    {
        const double A = 0.8, B = 0.75, C = 0.85;
        foreach (ref var y in values)
            y = Unit(y < B ? A - A * (B - y) / B : y > C ? A + (1 - A) * (y - C) / (1 - C) : A);
    }

    /// <summary>Raises each of the first <paramref name="count"/> values to a power set by the mean of all after it.</summary>
    public static void BiasByLater(Span<double> values, int count, Scratch<double> storage)
    {
        var means = storage.Take(values.Length);
        var sum = 0.0;
        for (var i = values.Length - 1; i > 0; i--)
            means[i - 1] = (sum += values[i]) / (values.Length - i);
        Bias(values[..count], means);
    }

    /// <summary>Raises each value from <paramref name="start"/> on to a power set by the mean of all before it.</summary>
    public static void BiasByEarlier(Span<double> values, int start, Scratch<double> storage)
    {
        var means = storage.Take(values.Length);
        var sum = 0.0;
        for (var i = 1; i < values.Length; i++)
            means[i] = (sum += values[i - 1]) / i;
        Bias(values[start..], means[start..]);
    }

    /// <summary>Replaces each pair of values from <paramref name="start"/> on with one, and returns what is left.</summary>
    public static Span<double> ReducePairs(Span<double> values, int start)
    {
        var count = start;
        for (var i = start; i < values.Length; i += 2)
            values[count++] = (values[i] + values[i + 1] + 2 * Math.Abs(values[i] - values[i + 1])) / 3;
        return values[..count];
    }

    /// <summary>The sum of the values and of all their differences, scaled to [0, 1]. Once they are sorted, that is a weighted sum.</summary>
    public static double ReduceNonseparable(Span<double> values)
    {
        values.Sort();
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
            sum += values[i] * (1 + 2 * (2 * i + 1 - values.Length));
        var half = Math.Ceiling(values.Length / 2.0);
        return sum / (half * (1 + 2 * values.Length - 2 * half));
    }

    /// <summary>The way from the optimum to a bound, from 1 at the lower one to -1 at the upper.</summary>
    private static double Offset(double y) => Math.Abs(y - Optimum) / (Math.Floor(Optimum - y) + Optimum);

    private static void Bias(Span<double> values, ReadOnlySpan<double> means)
    {
        const double A = 0.98 / 49.98, B = 0.02, C = 50;
        PortableMath.Log(values);
        for (var i = 0; i < values.Length; i++)
            values[i] *= B + (C - B) * (A - (1 - 2 * means[i]) * Math.Abs(Math.Floor(0.5 - means[i]) + A));
        PortableMath.Exp(values);
    }
}
