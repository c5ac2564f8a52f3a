namespace Moqsoa.Problems;

/// <summary>
/// ZDT5: every variable is a bit. The first 30 form one word, and the others form words of five. In those, each further
/// one makes g worse, except the fifth.
/// </summary>
[Component("zdt5", "Deceptive problem on bits, with a front of 31 points, two objectives.")]
[Citation(
    "Zitzler, E. and Deb, K. and Thiele, L.",
    "Comparison of multiobjective evolutionary algorithms: Empirical results",
    2000,
    Journal = "Evolutionary Computation", Volume = "8", Number = "2", Pages = "173-195",
    Doi = "10.1162/106365600568202")]
public sealed class Zdt5 : IProblem
{
    private const int FirstWordLength = 30;
    private const int WordLength = 5;

    public Zdt5(Settings settings)
    {
        if (settings.Variables % WordLength != 0)
        {
            throw new SettingException(
                "variables", $"variables must be a multiple of {WordLength}, but is {settings.Variables}.");
        }

        var box = ProblemShape.UnitBox(settings.Variables, settings.Objectives);
        Shape = box with { Variables = [.. box.Variables.Select(bit => Variable.Boolean(bit.Name))] };
    }

    public ProblemShape Shape { get; }

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var g = 0.0;
        for (var start = FirstWordLength; start < x.Length; start += WordLength)
        {
            var ones = PortableMath.Sum(x.Slice(start, WordLength));
            g += ones == WordLength ? 1 : 2 + ones;
        }

        objectives[0] = 1 + PortableMath.Sum(x[..FirstWordLength]);
        objectives[1] = g / objectives[0];
    }

    public PointSet ReferenceFront()
    {
        double words = (Shape.Variables.Count - FirstWordLength) / WordLength;
        return PointSet.Of(2, Enumerable.Range(1, FirstWordLength + 1).Select(double[] (i) => [i, words / i]));
    }

    public sealed record Settings(
        [Setting("The number of bits, a multiple of 5.", Min = 35, Max = 100_000)] int Variables = 80,
        [Setting("The number of objectives, which is fixed.", Min = 2, Max = 2)] int Objectives = 2);
}
