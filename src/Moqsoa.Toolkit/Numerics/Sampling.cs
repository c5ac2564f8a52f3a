namespace Moqsoa.Toolkit;

/// <summary>Random draws beyond uniform numbers: normal (Gaussian) numbers, booleans, and pairs of indexes.</summary>
public static class Sampling
{
    /// <summary>True or false, with the same chance.</summary>
    public static bool NextBoolean(this RandomSource random) => random.NextBits() >> 63 == 1;

    /// <summary>Two different indexes below <paramref name="count"/>, which is at least 2.</summary>
    public static (int First, int Second) NextPair(this RandomSource random, int count)
    {
        var (first, second) = (random.NextIndex(count), random.NextIndex(count - 1));
        return (first, second < first ? second : second + 1);
    }

    /// <summary>As <see cref="NextPair"/>, with the smaller index first.</summary>
    public static (int First, int Second) NextAscendingPair(this RandomSource random, int count)
    {
        var (first, second) = random.NextPair(count);
        return (Math.Min(first, second), Math.Max(first, second));
    }

    /// <summary>A standard normal number.</summary>
    public static double NextNormal(this RandomSource random) =>
        Math.Sqrt(-2 * PortableMath.Log(random.NextDouble())) * PortableMath.Cos(2 * Math.PI * random.NextDouble());

    /// <summary>Fills <paramref name="values"/> with standard normal numbers, by the Box-Muller transform.</summary>
    public static void FillNormal(this RandomSource random, Span<double> values)
    {
        // Two uniform numbers u and v give sqrt(-2 log u) sin(2 pi v) and sqrt(-2 log u) cos(2 pi v). The cosine is
        // taken as the sine of an angle that is pi/2 larger, so that one call computes both.
        const int Block = 64;
        Span<double> buffer = stackalloc double[3 * Block];
        while (!values.IsEmpty)
        {
            var count = Math.Min(values.Length, 2 * Block);
            var pairs = (count + 1) / 2;
            var logs = buffer[..pairs];
            var sines = buffer.Slice(pairs, 2 * pairs);
            random.Fill(buffer[..(2 * pairs)]);
            for (var i = 0; i < pairs; i++)
            {
                sines[i] *= 2 * Math.PI;
                sines[pairs + i] = sines[i] + Math.PI / 2;
            }

            PortableMath.Log(logs);
            PortableMath.Sin(sines);
            for (var i = 0; i < pairs; i++)
            {
                var radius = Math.Sqrt(-2 * logs[i]);
                sines[i] *= radius;
                sines[pairs + i] *= radius;
            }

            sines[..count].CopyTo(values);
            values = values[count..];
        }
    }
}
