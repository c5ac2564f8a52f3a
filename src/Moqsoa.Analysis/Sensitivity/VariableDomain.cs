using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>The values over which a variable's effect is measured, and their coordinates in the unit cube.</summary>
internal abstract class VariableDomain(VariableInfo variable)
{
    public VariableInfo Variable => variable;

    /// <summary>The number of its coordinates.</summary>
    public abstract int Width { get; }

    public abstract bool WasVaried { get; }

    /// <summary>Whether it is only the part of the variable's values that the designs span.</summary>
    public abstract bool IsNarrowed { get; }

    /// <param name="variable">A variable that is not fixed.</param>
    /// <param name="tried">Its value in each design.</param>
    public static VariableDomain Of(VariableInfo variable, double[] tried) =>
        variable.Choices is null ? new NumberDomain(variable, tried) : new ChoiceDomain(variable, tried);

    /// <summary>The coordinates of a value that was tried.</summary>
    public abstract double[] Coordinates(double value);

    /// <summary>Fills in the coordinates of a random value.</summary>
    public abstract void Draw(RandomSource random, Span<double> coordinates);
}
