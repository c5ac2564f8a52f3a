namespace Moqsoa.Operators;

[Component("seagull", "MOQSOA's quantum flight toward a leader, as a variation for any algorithm.")]
public sealed class SeagullVariation(SeagullVariation.Settings settings) : IVariation
{
    private readonly Flight flight = new(settings.Leader, settings.Quantum, settings.Migration, settings.Attack);
    private ParetoSet? best;

    public sealed record Settings(
        [Setting("Chooses the leader from the archive, or else from the best parents.", Default = "grid-rank")] ILeader Leader,
        [Setting("Blurs each child's view of the leader.", Default = "rotation-gate")] IQuantumGate Quantum,
        [Setting("Sets the reach of a flight over the run.", Default = "nonlinear")] IMigration Migration,
        [Setting("Ends a flight near the leader.", Default = "spiral")] IAttack Attack,
        [Setting("The chance that a child flies; otherwise it stays as it is.", Min = 0, Max = 1)] double Flying = 0.25);

    public void Apply(Brood brood, IRun run)
    {
        var following = false;
        for (var child = 0; child < brood.Children.Count; child++)
        {
            if (run.Random.NextDouble() >= settings.Flying)
                continue;
            if (!following)
                flight.Follow(Candidates(brood), run);
            following = true;
            flight.Fly(brood.Children.Variables(child), run);
        }
    }

    /// <summary>Leaders go by objectives alone, so they must only be shown members that nothing dominates.</summary>
    private Population Candidates(Brood brood)
    {
        best ??= new ParetoSet(brood.Elite.Space);
        best.Members.Clear();
        best.Add(brood.Elite);
        return best.Members;
    }
}
