namespace Moqsoa.Algorithms;

[Component("lmea", "LMEA: sorts the variables by what they change, then optimises convergence and diversity in turn (Zhang et al., 2018).")]
public sealed class Lmea(Lmea.Settings settings) : IAlgorithm
{
    private const int SweepsPerPass = 10;

    public sealed record Settings(
        [Setting("Makes the first population.", Default = "random")] IInitializer Initializer,
        [Setting("Changes the diversity variables.", Default = "[sbx, polynomial]")] IVariation Variation,
        [Setting("The size of the population.", Min = 2, Max = 100_000)] int Population = 100,
        [Setting("The members on which each variable is tried, to tell what it changes.", Min = 1, Max = 1000)] int NSel = 5,
        [Setting("The values that a variable is given in each of those members.", Min = 2, Max = 10_000)] int NPer = 50,
        [Setting("The most trials, of three evaluations each, to tell whether two variables interact.", Min = 0, Max = 1000)] int NCor = 5,
        [Setting("How a group of convergence variables is crossed before its polynomial mutation.")] GroupCrossover Crossover = GroupCrossover.Sbx,
        [Setting("The distribution index of that crossover and mutation.", Min = 0, Max = 1000)] double Eta = 20);

    public int PopulationSize => settings.Population;

    public bool IgnoresConstraints => true;

    public void Run(IRun run)
    {
        var population = settings.Initializer.Create(run, settings.Population);
        var convergenceVariables = Clustering.ConvergenceVariables(population, settings.NSel, settings.NPer, run);
        var groups = Interaction.Groups(convergenceVariables, population, settings.NCor, run);
        var convergence = new Convergence(run.Space, groups, settings.Crossover, settings.Eta);
        var distribution = new Distribution(run.Space, convergenceVariables, settings.Variation);

        while (run.Continue(population))
        {
            for (var sweep = 0; sweep < SweepsPerPass; sweep++)
                convergence.Sweep(population, run);
            for (var step = 0; step < run.Space.ObjectiveCount && run.Continue(population); step++)
                distribution.Step(population, run);
        }
    }
}
