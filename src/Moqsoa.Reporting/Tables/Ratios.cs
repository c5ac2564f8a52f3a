using Moqsoa.Analysis.Text;
using Moqsoa.Toolkit;

namespace Moqsoa.Reporting.Tables;

/// <summary>Averages and formats ratios of two means.</summary>
internal static class Ratios
{
    /// <summary>The note for a table in which <see cref="GeometricMean"/> has left out a ratio.</summary>
    public const string LeftOutNote = "The geometric mean leaves out pairs in which a mean is 0 or missing.";

    public static bool HasLogarithm(double ratio) => ratio > 0 && double.IsFinite(ratio);

    /// <summary>The geometric mean of the ratios that are finite and above 0, or NaN if there are none.</summary>
    public static double GeometricMean(IEnumerable<double> ratios)
    {
        var usable = ratios.Where(HasLogarithm).ToList();
        return usable.Count == 0 ? double.NaN : PortableMath.Exp(usable.Average(ratio => PortableMath.Log(ratio)));
    }

    public static string Format(double ratio)
    {
        if (!double.IsFinite(ratio))
            return "n/a";
        return ratio is >= 0.1 and < 100 ? TextFormat.Fixed(ratio, 2) : TextFormat.Rounded(ratio, 2);
    }
}
