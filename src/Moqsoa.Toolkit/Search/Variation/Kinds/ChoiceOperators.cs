namespace Moqsoa.Toolkit;

/// <summary>Crossover and mutation of choices, and of booleans, which are choices between 0 and 1.</summary>
public static class ChoiceOperators
{
    /// <summary>The position of the choice that a coordinate stands for.</summary>
    public static int Read(SearchSpace space, ReadOnlySpan<double> x, int variable) =>
        (int)Math.Clamp(Math.Round(x[variable]), space.Lower[variable] + 0.5, space.Upper[variable] - 0.5);

    /// <summary>Uniform crossover (Syswerda, 1989): each variable takes the mate's value half of the time.</summary>
    public static void Cross(
        ReadOnlySpan<int> variables, Span<double> x, ReadOnlySpan<double> mate, RandomSource random)
    {
        var bits = 0UL;
        for (var k = 0; k < variables.Length; k++, bits >>= 1)
        {
            if (k % 64 == 0)
                bits = random.NextBits();

            // A mask chooses, since a branch on a random bit is mispredicted half of the time.
            var j = variables[k];
            var (own, other) = (BitConverter.DoubleToUInt64Bits(x[j]), BitConverter.DoubleToUInt64Bits(mate[j]));
            x[j] = BitConverter.UInt64BitsToDouble(own ^ ((own ^ other) & (0 - (bits & 1))));
        }
    }

    /// <summary>Gives a variable another value, each with the same chance. For a boolean this is a bit flip.</summary>
    public static void Redraw(SearchSpace space, Span<double> x, int variable, RandomSource random)
    {
        var others = (int)(space.Upper[variable] - space.Lower[variable]) - 1;
        var drawn = space.Lower[variable] + 0.5 + (others > 1 ? random.NextIndex(others) : 0);
        x[variable] = drawn < Read(space, x, variable) ? drawn : drawn + 1;
    }

    /// <summary>Redraws each of the variables with a probability, and returns how many it changed.</summary>
    public static int Mutate(
        SearchSpace space, ReadOnlySpan<int> variables, Span<double> x, double probability, RandomSource random)
    {
        if (variables.IsEmpty || probability <= 0)
            return 0;

        // The number of variables up to the next change has a geometric distribution.
        var scale = probability < 1 ? 1 / Math.Min(PortableMath.Log(1 - probability), -1e-16) : 0;
        var changed = 0;
        for (var k = Skip(); k < variables.Length; k += 1 + Skip(), changed++)
            Redraw(space, x, variables[(int)k], random);
        return changed;

        double Skip() => Math.Floor(PortableMath.Log(random.NextDouble()) * scale);
    }
}
