namespace Moqsoa.Toolkit;

/// <summary>Distributions beyond the uniform one.</summary>
public static class Sampling
{
    /// <summary>A standard normal number.</summary>
    public static double NextNormal(this RandomSource random) =>
        Math.Sqrt(-2 * PortableMath.Log(random.NextDouble())) * PortableMath.Cos(2 * Math.PI * random.NextDouble());

    /// <summary>Fills <paramref name="values"/> with standard normal numbers, by the Box-Muller transform.</summary>
    public static void FillNormal(this RandomSource random, Span<double> values)
    {
        const int Block = 64;
        Span<double> work = stackalloc double[3 * Block];
        while (!values.IsEmpty)
        {
            var count = Math.Min(values.Length, 2 * Block);
            var pairs = (count + 1) / 2;
            var logs = work[..pairs];
            var waves = work.Slice(pairs, 2 * pairs);
            random.Fill(work[..(2 * pairs)]);
            for (var i = 0; i < pairs; i++)
            {
                waves[i] *= 2 * Math.PI;
                waves[pairs + i] = waves[i] + Math.PI / 2;
            }

            PortableMath.Log(logs);
            PortableMath.Sin(waves);
            for (var i = 0; i < pairs; i++)
            {
                var radius = Math.Sqrt(-2 * logs[i]);
                waves[i] *= radius;
                waves[pairs + i] *= radius;
            }

            waves[..count].CopyTo(values);
            values = values[count..];
        }
    }
}
