namespace Moqsoa.Operators;

public sealed record SpiralSettings(
    [Setting("Scales the spiral's radius.", Min = 0, Max = 100)] double U = 1,
    [Setting("How fast the radius grows along the spiral.", Min = -10, Max = 10)] double V = 1);

/// <summary>Section 3.5 of Wang et al. (2022). The factor reaches about 1e8, so most variables land on a bound.</summary>
[Component("spiral", "x = |offset| (r cos k)(r sin k)(r k) + seen, with r = u exp(k v) and k random in [0, 2 pi].")]
public sealed class Spiral(SpiralSettings settings) : IAttack
{
    public void Strike(Span<double> position, ReadOnlySpan<double> seen, double strength, RandomSource random)
    {
        var k = 2 * Math.PI * random.NextDouble();
        var r = settings.U * PortableMath.Exp(k * settings.V);
        var factor = r * PortableMath.Cos(k) * (r * PortableMath.Sin(k)) * (r * k);
        for (var j = 0; j < position.Length; j++)
            position[j] = Math.Abs(position[j]) * factor + seen[j];
    }
}

/// <summary>The form in the code of the first seagull algorithm, which has u = v = 1.</summary>
[Component("damped-spiral", "x = offset u exp(l v) cos(2 pi l) + seen, with l random between 1 and A.")]
public sealed class DampedSpiral(SpiralSettings settings) : IAttack
{
    public void Strike(Span<double> position, ReadOnlySpan<double> seen, double strength, RandomSource random)
    {
        var l = (strength - 1) * random.NextDouble() + 1;
        var factor = settings.U * PortableMath.Exp(Math.Min(l * settings.V, 300)) * PortableMath.Cos(2 * Math.PI * l);
        for (var j = 0; j < position.Length; j++)
            position[j] = position[j] * factor + seen[j];
    }
}
