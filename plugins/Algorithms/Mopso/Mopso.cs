namespace Moqsoa.Algorithms;

[Component("mopso", "MOPSO: a particle swarm led from the sparse cells of a grid archive (Coello Coello and Lechuga, 2002).")]
public sealed class Mopso(Mopso.Settings settings) : IAlgorithm
{
    public sealed record Settings(
        [Setting("Makes the first swarm.", Default = "random")] IInitializer Initializer,
        [Setting("The size of the swarm and of the archive.", Min = 2, Max = 100_000)] int Population = 100,
        [Setting("The cells that the grid has along each objective.", Min = 1, Max = 10_000)] int Divisions = 10,
        [Setting("The share w of its velocity that a particle keeps.", Min = 0, Max = 1)] double Inertia = 0.4,
        [Setting("The pull of a particle's own best position.", Min = 0, Max = 10)] double C1 = 1,
        [Setting("The pull of a particle's leader.", Min = 0, Max = 10)] double C2 = 1);

    public int PopulationSize => settings.Population;

    public bool IgnoresConstraints => true;

    public void Run(IRun run)
    {
        var swarm = new Swarm(settings.Initializer.Create(run, settings.Population), settings.Inertia);
        var archive = new Repository(run.Space, settings.Population, settings.Divisions);
        var random = run.Random;
        archive.Add(swarm.Particles, random);

        while (run.Continue(archive.Members))
        {
            var leaders = archive.DrawLeaders(swarm.Particles.Count, random);
            for (var i = 0; i < leaders.Length; i++)
                swarm.Move(i, settings.C1 * random.NextDouble(), archive.Members.Variables(leaders[i]), settings.C2 * random.NextDouble());
            run.Evaluate(swarm.Particles);
            archive.Add(swarm.Particles, random);
            swarm.UpdateBests(random);
        }
    }
}
