namespace Moqsoa.Problems;

/// <summary>
/// It was meant to have a line for a front, but from three objectives on, some points at a distance are optimal too
/// (Ishibuchi, Masuda and Nojima, 2016). The line alone spans almost nothing of the first objectives, and scaled by it
/// most results would have no hypervolume. So the reference front also has a fixed sample of those other points.
/// </summary>
[Component("wfg3", "The front is a line and, from three objectives on, a region beside it, which the reference front samples.")]
public sealed class Wfg3(Wfg.Settings settings) : Wfg(settings, pairsDistanceVariables: true)
{
    private const int Trials = 100_000;
    private const int DistanceSteps = 200;

    public override PointSet ReferenceFront()
    {
        var objectives = Shape.Objectives.Count;
        var beside = objectives == 2 ? [] : OptimaBesideTheLine(objectives).Take(ReferenceFronts.Size / 2).ToList();
        var line = ReferenceFronts.Curve(t => Point([.. Enumerable.Repeat(t, objectives - 1)], 0), ReferenceFronts.Size - beside.Count);
        return new PointSet(objectives, [.. line.Values, .. beside.SelectMany(point => point)]);
    }

    protected override Span<double> Transform(Span<double> y)
    {
        Transformations.ShiftLinear(y[Position..]);
        return Transformations.ReducePairs(y, Position);
    }

    protected override void Place(Span<double> positions, double distance, Span<double> point)
    {
        foreach (ref var position in positions[1..])
            position = distance * (position - 0.5) + 0.5;
        Shapes.Linear(positions, point);
    }

    /// <summary>
    /// Whether some design at this distance dominates the point. The shape's coordinates add up to 1, and each position
    /// but the first gives either side at least (1 - distance) / 2, so it asks how much fits below the point.
    /// </summary>
    private static bool IsDominatedAt(double distance, double[] point)
    {
        var least = (1 - distance) / 2;
        var total = 0.0;
        for (var m = 0; m < point.Length; m++)
        {
            var room = (point[m] - distance) / (2 * (m + 1));
            if (room < 0)
                return false;
            var isFree = m == 0 || m == point.Length - 1 || least <= 0;
            total = isFree ? total + room : Math.Min(total + room, Math.Min(total, room) / least);
        }

        return total > 1 + 1e-12;
    }

    private static bool IsOptimal(double[] point, double distance) => !Enumerable.Range(0, DistanceSteps + 1)
        .Select(step => (double)step / DistanceSteps).Append(distance - 1e-6).Append(distance + 1e-6)
        .Any(rival => IsDominatedAt(Transformations.Unit(rival), point));

    private static IEnumerable<(double[] Positions, double Distance)> Candidates(int count)
    {
        // The corners at the greatest distance reach furthest in each objective.
        for (var ones = 1; ones <= count; ones++)
            yield return ([.. Enumerable.Range(0, count).Select(i => i < ones ? 1.0 : 0)], 1);

        // Most other optima have positions on a bound too, so numbers are drawn from a wider range and clamped.
        var random = new RandomSource(1);
        double Draw(double min, double max) => Transformations.Unit(min + (max - min) * random.NextDouble());
        for (var trial = 0; trial < Trials; trial++)
            yield return ([Draw(0, 1.05), .. Enumerable.Range(1, count - 1).Select(_ => Draw(-0.5, 2.5))], Draw(0, 1));
    }

    private IEnumerable<double[]> OptimaBesideTheLine(int objectives) =>
        from candidate in Candidates(objectives - 1)
        let point = Point(candidate.Positions, candidate.Distance)
        where IsOptimal(point, candidate.Distance)
        select point;

    private double[] Point(Span<double> positions, double distance)
    {
        var point = new double[positions.Length + 1];
        Place(positions, distance, point);
        Scale(point, distance);
        return point;
    }
}
