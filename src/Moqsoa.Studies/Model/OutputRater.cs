namespace Moqsoa.Studies.Model;

/// <summary>
/// Computes objectives and constraints from simulator outputs that were stored or brought by the user, and of which
/// some may be missing. A column counts the objectives from 0, and then the constraints.
/// </summary>
/// <param name="shape">The problem's shape.</param>
/// <param name="simulated">The problem, or null if it has no outputs other than its objectives and constraints.</param>
internal sealed class OutputRater(ProblemShape shape, ISimulatedProblem? simulated)
{
    private readonly double[] computed = new double[shape.Objectives.Count + shape.Constraints.Count];
    private readonly int[][] outputsByColumn =
    [
        .. Enumerable.Range(0, shape.Objectives.Count + shape.Constraints.Count)
            .Select(column => simulated?.OutputsUsedBy(column).ToArray() ?? []),
    ];

    public IReadOnlyList<string> Outputs { get; } = simulated?.Outputs ?? [];

    /// <summary>Whether a column can be computed from these outputs, in which a missing one is NaN.</summary>
    public bool CanCompute(int column, ReadOnlySpan<double> outputs) =>
        simulated is not null && FirstMissing(column, outputs) is null;

    /// <summary>The position of the first output that a column needs and that is missing.</summary>
    public int? FirstMissing(int column, ReadOnlySpan<double> outputs)
    {
        foreach (var output in outputsByColumn[column])
        {
            if (!double.IsFinite(outputs[output]))
                return output;
        }

        return null;
    }

    /// <summary>
    /// Overwrites each of the <paramref name="values"/> that can be computed, and leaves the others as they were given.
    /// Returns the first column that has no finite value then, or null if all have one.
    /// </summary>
    public int? Rate(ReadOnlySpan<double> design, ReadOnlySpan<double> outputs, Span<double> values)
    {
        var objectives = shape.Objectives.Count;
        try
        {
            simulated?.Rate(design, outputs, computed.AsSpan(0, objectives), computed.AsSpan(objectives));
        }
        catch (EvaluationFailedException)
        {
            // Such as an output that is no row of the table in which a formula looks it up.
            Array.Fill(computed, double.NaN);
        }

        int? firstUnrated = null;
        for (var column = 0; column < values.Length; column++)
        {
            if (CanCompute(column, outputs))
                values[column] = computed[column];
            if (!double.IsFinite(values[column]))
                firstUnrated ??= column;
        }

        return firstUnrated;
    }
}
