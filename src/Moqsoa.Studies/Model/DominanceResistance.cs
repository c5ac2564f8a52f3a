using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Model;

/// <summary>
/// Finds dominance-resistant points: far worse than another in one objective, and kept only by a negligible gain in
/// the rest. They gather at the edge of a penalised region, since beside the penalty all real values look alike to an
/// algorithm. With the penalty left out, they would distort the scale instead. All objectives are minimised.
/// </summary>
internal static class DominanceResistance
{
    // Both are shares of an objective's range.
    private const double MaxGain = 1e-4;
    private const double MinLoss = 0.1;

    /// <summary>The indexes of such points at the worst end of each objective that has a penalty.</summary>
    public static HashSet<int> Find(PointSet points, Penalties penalties)
    {
        var (best, worst) = (new double[points.Dimension], new double[points.Dimension]);
        Geometry.Bounds(points.Values, best, worst);
        var resistant = new HashSet<int>();
        foreach (var objective in penalties.Found.Select(penalty => penalty.Objective))
        {
            var worstFirst = Enumerable.Range(0, points.Count).OrderByDescending(i => points[i][objective]);
            resistant.UnionWith(worstFirst.TakeWhile(i => IsResistant(i, objective)));
        }

        return resistant;

        bool IsResistant(int point, int objective)
        {
            var limits = points[point].ToArray();
            for (var m = 0; m < limits.Length; m++)
                limits[m] += m == objective ? -MinLoss * (limits[m] - best[m]) : MaxGain * (worst[m] - best[m]);
            return limits[objective] < points[point][objective] && Enumerable.Range(0, points.Count).Any(other =>
                !resistant.Contains(other) && Dominance.Compare(points[other], limits) == Relation.Dominates);
        }
    }

    /// <summary>The other points, in their order.</summary>
    public static PointSet Remove(PointSet points, Penalties penalties)
    {
        var resistant = Find(points, penalties);
        var kept = Enumerable.Range(0, points.Count).Where(i => !resistant.Contains(i));
        return resistant.Count == 0 ? points : PointSet.Of(points.Dimension, kept.Select(i => points[i].ToArray()));
    }
}
