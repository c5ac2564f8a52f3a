namespace Moqsoa.Algorithms;

/// <summary>K-means for two clusters, from one k-means++ start (Arthur and Vassilvitskii, 2007).</summary>
internal static class TwoMeans
{
    private const int MostIterations = 100;

    /// <summary>The cluster of each point, 0 or 1. Points that are all equal stay together.</summary>
    public static int[] Split(PointSet points, RandomSource random)
    {
        var first = points[random.NextIndex(points.Count)].ToArray();
        double[][] centres = [first, DrawFarFrom(first, points, random)];
        var clusters = new int[points.Count];
        for (var iteration = 0; iteration < MostIterations && Assign(points, centres, clusters); iteration++)
            centres = [Mean(points, clusters, 0), Mean(points, clusters, 1)];
        return clusters;
    }

    private static double[] DrawFarFrom(double[] centre, PointSet points, RandomSource random)
    {
        double[] weights = [.. Enumerable.Range(0, points.Count).Select(i => Geometry.SquaredDistance(points[i], centre))];
        var left = PortableMath.Sum(weights) * random.NextDouble();
        var drawn = 0;
        while (drawn < weights.Length - 1 && (left -= weights[drawn]) > 0)
            drawn++;
        return points[drawn].ToArray();
    }

    /// <summary>Puts each point with its nearer centre, and says whether any moved.</summary>
    private static bool Assign(PointSet points, double[][] centres, int[] clusters)
    {
        var moved = false;
        for (var i = 0; i < clusters.Length; i++)
        {
            var nearer = Geometry.SquaredDistance(points[i], centres[1]) < Geometry.SquaredDistance(points[i], centres[0]) ? 1 : 0;
            moved |= nearer != clusters[i];
            clusters[i] = nearer;
        }

        return moved;
    }

    private static double[] Mean(PointSet points, int[] clusters, int cluster)
    {
        var mean = new double[points.Dimension];
        var count = clusters.AsSpan().Count(cluster);
        for (var i = 0; i < clusters.Length; i++)
        {
            for (var j = 0; j < mean.Length && clusters[i] == cluster; j++)
                mean[j] += points[i][j] / count;
        }

        return mean;
    }
}
