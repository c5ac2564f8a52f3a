namespace Moqsoa.Algorithms;

/// <summary>Particles with their velocities and personal bests.</summary>
internal sealed class Swarm
{
    private readonly Population bests;
    private readonly double[] velocities;
    private readonly double inertia;

    public Swarm(Population particles, double inertia)
    {
        Particles = particles;
        this.inertia = inertia;
        velocities = new double[particles.AllVariables.Length];
        bests = new Population(particles.Space);
        bests.Add(particles);
    }

    public Population Particles { get; }

    /// <summary>Evaluation clamps the position. As in PlatEMO, the velocity is neither limited nor changed at a bound.</summary>
    public void Move(int particle, double towardBest, ReadOnlySpan<double> leader, double towardLeader)
    {
        var x = Particles.Variables(particle);
        var best = bests.Variables(particle);
        var velocity = velocities.AsSpan(particle * x.Length, x.Length);
        for (var j = 0; j < x.Length; j++)
        {
            var step = inertia * velocity[j] + towardBest * (best[j] - x[j]) + towardLeader * (leader[j] - x[j]);
            velocity[j] = step;
            x[j] += step;
        }
    }

    /// <summary>A coin decides where neither position dominates the other.</summary>
    public void UpdateBests(RandomSource random)
    {
        for (var i = 0; i < Particles.Count; i++)
        {
            var relation = Dominance.Compare(Particles.Objectives(i), bests.Objectives(i));
            if (relation == Relation.Dominates || (relation != Relation.Dominated && random.NextDouble() < 0.5))
                bests.Set(i, Particles, i);
        }
    }
}
