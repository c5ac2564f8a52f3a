namespace Moqsoa.Operators;

/// <summary>Sections 3.3 and 3.6 of Wang et al. (2022). The paper keeps an amplitude per variable, but they always move together.</summary>
[Component("rotation-gate", "Agents see the leader through noise, which fades while the leader stays the same.")]
public sealed class RotationGate(RotationGate.Settings settings) : IQuantumGate
{
    private const double Undecided = 0.7071067811865476;

    private readonly double sine = PortableMath.Sin(settings.Angle * Math.PI / 180);
    private readonly double cosine = PortableMath.Cos(settings.Angle * Math.PI / 180);
    private readonly Scratch<double> draws = new();
    private double amplitude = Undecided;

    public sealed record Settings(
        [Setting("The turn toward certainty in each generation, in degrees.", Min = 0, Max = 90)] double Angle = 11,
        [Setting("How far the amplitude stays from 0 and 1.", Min = 0, Max = 0.25)] double Epsilon = 0.01);

    public void Update(bool leaderChanged)
    {
        // sin(min(pi/2, asin(a) + angle)) by the addition formula; the sum reaches pi/2 where a reaches cos(angle).
        var turned = amplitude >= cosine ? 1 : amplitude * cosine + Math.Sqrt(1 - amplitude * amplitude) * sine;
        amplitude = leaderChanged ? Undecided : Math.Clamp(turned, settings.Epsilon, 1 - settings.Epsilon);
    }

    public void Observe(ReadOnlySpan<double> leader, Span<double> seen, IRun run)
    {
        var belief = amplitude * amplitude;
        ReadOnlySpan<double> deviations = [amplitude, Math.Sqrt(1 - belief)];
        var u = draws.Take(seen.Length);
        run.Random.Fill(u);
        run.Random.FillNormal(seen);
        var lower = run.Space.Lower;
        var upper = run.Space.Upper;
        for (var j = 0; j < seen.Length; j++)
            seen[j] = leader[j] + seen[j] * deviations[belief >= u[j] ? 1 : 0] * (upper[j] - lower[j]);
    }
}
