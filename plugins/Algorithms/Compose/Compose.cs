namespace Moqsoa.Algorithms;

/// <summary>A generational evolutionary algorithm in which every operator is a setting.</summary>
[Component("compose", "An evolutionary algorithm made only of slots. As it stands, it is NSGA-II.")]
public sealed class Compose(Compose.Settings settings) : IAlgorithm
{
    /// <summary>The operators and sizes of the algorithm.</summary>
    public sealed record Settings(
        [Setting("Makes the first population.", Default = "random")]
        IInitializer Initializer,
        [Setting("Chooses parents.", Default = "tournament")]
        ISelection Selection,
        [Setting("Makes children.", Default = "[sbx, polynomial]")]
        IVariation Variation,
        [Setting("Chooses the next population from parents and children.", Default = "rank-crowding")]
        ISurvival Survival,
        [Setting("Is offered every solution, and gives the result in place of the population.")]
        IArchive? Archive = null,
        [Setting("The members of the population, and of the result.", Min = 2, Max = 1_000_000)]
        int Population = 100,
        [Setting(
            "The children in each generation; by default the population, rounded down to whole pairs.",
            Min = 1, Max = 1_000_000)]
        int? Offspring = null,
        [Setting("Chooses each child among many that the variation makes.")]
        IScreening? Screening = null,
        [Setting(
            "The designs that an initializer such as bayes chooses at a time.",
            Min = 1, Max = 1000, ShortFor = "initializer.batch")]
        int? Batch = null,
        [Setting("Lets infeasible solutions compete; by default a smaller violation always wins.")]
        IConstraintHandling? Constraints = null,
        [Setting("Moves each solution onto constraints that variation alone would seldom meet.")]
        IRepair? Repair = null,
        [Setting("Says when to begin again from a new population. It has no effect without an archive.")]
        IRestart? Restart = null,
        [Setting(
            "Mutates a child that repeats a design until it is new. "
            + "It has no effect where all variables are numbers and some are real.")]
        bool AvoidRepeats = false);

    public int PopulationSize =>
        Math.Max(Math.Max(settings.Population, settings.Offspring ?? 0), settings.Archive?.MostMembers ?? 0);

    public bool CanRunAsynchronously => true;

    public bool IsSensitiveToScale => settings.Survival.IsSensitiveToScale;

    public void Run(IRun run)
    {
        var variation = settings.Screening?.Wrap(settings.Variation) ?? settings.Variation;
        var survival = settings.Constraints?.Wrap(settings.Survival) ?? settings.Survival;
        var evolution = new Evolution(settings.Initializer, settings.Selection, variation, survival)
        {
            Archive = settings.Archive,
            Offspring = settings.Offspring,
            Repair = settings.Repair,
            Restart = settings.Restart,
            AvoidsRepeats = settings.AvoidRepeats,
        };
        evolution.Run(run, settings.Population);
    }
}
