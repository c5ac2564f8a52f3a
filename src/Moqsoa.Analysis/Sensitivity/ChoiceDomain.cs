using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>
/// The choices that were tried, in one-hot encoding: each has a coordinate that is 1 for it and 0 for the others, so
/// that none lies between two others. Two choices need only one coordinate.
/// </summary>
internal sealed class ChoiceDomain(VariableInfo variable, double[] tried) : VariableDomain(variable)
{
    /// <summary>In the order of their first use, so that their declared order changes nothing.</summary>
    private readonly double[] positions = [.. tried.Distinct()];

    public IEnumerable<string> Tried => positions.Order().Select(position => Variable.Choices![(int)position]);

    public override int Width => positions.Length > 2 ? positions.Length : 1;

    public override bool WasVaried => positions.Length > 1;

    public override bool IsNarrowed => positions.Length < AllowedCount;

    private double AllowedCount => Variable.Max - Variable.Min + 1;

    public override double[] Coordinates(double value) =>
        [.. positions.Take(Width).Select(position => position == value ? 1.0 : 0)];

    public override void Draw(RandomSource random, Span<double> coordinates) =>
        Coordinates(positions[random.NextIndex(positions.Length)]).CopyTo(coordinates);
}
