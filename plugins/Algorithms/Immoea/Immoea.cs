namespace Moqsoa.Algorithms;

[Component("immoea", "IM-MOEA: samples children from Gaussian processes that map objectives back to variables (Cheng et al., 2015).")]
public sealed class Immoea(Immoea.Settings settings) : IAlgorithm
{
    public sealed record Settings(
        [Setting("Makes the first population.", Default = "random")] IInitializer Initializer,
        [Setting("Changes the children after they are sampled.", Default = "polynomial")] IVariation Variation,
        [Setting("The population's limit, rounded up to give each region the same quota.", Min = 2, Max = 100_000)] int Population = 100,
        [Setting("The number K of regions of objective space, rounded down to fit an even lattice.", Min = 1, Max = 1000)] int Regions = 10,
        [Setting("The number L of variables that are modelled from each objective.", Min = 1, Max = 100_000)] int GroupSize = 3);

    public int PopulationSize => settings.Population;

    public bool IgnoresConstraints => true;

    public void Run(IRun run)
    {
        var regions = new Regions(Lattice.Create(settings.Regions, run.Space.ObjectiveCount), settings.Population);
        var models = new InverseModels(run.Space, settings.GroupSize);
        var brood = new Brood(run.Space, settings.Variation.MateCount);
        var population = new Population(run.Space);
        Contenders.Gather(population, settings.Initializer.Create(run, regions.Capacity), regions.Capacity);

        while (run.Continue(population))
        {
            models.Sample(population, regions.Assign(population), brood, run.Random);
            settings.Variation.Apply(brood, run);
            run.Evaluate(brood.Children);
            if (Contenders.Gather(population, brood.Children, regions.Capacity))
                regions.Trim(population);
            settings.Variation.Learn(brood.Children, population);
        }
    }
}
