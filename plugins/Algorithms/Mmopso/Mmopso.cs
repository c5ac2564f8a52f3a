namespace Moqsoa.Algorithms;

[Component("mmopso", "MMOPSO: one particle per weight vector, and a crowding archive that also breeds (Lin et al., 2015).")]
public sealed class Mmopso(Mmopso.Settings settings) : IAlgorithm
{
    public sealed record Settings(
        [Setting("Makes the members that the first particles are chosen from.", Default = "random")] IInitializer Initializer,
        [Setting("Makes one child of each archive member.", Default = "[sbx, polynomial]")] IVariation Variation,
        [Setting("The size of the swarm and of the archive, rounded down to fit an even lattice.", Min = 2, Max = 10_000)] int Population = 100,
        [Setting("The chance that a particle follows the best archive member for its own weight vector.", Min = 0, Max = 1)] double Delta = 0.7,
        [Setting("The weight that finding this member gives to the distance from the vector's line.", Min = 0, Max = 1000)] double Penalty = 5);

    public int PopulationSize => settings.Population;

    public bool IgnoresConstraints => true;

    public void Run(IRun run)
    {
        var directions = new UnitVectors(Lattice.Create(settings.Population, run.Space.ObjectiveCount));
        var archive = new Elite(run.Space, directions.Count);
        var first = settings.Initializer.Create(run, directions.Count);
        if (!run.Continue(first))
            return;
        archive.Ideal.Add(first.AllObjectives);
        var swarm = new Swarm(FirstParticles.Choose(first, directions, archive.Ideal, run));
        var brood = new Brood(run.Space, settings.Variation.MateCount);
        var random = run.Random;
        archive.Add(swarm.Particles);

        while (run.Continue(archive.Members))
        {
            for (var i = 0; i < directions.Count; i++)
            {
                // PlatEMO 2.9 takes the first member where the publication takes a random one.
                var guide = random.NextDouble() < settings.Delta ? archive.BestFor(directions[i], settings.Penalty) : 0;
                swarm.Move(i, archive.Members.Variables(guide), random);
            }

            run.Evaluate(swarm.Particles);
            archive.Add(swarm.Particles);
            if (!run.Continue(archive.Members))
                return;

            archive.Mate(brood, random);
            settings.Variation.Apply(brood, run);
            run.Evaluate(brood.Children);
            archive.Add(brood.Children);
            settings.Variation.Learn(brood.Children, archive.Members);
        }
    }
}
