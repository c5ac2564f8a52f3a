namespace Moqsoa.Algorithms;

/// <summary>
/// MOQSOA: Wang et al., "Multi-Objective Quantum-Inspired Seagull Optimization Algorithm", Electronics 11(12), 1834,
/// 2022.
/// </summary>
[Component("moqsoa", "Quantum-inspired seagulls that follow a leader from a grid archive (Wang et al., 2022).")]
[Citation(
    "Wang, Yule and Wang, Wanliang and Ahmad, Ijaz and Tag-Eldin, Elsayed",
    "Multi-objective quantum-inspired seagull optimization algorithm",
    2022, Journal = "Electronics", Volume = "11", Number = "12", Pages = "1834", Doi = "10.3390/electronics11121834")]
public sealed class QuantumSeagulls(QuantumSeagulls.Settings settings) : IAlgorithm
{
    /// <summary>The operators and parameters of MOQSOA.</summary>
    public sealed record Settings(
        [Setting("Makes the first flock.", Default = "obl")] IInitializer Initializer,
        [Setting("Chooses the leader from the archive.", Default = "grid-rank")] ILeader Leader,
        [Setting("Blurs each agent's view of the leader.", Default = "rotation-gate")] IQuantumGate Quantum,
        [Setting("Sets the reach of a flight over the run.", Default = "nonlinear")] IMigration Migration,
        [Setting("Ends a flight near the leader.", Default = "spiral")] IAttack Attack,
        [Setting("Varies the flock after it has moved.", Default = "[sbx, polynomial]")] IVariation Variation,
        [Setting("Keeps the result.", Default = "grid")] IArchive Archive,
        [Setting("The agents in the flock.", Min = 2, Max = 1_000_000)] int Population = 100,
        [Setting(
            "The chance that an agent flies; otherwise it perches on an archive member. The paper prints 1.",
            Min = 0, Max = 1)]
        double Flying = 0.25);

    public int PopulationSize => Math.Max(settings.Population, settings.Archive.MostMembers);

    public void Run(IRun run)
    {
        var archive = settings.Archive;
        var flight = new Flight(settings.Leader, settings.Quantum, settings.Migration, settings.Attack);
        var brood = new Brood(run.Space, settings.Variation.MateCount);
        var moved = new Population(run.Space, settings.Population);
        int[] everyone = [.. Enumerable.Range(0, settings.Population)];

        archive.Start(run, settings.Population);
        var flock = settings.Initializer.Create(run, settings.Population);
        archive.Add(flock, run);

        while (run.Continue(archive))
        {
            flight.Follow(archive.Members, run);
            foreach (var agent in everyone)
            {
                if (run.Random.NextDouble() < settings.Flying)
                {
                    moved.Set(agent, flock, agent);
                    flight.Fly(moved.Variables(agent), run);
                }
                else
                {
                    moved.Set(agent, archive.Members, run.Random.NextIndex(archive.Members.Count));
                }
            }

            brood.Reset(moved, archive.Members, everyone);
            brood.DrawMates(run.Random);

            settings.Variation.Apply(brood, run);
            flock = brood.Children;
            run.Evaluate(flock);
            archive.Add(flock, run);
            settings.Variation.Learn(flock, archive.Members);
        }
    }
}
