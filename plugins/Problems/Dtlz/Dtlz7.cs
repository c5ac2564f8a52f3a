namespace Moqsoa.Problems;

[Component("dtlz7", "Front in 2^(M-1) pieces, for any number M of objectives.")]
public sealed class Dtlz7(Dtlz7.Settings settings) : Dtlz(settings.Objectives, settings.Variables ?? settings.Objectives + 19)
{
    // On the front, each objective but the last lies in [0, FirstEnd] or in [SecondStart, SecondEnd].
    private const double FirstEnd = 0.251412;
    private const double SecondStart = 0.631627;
    private const double SecondEnd = 0.859401;
    private const int MostGridAxes = 4;

    public override double OptimalShare => 0;

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var last = FirstDistanceVariable;
        x[..last].CopyTo(objectives);
        objectives[last] = LastObjective(x[..last], g: 1 + 9 * PortableMath.Sum(x[last..]) / (x.Length - last));
    }

    public override PointSet ReferenceFront()
    {
        var axes = FirstDistanceVariable;
        var positions = (axes <= MostGridAxes ? Grid(axes) : Sample(axes)).Select(shares => Array.ConvertAll(shares, OntoPieces));
        return PointSet.Of(axes + 1, positions.Select(double[] (position) => [.. position, LastObjective(position, g: 1)]));
    }

    private static double LastObjective(ReadOnlySpan<double> position, double g)
    {
        var sum = 0.0;
        foreach (var value in position)
            sum += value * (1 + PortableMath.Sin(3 * Math.PI * value));
        return (1 + g) * (position.Length + 1) - sum;
    }

    private static double OntoPieces(double share)
    {
        const double Split = FirstEnd / (FirstEnd + SecondEnd - SecondStart);
        return share <= Split ? share * FirstEnd / Split : SecondStart + (share - Split) * (SecondEnd - SecondStart) / (1 - Split);
    }

    private static IEnumerable<double[]> Grid(int axes)
    {
        var side = (int)Math.Ceiling(PortableMath.Pow(ReferenceFronts.Size, 1.0 / axes) - 1e-6);
        IEnumerable<double[]> grid = [[]];
        for (var axis = 0; axis < axes; axis++)
            grid = grid.SelectMany(_ => Enumerable.Range(0, side), double[] (point, i) => [.. point, (double)i / (side - 1)]);
        return grid;
    }

    /// <summary>A grid would outgrow any size, so a fixed sample stands in. Its two corners give each objective its full range.</summary>
    private static IEnumerable<double[]> Sample(int axes)
    {
        var shares = new double[ReferenceFronts.Size * axes];
        new RandomSource(1).Fill(shares.AsSpan(2 * axes));
        shares.AsSpan(axes, axes).Fill(1);
        return shares.Chunk(axes);
    }

    public sealed record Settings(
        [Setting("The number of variables; by default 19 more than the objectives.", Min = 2, Max = MostVariables)] int? Variables = null,
        [Setting("The number of objectives.", Min = 2, Max = MostObjectives)] int Objectives = 3);
}
