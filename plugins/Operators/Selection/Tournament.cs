namespace Moqsoa.Operators;

/// <summary>Ties go to the lower position, as in PlatEMO, whose results include that.</summary>
[Component("tournament", "Each parent is the best rated of a few members drawn at random.")]
public sealed class Tournament(Tournament.Settings settings) : ISelection
{
    private readonly Mating mating = new();

    public sealed record Settings([Setting("The members in each tournament.", Min = 1, Max = 100)] int Size = 2);

    public void Select(Population population, Population elite, int count, Brood brood, IRun run)
    {
        var (random, size) = (run.Random, settings.Size);
        foreach (ref var pick in mating.Picks(brood, count))
        {
            var winner = random.NextIndex(population.Count);
            for (var round = 1; round < size; round++)
            {
                var rival = random.NextIndex(population.Count);
                var (theirs, ours) = (population.Standing(rival), population.Standing(winner));

                // Arithmetic in place of a branch that would go either way at random.
                var wins = (ours > theirs ? 1 : 0) | (ours >= theirs ? 1 : 0) & (rival < winner ? 1 : 0);
                winner += wins * (rival - winner);
            }

            pick = winner;
        }

        mating.Pair(population, elite, count, brood);
    }
}
