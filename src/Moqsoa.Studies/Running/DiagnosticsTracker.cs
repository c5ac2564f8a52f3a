using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Running;

/// <summary>Gathers the <see cref="RunDiagnostics"/> of one run.</summary>
internal sealed class DiagnosticsTracker(RunSettings settings)
{
    private const double LateProgress = 0.8;
    private const int MaxEarlierPoints = 32;

    private readonly int objectiveCount = settings.Encoding.Space.ObjectiveCount;
    private readonly double[] earlierFront = new double[MaxEarlierPoints * settings.Encoding.Space.ObjectiveCount];
    private long evaluated;
    private long feasible;
    private int? earlierCount;

    // The best value of the first objective in the first batch that had a feasible member.
    private double firstFeasibleValue = double.NaN;

    public void Count(Population members)
    {
        if (members.Space.ConstraintCount == 0 && !double.IsNaN(firstFeasibleValue))
            return;
        var isFirst = double.IsNaN(firstFeasibleValue);
        for (var member = 0; member < members.Count; member++)
        {
            if (members.HasFailed(member))
                continue;
            evaluated++;
            if (members.Violation(member) > 0)
                continue;
            feasible++;
            if (isFirst)
                firstFeasibleValue = double.MinNumber(firstFeasibleValue, members.Objectives(member)[0]);
        }
    }

    public bool WantsEarlierFront(double progress) => earlierCount is null && progress is >= LateProgress and < 1;

    /// <summary>
    /// Keeps a sample of the feasible front, without allocating memory. Dominance is transitive, so one pass over the
    /// members leads from any of them to one that is not dominated.
    /// </summary>
    public void KeepEarlierFront(Population members)
    {
        var (starts, count) = (Math.Min(members.Count, MaxEarlierPoints), 0);
        for (var k = 0; k < starts; k++)
        {
            var best = (int)((k + 0.5) * members.Count / starts);
            for (var other = 0; other < members.Count; other++)
            {
                var relation = Dominance.Compare(members, other, members, best);
                if (relation == Relation.Dominates && HasOwnValues(members, other))
                    best = other;
            }

            if (HasOwnValues(members, best) && members.Violation(best) == 0)
                members.Objectives(best).CopyTo(earlierFront.AsSpan(count++ * objectiveCount));
        }

        earlierCount = count;
    }

    /// <summary>Null if the front is empty. Both fronts have minimised objectives.</summary>
    public RunDiagnostics? Finish(PointSet front)
    {
        if (front.Count == 0 || evaluated == 0)
            return null;
        var resolution = objectiveCount == 1 ? Resolution(firstFeasibleValue - front[0][0]) : 0;
        var earlier = earlierFront.Chunk(objectiveCount).Take(earlierCount ?? 0).ToList();
        var gain = 0.0;
        if (earlier.Count > 0 && objectiveCount == 1)
            gain = RelativeFall(earlier[0][0], front[0][0], resolution);
        else if (earlier.Count > 0)
            gain = MedianDepth(earlier, front);
        return new RunDiagnostics(
            double.IsFinite(gain) ? Math.Round(gain, 4) : 0, Math.Round((double)feasible / evaluated, 6), resolution);
    }

    /// <summary>Whether a member is evaluated, and has had no penalty added or violation ignored.</summary>
    private static bool HasOwnValues(Population members, int member) =>
        members.Serial(member) != 0 && !members.States[member].IsAdjusted;

    /// <summary>
    /// Near an optimum of 0 every step is a large share of the value. So a millionth of the whole fall is negligible,
    /// unless wide bounds made that fall huge.
    /// </summary>
    private static double Resolution(double fall) =>
        fall > 0 && double.IsFinite(fall) ? Math.Min(1e-6 * fall, Math.Max(1e-6, 1e-12 * fall)) : 0;

    private static double RelativeFall(double before, double after, double resolution) =>
        before - after > resolution ? (before - after) / Math.Max(Math.Abs(before), Math.Abs(after)) : 0;

    /// <summary>
    /// The margin by which the front beats an earlier point in every objective that varies. Unlike a distance, it is 0
    /// for points that only moved along the front.
    /// </summary>
    private double MedianDepth(List<double[]> earlier, PointSet front)
    {
        var (lowest, highest) = (new double[objectiveCount], new double[objectiveCount]);
        Geometry.Bounds([.. front.Values, .. earlier.SelectMany(point => point)], lowest, highest);
        return earlier.Select(Depth).Order().ElementAt(earlier.Count / 2);

        double Depth(double[] point)
        {
            var deepest = 0.0;
            for (var i = 0; i < front.Count; i++)
            {
                var depth = double.NaN;
                for (var m = 0; m < point.Length; m++)
                    depth = double.MinNumber(depth, (point[m] - front[i][m]) / (highest[m] - lowest[m]));
                deepest = double.MaxNumber(deepest, depth);
            }

            return deepest;
        }
    }
}
