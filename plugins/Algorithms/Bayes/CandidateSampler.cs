namespace Moqsoa.Algorithms;

/// <summary>Makes the candidates for an acquisition: a few anywhere, and most near good designs.</summary>
internal sealed class CandidateSampler(SearchSpace space, RandomSource random)
{
    /// <summary>Steps range from 1% to 60% of a variable's range.</summary>
    private const double LogSmallestStep = -4.6, LogLargestStep = -0.5;

    private readonly double[] normals = new double[space.VariableCount];
    private readonly UsualOperators usual = new();

    public void Fill(Span<double> candidates, Population parents)
    {
        for (var start = 0; start < candidates.Length; start += space.VariableCount)
        {
            var x = candidates.Slice(start, space.VariableCount);
            Draw(parents).CopyTo(x);
            switch (random.NextDouble())
            {
                case < 0.1:
                    space.Sample(x, random);
                    break;
                case < 0.3:
                    MoveAlongLine(x, Draw(parents));
                    break;
                case < 0.4:
                    Cross(x, Draw(parents));
                    break;
                case < 0.55:
                    Redraw(x);
                    break;
                default:
                    Perturb(x);
                    break;
            }
        }
    }

    private ReadOnlySpan<double> Draw(Population parents) => parents.Variables(random.NextIndex(parents.Count));

    /// <summary>Goes up to 70% of the way to another design, or up to 50% of it the other way.</summary>
    private void MoveAlongLine(Span<double> x, ReadOnlySpan<double> other)
    {
        var share = 1.2 * random.NextDouble() - 0.5;
        for (var j = 0; j < x.Length; j++)
            x[j] += space.IsOrdered(j) ? share * (other[j] - x[j]) : 0;
    }

    private void Cross(Span<double> x, ReadOnlySpan<double> other)
    {
        foreach (var j in space.Variables(VariableKind.Number))
            x[j] = random.NextDouble() < 0.5 ? other[j] : x[j];
        usual.Cross(space, x, other, random);
    }

    /// <summary>Draws a few variables anew. Each lands on a bound half of the time, as optima often do.</summary>
    private void Redraw(Span<double> x)
    {
        do
        {
            var j = random.NextIndex(x.Length);
            if (space.Kind(j) != VariableKind.Number)
                usual.Change(space, x, j, random);
            else
                x[j] = space.Lower[j] + (2 * random.NextDouble() - 0.5) * (space.Upper[j] - space.Lower[j]);
        }
        while (random.NextDouble() < 0.5);
    }

    /// <summary>A normal step in a random share of the variables, with each decade of its size as likely.</summary>
    private void Perturb(Span<double> x)
    {
        var size = PortableMath.Exp(LogSmallestStep + random.NextDouble() * (LogLargestStep - LogSmallestStep));
        var share = PortableMath.Square(random.NextDouble());
        var forced = random.NextIndex(x.Length);
        if (!space.IsOrdered(forced))
            usual.Change(space, x, forced, random);
        random.FillNormal(normals);
        for (var j = 0; j < x.Length; j++)
        {
            if (!space.IsOrdered(j) || (j != forced && random.NextDouble() > share))
                continue;
            var step = size * normals[j] * (space.Upper[j] - space.Lower[j]);
            if (j == forced && space.IsDiscrete(j) && Math.Abs(step) < 1)
                step = Math.CopySign(1, step);
            x[j] += step;
        }
    }
}
