namespace Moqsoa.Toolkit;

/// <summary>
/// Detects equality constraints. An equality with its tolerance reaches an algorithm as two limits, just as a range
/// does, so the two are told apart by how widely the constrained quantity varies in a sample.
/// </summary>
public static class Equalities
{
    /// <summary>The interquartile range of an equality's values is more than this many times its tolerance.</summary>
    private const double MinSpread = 20;

    /// <summary>The constraints whose limits are far closer together than the values in a wide sample.</summary>
    public static int[] Find(Population sample)
    {
        List<int> members = [.. Enumerable.Range(0, sample.Count).Where(member => !sample.HasFailed(member))];
        return [.. Enumerable.Range(0, sample.Space.ConstraintCount).Where(IsEquality)];

        bool IsEquality(int constraint)
        {
            if (!sample.Space.IsTwoSided(constraint) || members.Count == 0)
                return false;

            // The sample's distance from the limits would be no test, since a wide range may lie far from it too.
            var residuals = members.ConvertAll(member => sample.Residual(member, constraint));
            residuals.Sort();
            return residuals[residuals.Count * 3 / 4] - residuals[residuals.Count / 4] > MinSpread;
        }
    }
}
