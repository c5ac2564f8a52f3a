namespace Moqsoa.Problems;

[Component("dtlz8", "Constraints cut out a front that is a line joined to a plane, any number of objectives.")]
public sealed class Dtlz8(Dtlz8.Settings settings) : IProblem
{
    public ProblemShape Shape { get; } =
        ProblemShape.UnitBox(Blocks.Variables(settings.Variables, settings.Objectives), settings.Objectives, constraints: settings.Objectives);

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        Blocks.Sum(x, objectives);
        foreach (ref var objective in objectives)
            objective /= x.Length / objectives.Length;

        var (least, second) = (double.PositiveInfinity, double.PositiveInfinity);
        for (var j = 0; j < objectives.Length - 1; j++)
        {
            constraints[j] = 1 - objectives[^1] - 4 * objectives[j];
            (least, second) = (Math.Min(least, objectives[j]), Math.Min(second, Math.Max(least, objectives[j])));
        }

        constraints[^1] = objectives.Length == 2 ? 0 : 1 - 2 * objectives[^1] - (least + second);
    }

    public PointSet ReferenceFront() =>
        settings.Objectives == 2 ? ReferenceFronts.Curve(t => [t / 4, 1 - t]) : PointSet.Of(settings.Objectives, PlaneAndLine());

    /// <summary>On the plane, one of the first M - 1 objectives is u and the rest are v, with u at most v and u + v + 2w = 1.</summary>
    private IEnumerable<double[]> PlaneAndLine()
    {
        var others = settings.Objectives - 1;
        var plane = ReferenceFronts.Simplex(3, ReferenceFronts.Size / others)
            .Select(point => (U: point[0], V: point[1], W: point[2] / 2))
            .Where(point => point.U >= (1 - point.W) / 4 && point.U <= point.V && point.W <= 1.0 / 3)
            .ToList();
        foreach (var (u, v, w) in plane)
        {
            for (var m = 0; m < (u == v ? 1 : others); m++)
                yield return [.. Enumerable.Repeat(v, m), u, .. Enumerable.Repeat(v, others - m - 1), w];
        }

        var levels = plane.Select(point => point.W).Distinct().Order().ToList();
        var gap = levels[1] - levels[0];
        foreach (var w in Enumerable.InfiniteSequence(0, 1).Select(i => 1.0 / 3 + i * gap).TakeWhile(w => w <= 1))
            yield return [.. Enumerable.Repeat((1 - w) / 4, others), w];
    }

    public sealed record Settings(
        [Setting(Blocks.Summary, Min = 2, Max = Dtlz.MostVariables)] int? Variables = null,
        [Setting("The number of objectives.", Min = 2, Max = Dtlz.MostObjectives)] int Objectives = 3);
}
