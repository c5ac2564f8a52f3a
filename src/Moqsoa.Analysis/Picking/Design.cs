using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Analysis.Picking;

/// <summary>One solution of a stored front.</summary>
/// <param name="Source">The run that found it.</param>
/// <param name="Values">
/// One value for each column of <see cref="FrontColumn.Of"/>. An imported design has NaN after its objectives.
/// </param>
internal sealed record Design(RunKey Source, double[] Values)
{
    /// <summary>
    /// The objective vectors in the user's signs, or, if <paramref name="minimized"/> is set, with maximised
    /// objectives negated.
    /// </summary>
    public static PointSet Objectives(IReadOnlyList<Design> designs, ProblemInfo problem, bool minimized = false)
    {
        var count = problem.Objectives.Count;
        var values = new double[designs.Count * count];
        for (var i = 0; i < designs.Count; i++)
        {
            for (var m = 0; m < count; m++)
            {
                var sign = minimized && problem.Objectives[m].Maximize ? -1 : 1;
                values[i * count + m] = designs[i].Values[m] * sign;
            }
        }

        return new PointSet(count, values);
    }

    /// <summary>Whether any of its objectives has a penalty for its value.</summary>
    public bool HasPenalty(Penalties penalties, ProblemInfo problem) =>
        penalties.Found.Count > 0 && penalties.Without(Objectives([this], problem, minimized: true)).Count == 0;

    /// <summary>The objectives, each scaled from 0 for its best value among the designs to 1 for its worst.</summary>
    public static PointSet ScaledObjectives(IReadOnlyList<Design> designs, ProblemInfo problem)
    {
        var scaled = new double[designs.Count * problem.Objectives.Count];
        Geometry.ScaleToUnit(Objectives(designs, problem, minimized: true).Values, problem.Objectives.Count, scaled);
        return new PointSet(problem.Objectives.Count, scaled);
    }
}
