namespace Moqsoa.Operators;

/// <summary>The parabola through a parent and two probes that differ from it in one variable.</summary>
internal sealed class LineSearch(int objectiveCount)
{
    private readonly double[] objectives = new double[objectiveCount];
    private double origin, violation;
    private (double Step, double Slope)? firstProbe;

    /// <summary>The parent's evaluation number.</summary>
    public long Serial { get; private set; }

    public int Variable { get; private set; }

    /// <summary>Where the parabola is lowest, within the bounds; NaN if that is nowhere new.</summary>
    public double Vertex { get; private set; }

    public void Start(Population parents, int parent, int variable)
    {
        (Serial, Variable, firstProbe) = (parents.Serial(parent), variable, null);
        (origin, violation) = (parents.Variables(parent)[variable], parents.Violation(parent));
        parents.Objectives(parent).CopyTo(objectives);
    }

    /// <summary>
    /// Takes the values of one probe. Returns whether it was the second. The parabola is that of an
    /// infeasible parent's violation, or else of the sum of the objectives, each in shares of the given range.
    /// </summary>
    public bool Record(Population probes, int probe, ObjectiveRanges ranges)
    {
        var rise = probes.Violation(probe) - violation;
        if (violation == 0 && !probes.HasFailed(probe))
        {
            rise = 0;
            for (var m = 0; m < objectives.Length; m++)
                rise += ranges.Share(m, probes.Objectives(probe)[m] - objectives[m]);
        }

        var step = probes.Variables(probe)[Variable] - origin;
        if (firstProbe is not var (firstStep, firstSlope))
        {
            firstProbe = (step, rise / step);
            return false;
        }

        // The divided differences of a t^2 + b t from 0 are a t + b.
        var curvature = (rise / step - firstSlope) / (step - firstStep);
        var vertex = origin + (firstStep - firstSlope / curvature) / 2;
        var inside = Math.Clamp(vertex, probes.Space.Lower[Variable], probes.Space.Upper[Variable]);
        var isNew = curvature > 0 && double.IsFinite(vertex) && Math.Abs(inside - origin) > 1e-12 * Math.Abs(origin);
        Vertex = isNew ? inside : double.NaN;
        return true;
    }
}
