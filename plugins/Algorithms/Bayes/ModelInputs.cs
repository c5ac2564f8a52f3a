namespace Moqsoa.Algorithms;

/// <summary>
/// Maps snapped points of a search space to the unit cube in which surrogates work. A choice has an input for each of
/// its values (one-hot encoding), and a subset one for each number that it may hold, so that no two of those are nearer
/// than any others. Every other variable is one input; for a permutation, that is the place of an item.
/// </summary>
internal sealed class ModelInputs
{
    /// <summary>A subset of more numbers would take too many inputs, and has one for each member.</summary>
    private const int MaxSubsetInputs = 1000;

    private readonly SearchSpace space;

    /// <summary>Each variable's input, or the first of those among which its value chooses.</summary>
    private readonly int[] firstInputs;
    private readonly bool[] isOneHot;

    public ModelInputs(SearchSpace space)
    {
        this.space = space;
        (firstInputs, isOneHot) = (new int[space.VariableCount], new bool[space.VariableCount]);
        for (var j = 0; j < firstInputs.Length; j++)
        {
            var values = space.Upper[j] - space.Lower[j];
            var isInSubset = space.Kind(j) == VariableKind.Subset && values <= MaxSubsetInputs;
            isOneHot[j] = isInSubset || (space.Kind(j) == VariableKind.Choice && values > 2);
            var sharesInputs = isInSubset && space.GroupOf(j).Start < j;
            firstInputs[j] = sharesInputs ? firstInputs[j - 1] : Count;
            Count = firstInputs[j] + (isOneHot[j] ? (int)values : 1);
        }
    }

    /// <summary>The number of inputs for each point.</summary>
    public int Count { get; }

    public double[] From(ReadOnlySpan<double> points)
    {
        var inputs = new double[points.Length / space.VariableCount * Count];
        From(points, inputs);
        return inputs;
    }

    public void From(ReadOnlySpan<double> points, Span<double> inputs)
    {
        var lower = space.Lower;
        var upper = space.Upper;
        inputs.Clear();
        for (int start = 0, row = 0; start < points.Length; start += lower.Length, row += Count)
        {
            for (var j = 0; j < lower.Length; j++)
            {
                var offset = points[start + j] - lower[j];
                if (isOneHot[j])
                    inputs[row + firstInputs[j] + (int)Math.Min(offset, upper[j] - lower[j] - 1)] = 1;
                else
                    inputs[row + firstInputs[j]] = offset / (upper[j] - lower[j]);
            }
        }
    }
}
