using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>The domain of a variable whose values have an order. It is one coordinate.</summary>
internal sealed class NumberDomain : VariableDomain
{
    private const int MaxLevels = 12;
    private const double ShortStep = 0.1;

    /// <summary>If the designs span less of the range than this, a model could only guess at the rest.</summary>
    private const double MinCoveredShare = 2.0 / 3;

    private readonly double[]? levels;

    /// <param name="variable">A variable that is not fixed.</param>
    /// <param name="tried">Its value in each design.</param>
    public NumberDomain(VariableInfo variable, double[] tried)
        : base(variable)
    {
        double[] distinct = [.. tried.Distinct().Order()];
        (Low, High) = (variable.Min, variable.Max);
        if (distinct.Length > 0 && ToUnit(distinct[^1]) - ToUnit(distinct[0]) < MinCoveredShare)
            (Low, High) = (distinct[0], distinct[^1]);

        // A variable that took only a few values is drawn from those. Drawing from the whole range would understate
        // its effect: a switch between 0 and 1 has three times the variance of an even spread between them.
        if (distinct.Length is > 1 and <= MaxLevels && 2 * distinct.Length <= tried.Length)
            levels = Array.ConvertAll(distinct, ToUnit);
    }

    public double Low { get; }

    public double High { get; }

    public override int Width => 1;

    public override bool WasVaried => Scaled(Low) < Scaled(High);

    public override bool IsNarrowed => Low > Variable.Min || High < Variable.Max;

    public override double[] Coordinates(double value) => [ToUnit(value)];

    /// <summary>A random coordinate: one of the few values that the variable took, or else any.</summary>
    public override void Draw(RandomSource random, Span<double> coordinates) =>
        coordinates[0] = levels is null ? random.NextDouble() : levels[random.NextIndex(levels.Length)];

    /// <summary>A coordinate close to one that was drawn.</summary>
    public double Neighbour(double coordinate)
    {
        if (levels is null)
            return coordinate + (coordinate < 0.5 ? ShortStep : -ShortStep);
        var level = Array.IndexOf(levels, coordinate);
        return levels[level > 0 ? level - 1 : 1];
    }

    private double ToUnit(double value) => (Scaled(value) - Scaled(Low)) / (Scaled(High) - Scaled(Low));

    private double Scaled(double value) => Variable.IsLogScaled ? PortableMath.Log(value) : value;
}
