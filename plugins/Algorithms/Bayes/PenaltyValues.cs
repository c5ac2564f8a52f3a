namespace Moqsoa.Algorithms;

/// <summary>
/// Finds the values, such as 1e12, with which a simulator marks a bad design. They would flatten a model of the real
/// values, so such a design counts as failed.
/// </summary>
internal sealed class PenaltyValues
{
    /// <summary>A penalty is SingleGap times the size of all lower values, or RepeatedGap if it recurs.</summary>
    private const double RepeatedGap = 100, SingleGap = 1e6;

    private const int LeastOrdinaryValues = 3;

    /// <summary>For each output, the lowest value that is a penalty.</summary>
    private readonly double[] thresholds;

    public PenaltyValues(params Population[] evaluated)
    {
        var space = evaluated[0].Space;
        thresholds = new double[space.ObjectiveCount + space.ConstraintCount];
        var values = new List<double>();
        for (var output = 0; output < thresholds.Length; output++)
        {
            values.Clear();
            var serials = new HashSet<long>();
            foreach (var members in evaluated)
            {
                for (var member = 0; member < members.Count; member++)
                {
                    if (!members.HasFailed(member) && serials.Add(members.Serial(member)))
                        values.Add(Output(members, member, output));
                }
            }

            values.Sort();
            thresholds[output] = Threshold(values);
        }
    }

    public static double Output(Population members, int member, int output) =>
        output < members.Space.ObjectiveCount
            ? members.Objectives(member)[output]
            : members.Constraints(member)[output - members.Space.ObjectiveCount];

    /// <summary>Whether a member has neither failed nor got a penalty.</summary>
    public bool IsUsable(Population members, int member)
    {
        var isUsable = !members.HasFailed(member);
        for (var output = 0; isUsable && output < thresholds.Length; output++)
            isUsable = Output(members, member, output) < thresholds[output];
        return isUsable;
    }

    private static double Threshold(List<double> sorted)
    {
        var distinctBelow = 0;
        for (var i = 1; i < sorted.Count; i++)
        {
            distinctBelow += sorted[i] > sorted[i - 1] ? 1 : 0;
            var size = Math.Max(Math.Abs(sorted[0]), Math.Abs(sorted[i - 1]));
            var isRepeated = i + 1 < sorted.Count && sorted[i] == sorted[^1];
            if (distinctBelow >= LeastOrdinaryValues && sorted[i] > size * (isRepeated ? RepeatedGap : SingleGap))
                return Math.Min(sorted[i], Population.FailedObjective);
        }

        // Whatever the other values are, arithmetic on one such as double.MaxValue would overflow.
        return Population.FailedObjective;
    }
}
