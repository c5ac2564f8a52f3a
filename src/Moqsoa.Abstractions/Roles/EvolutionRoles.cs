namespace Moqsoa;

/// <summary>Makes the first population.</summary>
[Role("initializer")]
public interface IInitializer
{
    /// <summary>Makes <paramref name="size"/> members and evaluates them.</summary>
    Population Create(IRun run, int size);
}

/// <summary>Chooses who breeds with whom.</summary>
[Role("selection")]
public interface ISelection
{
    /// <summary>Resets <paramref name="brood"/> to <paramref name="count"/> children and fills in their mates.</summary>
    /// <param name="population">The current members, at least one.</param>
    /// <param name="elite">The archive where there is one, or else the population.</param>
    /// <param name="count">The children wanted.</param>
    /// <param name="brood">What to fill.</param>
    /// <param name="run">The run.</param>
    void Select(Population population, Population elite, int count, Brood brood, IRun run);
}

/// <summary>Chooses who lives on.</summary>
[Role("survival")]
public interface ISurvival
{
    /// <summary>Called once, first. Returns the size that it will keep, which a lattice may move away from the one asked for.</summary>
    int Start(IRun run, int size);

    /// <summary>
    /// Leaves in <paramref name="population"/> the survivors among itself and <paramref name="children"/>, at least one,
    /// and may rate them in <see cref="Population.Standing"/>. The first call may have an empty population.
    /// </summary>
    void Select(Population population, Population children, IRun run);
}

/// <summary>Keeps the best solutions seen.</summary>
[Role("archive")]
public interface IArchive
{
    /// <summary>What it holds now: at least one member once any was offered. Callers must not change it.</summary>
    Population Members { get; }

    /// <summary>How many members it may hold, where its settings allow more than the algorithm's population; otherwise 0.</summary>
    int MostMembers => 0;

    /// <summary>Called once, first, with the size to keep unless its own settings give one.</summary>
    void Start(IRun run, int size);

    /// <summary>Offers evaluated solutions.</summary>
    void Add(Population candidates, IRun run);

    /// <summary>What a user should get. Snapshots call it too, so it must neither change the archive nor draw random numbers.</summary>
    Population Result() => Members;
}
