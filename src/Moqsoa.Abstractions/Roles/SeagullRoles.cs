namespace Moqsoa;

/// <summary>Chooses the solution that a flock follows.</summary>
[Role("leader")]
public interface ILeader
{
    /// <summary>The position of the leader among <paramref name="candidates"/>, of which there is at least one.</summary>
    int Choose(Population candidates, IRun run);
}

/// <summary>Decides how sharply an agent sees the leader.</summary>
[Role("quantum")]
public interface IQuantumGate
{
    /// <summary>Called once per generation, after the leader is chosen.</summary>
    void Update(bool leaderChanged);

    /// <summary>Writes where one agent sees the leader.</summary>
    void Observe(ReadOnlySpan<double> leader, Span<double> seen, IRun run);
}

/// <summary>Sets how far agents range as the run goes on.</summary>
[Role("migration")]
public interface IMigration
{
    /// <summary>The factor A of the seagull algorithm when a share <paramref name="progress"/> of the budget is spent.</summary>
    double Strength(double progress);
}

/// <summary>Ends a flight near the leader.</summary>
[Role("attack")]
public interface IAttack
{
    /// <summary>Turns an agent's offset into its new position.</summary>
    /// <param name="position">On entry the signed offset A x + B (seen - x) that migration gave; on return the new position.</param>
    /// <param name="seen">Where the agent sees the leader.</param>
    /// <param name="strength">The factor A.</param>
    /// <param name="random">The run's random numbers.</param>
    void Strike(Span<double> position, ReadOnlySpan<double> seen, double strength, RandomSource random);
}
