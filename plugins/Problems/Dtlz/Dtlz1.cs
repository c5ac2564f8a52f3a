namespace Moqsoa.Problems;

[Component("dtlz1", "Flat front behind many local ones, any number of objectives.")]
public sealed class Dtlz1(Dtlz1.Settings settings) : Dtlz(settings.Objectives, settings.Variables ?? settings.Objectives + 4)
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var last = FirstDistanceVariable;
        var product = 0.5 * (1 + Rastrigin(x[last..]));
        for (var i = 0; i < last; i++)
        {
            objectives[last - i] = product * (1 - x[i]);
            product *= x[i];
        }

        objectives[0] = product;
    }

    public override PointSet ReferenceFront() =>
        PointSet.Of(settings.Objectives, ReferenceFronts.Simplex(settings.Objectives).Select(point => Array.ConvertAll(point, value => value / 2)));

    public sealed record Settings(
        [Setting("The number of variables; by default 4 more than the objectives.", Min = 2, Max = MostVariables)] int? Variables = null,
        [Setting("The number of objectives.", Min = 2, Max = MostObjectives)] int Objectives = 3);
}
