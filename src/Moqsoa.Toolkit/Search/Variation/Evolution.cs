namespace Moqsoa.Toolkit;

/// <summary>
/// The generational loop of an evolutionary algorithm, which NSGA-II, NSGA-III, RVEA and their hybrids share: mating
/// selection, variation, evaluation and environmental selection.
/// </summary>
/// <param name="Initializer">Makes the first population.</param>
/// <param name="Selection">Chooses parents.</param>
/// <param name="Variation">Makes children of them.</param>
/// <param name="Survival">Chooses the next population.</param>
public sealed record Evolution(IInitializer Initializer, ISelection Selection, IVariation Variation, ISurvival Survival)
{
    /// <summary>An external archive. It receives every solution, and replaces the population as the result.</summary>
    public IArchive? Archive { get; init; }

    /// <summary>
    /// The number of children in each generation. By default it is the population size, rounded down to whole pairs.
    /// </summary>
    public int? Offspring { get; init; }

    /// <summary>Repairs the first population and all children.</summary>
    public IRepair? Repair { get; init; }

    /// <summary>
    /// Says when to begin again from a new population. It needs an <see cref="Archive"/>, which keeps what was found,
    /// and has no effect without one.
    /// </summary>
    public IRestart? Restart { get; init; }

    /// <summary>
    /// Whether a child that repeats a design of the run is mutated until it is new. This has no effect where all
    /// variables are numbers and some are real.
    /// </summary>
    public bool AvoidsRepeats { get; init; }

    /// <summary>
    /// Evolves a population of <paramref name="size"/> until the budget is spent. In an <see cref="IAsynchronousRun"/>
    /// it does so one child at a time.
    /// </summary>
    public void Run(IRun run, int size)
    {
        Archive?.Start(run, size);
        size = Survival.Start(run, size);
        var population = new Population(run.Space);
        var repeats = AvoidsRepeats && RepeatFilter.IsUseful(run.Space) ? new RepeatFilter(run) : null;
        if (run is IAsynchronousRun asynchronous)
        {
            RunSteadyState(population, size, repeats, asynchronous);
            return;
        }

        Initialize(population, size, repeats, run);
        var brood = new Brood(run.Space, Variation.MateCount);
        while (Continue(population, run))
        {
            var elite = Archive?.Members ?? population;
            var childCount = Offspring ?? Math.Max(1, size / 2 * 2);
            Selection.Select(population, elite, childCount, brood, run);
            Vary(brood, repeats, run);
            run.Evaluate(brood.Children);
            ArchiveAndSelect(brood.Children, population, run);
            Variation.Learn(brood.Children, brood.Parents);
            RestartIfDue(population, size, repeats, run);
        }
    }

    /// <summary>Each idle worker gets one child, which competes for survival as soon as it is evaluated.</summary>
    private void RunSteadyState(Population population, int size, RepeatFilter? repeats, IAsynchronousRun run)
    {
        run.MayDeferSlowMembers = true;
        Initialize(population, size, repeats, run);
        run.MayDeferSlowMembers = false;

        var underWay = new Dictionary<Population, Brood>();
        var spare = new Stack<Brood>();
        while (true)
        {
            while (Continue(population, run) && run.HasIdleWorker)
            {
                var brood = spare.Count > 0 ? spare.Pop() : new Brood(run.Space, Variation.MateCount);
                Selection.Select(population, Archive?.Members ?? population, 1, brood, run);
                Vary(brood, repeats, run);
                run.Submit(brood.Children);
                underWay.Add(brood.Children, brood);
            }

            if (run.WaitForAny() is not { } children)
                return;
            ArchiveAndSelect(children, population, run);

            // A slow member of the first population has no brood.
            if (!underWay.Remove(children, out var evaluated))
                continue;
            Variation.Learn(children, evaluated.Parents);
            spare.Push(evaluated);
            RestartIfDue(population, size, repeats, run);
        }
    }

    private void Initialize(Population population, int size, RepeatFilter? repeats, IRun run)
    {
        var members = Initializer.Create(run, size);
        repeats?.Remember(members);
        ArchiveAndSelect(members, population, run);
    }

    private void Vary(Brood brood, RepeatFilter? repeats, IRun run)
    {
        Variation.Apply(brood, run);
        repeats?.MakeNew(brood.Children);
        Repair?.Predict(brood.Children, run);
    }

    private void RestartIfDue(Population population, int size, RepeatFilter? repeats, IRun run)
    {
        if (Archive is null || Restart?.IsDue(population, run) != true || run.Budget - run.Evaluations < size)
            return;
        population.Clear();
        Initialize(population, size, repeats, run);
    }

    private bool Continue(Population population, IRun run) =>
        Archive is null ? run.Continue(population) : run.Continue(Archive);

    private void ArchiveAndSelect(Population candidates, Population population, IRun run)
    {
        Repair?.Correct(candidates, run);
        Archive?.Add(candidates, run);
        Survival.Select(population, candidates, run);
    }
}
