namespace Moqsoa.Tests.Metrics;

internal static class Scoring
{
    public static double Against(string metric, double[][] points, PointSet front) => Measure(metric, points, new MetricContext(front, [])).Value;

    public static Score UpTo(string metric, double[][] points, double[] reference) =>
        Measure(metric, points, new MetricContext(new PointSet(reference.Length, []), reference));

    public static Score Measure(string metric, double[][] points, MetricContext context) =>
        Installed.Build<IMetric>(metric).Measure(PointSet.Of(context.ReferenceFront.Dimension, points), context);
}
