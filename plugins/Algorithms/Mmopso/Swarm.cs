namespace Moqsoa.Algorithms;

/// <summary>Particles with their velocities.</summary>
internal sealed class Swarm(Population particles)
{
    private readonly double[] velocities = new double[particles.AllVariables.Length];

    public Population Particles => particles;

    /// <summary>The inertia is drawn from (0.1, 0.5) and the pull's limit from (1.5, 2). Evaluation clamps the position.</summary>
    public void Move(int particle, ReadOnlySpan<double> guide, RandomSource random)
    {
        var inertia = 0.1 + 0.4 * random.NextDouble();
        var pull = (1.5 + 0.5 * random.NextDouble()) * random.NextDouble();
        var x = particles.Variables(particle);
        var velocity = velocities.AsSpan(particle * x.Length, x.Length);
        for (var j = 0; j < x.Length; j++)
            x[j] += velocity[j] = inertia * velocity[j] + pull * (guide[j] - x[j]);
    }
}
