namespace Moqsoa.Algorithms;

/// <summary>
/// The designs that come before a model. Each is the farthest from all others, evaluated or under way, of several
/// random points (Mitchell's best candidate). The points take their values from the strips of a Latin hypercube that
/// no design uses yet. So a design can be continued from any data, a few points at a time.
/// </summary>
internal sealed class SpaceFillingDesign(IRun run, int size)
{
    private const int Draws = 16;

    /// <summary>While every draw is a repeat or sure to fail, further ones come from any strip.</summary>
    private const int MaxDraws = 20 * Draws;

    /// <summary>Where so many designs exist, only the latest are avoided.</summary>
    private const int MaxAvoided = 1000;

    private readonly SearchSpace space = run.Space;
    private readonly ModelInputs inputs = new(run.Space);
    private readonly List<double[]> batch = [];

    /// <summary>How many more designs it takes to have the size asked for.</summary>
    public int Remaining => Math.Max(0, size - run.History.Evaluated.Count - Unevaluated().Count);

    public void Next(Span<double> design)
    {
        var evaluated = run.History.Evaluated;
        var others = Unevaluated();
        for (var i = Math.Max(0, evaluated.Count - MaxAvoided); i < evaluated.Count; i++)
            others.Add([.. evaluated.Variables(i)]);
        var unitOthers = others.ConvertAll(other => inputs.From(other));
        var strips = Math.Max(size, others.Count + 1);
        var point = new double[space.VariableCount];
        var freeStrips = Enumerable.Range(0, point.Length).Select(j => FreeStrips(others, j, strips)).ToList();

        var largestDistance = -1.0;
        for (var draw = 0; draw < Draws || (largestDistance == 0 && draw < MaxDraws); draw++)
        {
            for (var j = 0; j < point.Length; j++)
            {
                var strip = draw < Draws
                    ? freeStrips[j][run.Random.NextIndex(freeStrips[j].Count)]
                    : run.Random.NextIndex(strips);
                var fraction = (strip + run.Random.NextDouble()) / strips;
                point[j] = space.Lower[j] + fraction * (space.Upper[j] - space.Lower[j]);
            }

            space.SampleGroups(point, run.Random);
            space.Snap(point);
            var unit = inputs.From(point);
            var distance = unitOthers.Select(other => Geometry.SquaredDistance(other, unit)).DefaultIfEmpty(1).Min();
            if (IsSureToFail(point))
                distance = 0;
            if (distance > largestDistance)
            {
                largestDistance = distance;
                point.CopyTo(design);
            }
        }

        batch.Add([.. design]);
    }

    /// <summary>The designs made so far go to the run, whose history then says what became of them.</summary>
    public void EndBatch() => batch.Clear();

    private List<int> FreeStrips(List<double[]> points, int variable, int strips)
    {
        var (lower, range) = (space.Lower[variable], space.Upper[variable] - space.Lower[variable]);
        var used = points.Select(point => Math.Min(strips - 1, (int)((point[variable] - lower) / range * strips)));
        return [.. Enumerable.Range(0, strips).Except(used)];
    }

    /// <summary>An evaluation fails where a formula has no value, whatever the simulator answers.</summary>
    private bool IsSureToFail(ReadOnlySpan<double> point)
    {
        var outputs = new double[space.ObjectiveCount + space.ConstraintCount];
        run.History.ComputeFormulas(point, outputs);
        return outputs.Where((_, output) => run.History.IsFormula(output)).Any(value => !double.IsFinite(value));
    }

    /// <summary>The designs under way, and those made for a batch that the run has yet to be given.</summary>
    private List<double[]> Unevaluated()
    {
        var underWay = run.History.UnderWay;
        return [.. batch, .. Enumerable.Range(0, underWay.Count).Select(i => underWay[i].ToArray())];
    }
}
