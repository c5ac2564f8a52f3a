using Moqsoa.Studies.Model;

namespace Moqsoa.Conformance;

/// <summary>
/// The problem, of any shape, on which algorithms are checked. With each variable scaled to the range from 0 to 1,
/// objective m of M is the squared distance from the point whose coordinates are all (m + 0.5) / M.
/// </summary>
internal sealed class CheckProblem(ProblemShape shape) : IProblem
{
    public ProblemShape Shape => shape;

    /// <summary>Called after each evaluation with the design and its objectives, which it may change.</summary>
    public Action<ReadOnlySpan<double>, Span<double>>? AfterEvaluation { get; init; }

    /// <summary>Constraint j holds where the scaled variable j is at most this. Below 0, nothing is feasible.</summary>
    public double FeasibleFraction { get; init; } = 0.6;

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        // A point with NaN in it is reported by the run, which can say where it came from.
        var isValid = shape.Allows(x) || x.Contains(double.NaN);
        ComponentHarness.Require(isValid, "it had a design evaluated that the variables do not allow.");
        objectives.Clear();
        for (var j = 0; j < x.Length; j++)
        {
            var (min, max) = (shape.Variables[j].Min, shape.Variables[j].Max);
            var scaled = max > min ? (x[j] - min) / (max - min) : 0;
            for (var m = 0; m < objectives.Length; m++)
            {
                var difference = scaled - (m + 0.5) / objectives.Length;
                objectives[m] += difference * difference;
            }

            if (j < constraints.Length)
                constraints[j] = scaled - FeasibleFraction;
        }

        AfterEvaluation?.Invoke(x, objectives);
    }
}
