using System.Numerics;
using Moqsoa.Tuning.Planning;

namespace Moqsoa.Tuning.Racing;

/// <summary>
/// Elitist iterated racing in the manner of irace: each race compares new candidate configurations with the elites of
/// the previous one, until the budget of runs is used. The outcome depends only on the seed and the evaluator's costs.
/// </summary>
internal sealed class IteratedRace
{
    /// <summary>How many blocks a race runs before its first statistical test; irace's <c>firstTest</c>.</summary>
    private const int FirstTest = 5;

    /// <summary>Below 1, so that even late races try categorical values that no elite has.</summary>
    private const double MaxKeepProbability = 0.8;

    private readonly TuneSettings settings;
    private readonly ICandidateEvaluator evaluator;
    private readonly RandomSource random;
    private readonly CandidateSampler sampler;
    private readonly int[] problemOrder;
    private readonly int maxElites;
    private readonly List<Block> seenBlocks = [];
    private readonly HashSet<(Candidate Candidate, Block Block)> completedRuns = [];

    public IteratedRace(
        SettingSpace space,
        TuneSettings settings,
        int problemCount,
        long seed,
        ICandidateEvaluator evaluator)
    {
        this.settings = settings;
        this.evaluator = evaluator;
        random = new RandomSource((ulong)seed);
        sampler = new CandidateSampler(space, random);
        problemOrder = [.. Enumerable.Range(0, problemCount)];
        maxElites = 2 + BitOperations.Log2((uint)space.Settings.Count);
    }

    /// <summary>Every candidate so far, starting with the untuned algorithm.</summary>
    public IReadOnlyList<Candidate> Candidates => sampler.All;

    /// <summary>The blocks on which each candidate has run.</summary>
    public ILookup<Candidate, Block> BlocksRun =>
        completedRuns.ToLookup(run => run.Candidate, run => run.Block);

    private int RemainingBudget => settings.Budget - completedRuns.Count;

    /// <summary>Runs the races one by one as they are enumerated. The best elite of the last is the winner.</summary>
    public IEnumerable<RaceResult> RunRaces()
    {
        // The budget is split over as many races as there are elites. A small budget gets fewer races, so that each
        // can still start twice as many candidates as it keeps.
        var minRaceBudget = 2 * maxElites * (FirstTest + 1);
        var plannedRaces = Math.Clamp(RemainingBudget / minRaceBudget, 1, maxElites);
        IReadOnlyList<Candidate> elites = [sampler.All[0]];
        for (var number = 1; ; number++)
        {
            // Races go on beyond the planned ones while budget remains, and each of those may use all of it.
            var raceBudget = RemainingBudget / Math.Max(1, plannedRaces - number + 1);
            var newCandidates = SampleCandidates(number, plannedRaces, raceBudget, elites);

            // Without new candidates, one last race among the elites uses the remaining budget to find the best.
            var isLast = newCandidates.Count == 0;
            if (isLast && (elites.Count == 1 || RemainingBudget < elites.Count * FirstTest))
                yield break;
            var race = isLast
                ? RunRace(elites, RemainingBudget, targetSurvivors: 1)
                : RunRace([.. elites, .. newCandidates], raceBudget, targetSurvivors: maxElites);

            var candidateCount = elites.Count + newCandidates.Count;
            elites = [.. race.Ranking.Take(maxElites)];
            yield return new RaceResult(number, candidateCount, race.BlockCount, elites, completedRuns.Count);
            if (isLast)
                yield break;
        }
    }

    private List<Candidate> SampleCandidates(
        int raceNumber,
        int plannedRaces,
        int raceBudget,
        IReadOnlyList<Candidate> elites)
    {
        // Later races have fewer candidates with more runs each, since their candidates are harder to tell apart.
        var runsPerCandidate = FirstTest + Math.Min(FirstTest, raceNumber);
        var count = raceBudget / runsPerCandidate - elites.Count;
        var keepProbability = Math.Min(MaxKeepProbability, (raceNumber - 1.0) / plannedRaces);

        // The untuned algorithm enters the first race like an elite, but has won nothing, so it is not a parent.
        var parents = raceNumber == 1 ? [] : elites;
        return sampler.Sample(count, raceNumber, parents, keepProbability);
    }

    /// <summary>Races until no more than the target survive, or the next step would exceed the budget.</summary>
    private Race<Candidate> RunRace(IReadOnlyList<Candidate> candidates, int raceBudget, int targetSurvivors)
    {
        var blocks = OrderBlocks(candidates);
        var race = new Race<Candidate>(candidates);
        var runLimit = completedRuns.Count + raceBudget;

        // Elitism: an elite cannot be dropped until the race has covered every block on which it ran before.
        var protectedUntil = candidates.ToDictionary(
            candidate => candidate,
            candidate => blocks.FindLastIndex(block => HasRun(candidate, block)) + 1);
        bool IsProtected(Candidate candidate) => protectedUntil[candidate] > race.BlockCount;

        while (race.BlockCount == 0
            || race.Alive.Count > targetSurvivors
            || (race.Alive.Count > 1 && race.Alive.Any(IsProtected)))
        {
            // The first step runs all blocks up to the first test, and each later step runs one more.
            var stepEnd = Math.Max(FirstTest, race.BlockCount + 1);
            while (blocks.Count < stepEnd)
                blocks.Add(NewBlock());
            var stepBlocks = blocks[race.BlockCount..stepEnd];
            var newRuns = stepBlocks
                .SelectMany(block => race.Alive.Select(candidate => (candidate, block)))
                .Where(run => !completedRuns.Contains(run))
                .ToList();
            if (completedRuns.Count + newRuns.Count > runLimit)
                break;

            evaluator.Run(newRuns);
            completedRuns.UnionWith(newRuns);
            foreach (var block in stepBlocks)
                race.Add(evaluator.Costs(race.Alive, block));
            race.DropWorse(settings.Alpha, IsProtected);
        }

        return race;
    }

    /// <summary>
    /// A new block comes first, so that an elite cannot survive on lucky earlier results alone. The earlier
    /// blocks follow, starting with those that most candidates have run, since their results cost no budget.
    /// </summary>
    private List<Block> OrderBlocks(IReadOnlyList<Candidate> candidates)
    {
        int CountResults(Block block) => candidates.Count(candidate => HasRun(candidate, block));

        var earlier = seenBlocks.ToArray();
        random.Shuffle(earlier.AsSpan());
        return [NewBlock(), .. earlier.OrderByDescending(CountResults)];
    }

    private bool HasRun(Candidate candidate, Block block) => completedRuns.Contains((candidate, block));

    /// <summary>Every problem is used once, in a random order, before any is used with the next seed.</summary>
    private Block NewBlock()
    {
        var (seed, position) = Math.DivRem(seenBlocks.Count, problemOrder.Length);
        if (position == 0)
            random.Shuffle(problemOrder.AsSpan());
        var block = new Block(problemOrder[position], seed);
        seenBlocks.Add(block);
        return block;
    }
}
