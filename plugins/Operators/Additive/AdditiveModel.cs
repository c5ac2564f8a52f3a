namespace Moqsoa.Operators;

/// <summary>
/// Models each output as a sum of effects, one for each feature that a design has. An observed difference between two
/// designs is a linear equation in few effects. Kaczmarz's method solves those: it spreads an equation's error evenly
/// over its effects, and replays earlier equations at random.
/// </summary>
internal sealed class AdditiveModel(int featureCount, int outputCount)
{
    /// <summary>An equation with more terms is used once and not kept.</summary>
    private const int MaxTerms = 32;

    private const int ReplaysPerEquation = 8;

    private readonly double[] effects = new double[featureCount * outputCount];
    private readonly sbyte[] signs = new sbyte[featureCount];
    private readonly Scratch<int> termBuffer = new();

    /// <summary>The latest equations, in a ring buffer. A term is f for a feature gained, or ~f for one lost.</summary>
    private readonly int[] terms = new int[Capacity(featureCount) * MaxTerms];
    private readonly byte[] termCounts = new byte[Capacity(featureCount)];
    private readonly double[] differences = new double[Capacity(featureCount) * outputCount];
    private long equationCount;
    private int replaysDue;

    /// <summary>Adds to <paramref name="changes"/> the effect on each output of replacing one feature.</summary>
    public void AddReplacement(int lost, int gained, Span<double> changes)
    {
        for (var k = 0; k < changes.Length; k++)
            changes[k] += effects[gained * outputCount + k] - effects[lost * outputCount + k];
    }

    /// <summary>Learns from the features of two designs, and from how far their outputs differ.</summary>
    public void Observe(ReadOnlySpan<int> before, ReadOnlySpan<int> after, ReadOnlySpan<double> difference)
    {
        var equation = Terms(before, after);
        if (equation.IsEmpty)
            return;
        Solve(equation, difference);
        if (equation.Length > MaxTerms)
            return;

        var slot = (int)(equationCount++ % termCounts.Length);
        equation.CopyTo(terms.AsSpan(slot * MaxTerms));
        termCounts[slot] = (byte)equation.Length;
        difference.CopyTo(differences.AsSpan(slot * outputCount));
        replaysDue += ReplaysPerEquation;
    }

    /// <summary>Solves a few random stored equations again for each one observed since the last call.</summary>
    public void Replay(RandomSource random)
    {
        for (; replaysDue > 0; replaysDue--)
        {
            var slot = random.NextIndex((int)Math.Min(equationCount, termCounts.Length));
            Solve(terms.AsSpan(slot * MaxTerms, termCounts[slot]), differences.AsSpan(slot * outputCount, outputCount));
        }
    }

    /// <summary>A few equations for each effect. More would keep those of designs that the search has left.</summary>
    private static int Capacity(int featureCount) => Math.Clamp(4 * featureCount, 64, 50_000);

    /// <summary>A term for each feature that only one of the two designs has.</summary>
    private Span<int> Terms(ReadOnlySpan<int> before, ReadOnlySpan<int> after)
    {
        foreach (var feature in before)
            signs[feature]--;
        foreach (var feature in after)
            signs[feature]++;
        var equation = termBuffer.Take(2 * before.Length);
        var count = 0;
        for (var i = 0; i < before.Length; i++)
        {
            if (signs[before[i]] < 0)
                (equation[count++], signs[before[i]]) = (~before[i], 0);
            if (signs[after[i]] > 0)
                (equation[count++], signs[after[i]]) = (after[i], 0);
        }

        return equation[..count];
    }

    private void Solve(ReadOnlySpan<int> equation, ReadOnlySpan<double> difference)
    {
        for (var k = 0; k < outputCount; k++)
        {
            var error = difference[k];
            foreach (var term in equation)
                error -= Sign(term) * effects[Feature(term) * outputCount + k];
            var correction = error / equation.Length;
            foreach (var term in equation)
                effects[Feature(term) * outputCount + k] += Sign(term) * correction;
        }
    }

    /// <summary>This is term &lt; 0 ? -1 : 1, without a branch.</summary>
    private static int Sign(int term) => term >> 31 | 1;

    /// <summary>This is term &lt; 0 ? ~term : term, without a branch.</summary>
    private static int Feature(int term) => term ^ term >> 31;
}
