namespace Moqsoa;

/// <summary>Evenly spaced values, each as near as a double can be to the decimal number that it stands for.</summary>
internal static class StepValues
{
    /// <summary>10^22 is the largest power of ten that a double holds exactly.</summary>
    private const int MaxDecimals = 22;

    /// <summary>Whole numbers up to this are exact, and so are their sums.</summary>
    private const double MaxDigits = 1e15;

    /// <summary>A last step that misses the maximum by this share of a step has missed it only by rounding.</summary>
    private const double Slack = 1e-7;

    public static double Count(double min, double max, double step) => Math.Floor((max - min) / step + Slack) + 1;

    public static IEnumerable<double> From(double min, double max, double step)
    {
        var indexes = Enumerable.Range(0, (int)Count(min, max, step));
        var largest = Math.Max(Math.Abs(min), Math.Abs(max));
        var power = 1.0;
        for (var decimals = 0; decimals <= MaxDecimals && largest * power < MaxDigits; decimals++, power *= 10)
        {
            var (first, stride) = (Math.Round(min * power), Math.Round(step * power));
            if (first / power == min && stride / power == step)
                return indexes.Select(i => Math.Min((first + i * stride) / power, max) + 0.0);
        }

        return indexes.Select(i => Math.Min(min + i * step, max));
    }
}
