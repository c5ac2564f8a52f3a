namespace Moqsoa.Problems;

[Component("dtlz9", "Constraints cut out a front that is an arc, any number of objectives.")]
public sealed class Dtlz9(Dtlz9.Settings settings) : IProblem
{
    private readonly Scratch<double> storage = new();

    public ProblemShape Shape { get; } =
        ProblemShape.UnitBox(Blocks.Variables(settings.Variables, settings.Objectives), settings.Objectives, constraints: settings.Objectives - 1);

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var roots = storage.Take(x.Length);
        x.CopyTo(roots);
        PortableMath.Pow(roots, 0.1);
        Blocks.Sum(roots, objectives);
        for (var j = 0; j < constraints.Length; j++)
            constraints[j] = 1 - objectives[^1] * objectives[^1] - objectives[j] * objectives[j];
    }

    public PointSet ReferenceFront() => ReferenceFronts.Curve(
        t => [.. Enumerable.Repeat(PortableMath.Cos(Math.PI / 2 * t), settings.Objectives - 1), PortableMath.Sin(Math.PI / 2 * t)]);

    public sealed record Settings(
        [Setting(Blocks.Summary, Min = 2, Max = Dtlz.MostVariables)] int? Variables = null,
        [Setting("The number of objectives.", Min = 2, Max = Dtlz.MostObjectives)] int Objectives = 2);
}
