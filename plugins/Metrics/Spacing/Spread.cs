namespace Moqsoa.Metrics;

/// <summary>
/// The spread (e + sum of |d_i - mean d|) / (e + sum of d_i), where e adds up the distances from the extreme points of
/// the reference front to the solutions, and the d_i are gaps between solutions. Deb's form for two objectives takes
/// the gaps between consecutive solutions, and Zhou's generalised form each solution's gap to its nearest neighbour.
/// </summary>
[Component("spread", "How unevenly the solutions lie, and how far they stay from the ends of the reference front.")]
[Citation(
    "Deb, K. and Pratap, A. and Agarwal, S. and Meyarivan, T.",
    "A fast and elitist multiobjective genetic algorithm: NSGA-II",
    2002,
    Journal = "IEEE Transactions on Evolutionary Computation", Volume = "6", Number = "2", Pages = "182-197",
    Doi = "10.1109/4235.996017")]
[Citation(
    "Zhou, A. and Jin, Y. and Zhang, Q. and Sendhoff, B. and Tsang, E.",
    "Combining model-based and genetics-based offspring generation for multi-objective optimization using a "
    + "convergence criterion",
    2006,
    Proceedings = "IEEE Congress on Evolutionary Computation")]
public sealed class Spread(Spread.Settings settings) : IMetric
{
    /// <summary>Which form to use for two objectives.</summary>
    public sealed record Settings(
        [Setting("Whether two objectives get the generalised form too, as three or more always do, and not Deb's.")]
        bool Generalized = false);

    public bool NeedsReferenceFront => true;

    public Score Measure(PointSet front, MetricContext context)
    {
        if (front.Dimension < 2 || front.Count == 0 || context.ReferenceFront.Count == 0)
            return new Score(double.NaN);

        var points = Rows(front);
        Array.Sort(points, CompareLexicographically);
        var reference = Rows(context.ReferenceFront);
        return new Score(front.Dimension == 2 && !settings.Generalized
            ? DebSpread(points, reference)
            : GeneralizedSpread(points, reference));
    }

    private static double DebSpread(double[][] points, double[][] reference)
    {
        var firstEnd = reference.MinBy(point => (point[0], point[1]))!;
        var lastEnd = reference.MinBy(point => (point[1], point[0]))!;
        var toEnds = Distance(points[0], firstEnd) + Distance(points[^1], lastEnd);
        return Ratio(toEnds, [.. points.Zip(points.Skip(1), Distance)]);
    }

    private static double GeneralizedSpread(double[][] points, double[][] reference)
    {
        var toEnds = 0.0;
        for (var m = 0; m < points[0].Length; m++)
        {
            var end = reference.MaxBy(point => point[m])!;
            toEnds += points.Min(point => Distance(point, end));
        }

        return Ratio(toEnds, points.Length > 1 ? [.. points.Select((_, i) => NearestDistance(points, i))] : []);
    }

    /// <summary>The formula of the spread. It is NaN if the solutions and the ends are all the same point.</summary>
    private static double Ratio(double toEnds, double[] gaps)
    {
        var total = PortableMath.Sum(gaps);
        var deviations = Array.ConvertAll(gaps, gap => Math.Abs(gap - total / gaps.Length));
        return (toEnds + PortableMath.Sum(deviations)) / (toEnds + total);
    }

    /// <summary>The distance to the nearest other point. Their order by first objective bounds the search.</summary>
    private static double NearestDistance(double[][] points, int from)
    {
        var nearest = double.PositiveInfinity;
        for (var i = from - 1; i >= 0 && points[from][0] - points[i][0] < nearest; i--)
            nearest = Math.Min(nearest, Distance(points[from], points[i]));
        for (var i = from + 1; i < points.Length && points[i][0] - points[from][0] < nearest; i++)
            nearest = Math.Min(nearest, Distance(points[from], points[i]));
        return nearest;
    }

    private static int CompareLexicographically(double[] a, double[] b) => a.AsSpan().SequenceCompareTo(b);

    private static double Distance(double[] a, double[] b) => Math.Sqrt(Geometry.SquaredDistance(a, b));

    private static double[][] Rows(PointSet points) =>
        [.. Enumerable.Range(0, points.Count).Select(i => points[i].ToArray())];
}
