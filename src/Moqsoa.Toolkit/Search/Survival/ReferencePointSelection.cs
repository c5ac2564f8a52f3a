namespace Moqsoa.Toolkit;

/// <summary>
/// Environmental selection of R-NSGA-II (Deb and Sundar, 2006): that of NSGA-II, with a preference rank instead of
/// crowding distance. The members of a front are numbered from 0 by their distance to each reference point, and a
/// member's rank is its smallest number. The rank is also a feasible member's fitness, whatever its front, so mating
/// selection should let dominance decide first.
/// </summary>
/// <param name="points">The reference points, in the user's own signs and units.</param>
/// <param name="epsilon">Of the members of the last front that are closer together than this, one is preferred.</param>
/// <param name="weights">The weight of each objective in a distance, or null for 1 over their number.</param>
public sealed class ReferencePointSelection(
    IReadOnlyList<IReadOnlyList<double>> points, double epsilon, IReadOnlyList<double>? weights)
    : ISurvival, ISpaceValidator
{
    private readonly Preferences preferences = new(points, weights);
    private readonly FrontSorter frontSorter = new();
    private readonly IndexSorter sorter = new();
    private readonly Groups byFront = new();
    private readonly Scratch<int> survivorBuffer = new();
    private readonly Scratch<double> rowBuffer = new();
    private readonly Scratch<double> rankBuffer = new();
    private readonly Scratch<double> distanceBuffer = new();
    private int populationSize;
    private int width;

    /// <inheritdoc/>
    public SettingError? Validate(SearchSpace space) => preferences.Validate(space);

    /// <inheritdoc/>
    public int Start(IRun run, int size)
    {
        width = run.Space.ObjectiveCount;
        preferences.Start(run.Space);
        return populationSize = size;
    }

    /// <inheritdoc/>
    public void Select(Population population, Population children, IRun run)
    {
        if (!Contenders.Gather(population, children, populationSize))
            return;

        byFront.Fill(frontSorter.Sort(population), population.Count);
        preferences.UpdateRanges(Contenders.Objectives(population, byFront[0], rowBuffer));
        var survivors = survivorBuffer.Take(Math.Min(populationSize, population.Count));
        for (int front = 0, accepted = 0; accepted < survivors.Length; front++)
        {
            var members = byFront[front];
            var rows = Contenders.Objectives(population, members, rowBuffer);
            preferences.Normalize(rows);
            var ranks = PreferenceRanks(rows);
            var room = survivors.Length - accepted;
            if (members.Length > room)
                DemoteCrowded(rows, ranks);

            // No rank reaches twice the number of members, so this rates the infeasible last, and by violation.
            var penalty = population.Violation(members[0]) > 0 ? (front + 1) * 2.0 * population.Count : 0;
            foreach (var k in sorter.Order(ranks)[..Math.Min(room, members.Length)])
            {
                population.Standing(members[k]) = ranks[k] + penalty;
                survivors[accepted++] = members[k];
            }
        }

        population.Keep(survivors);
    }

    private Span<double> PreferenceRanks(ReadOnlySpan<double> rows)
    {
        var ranks = rankBuffer.Filled(rows.Length / width, double.PositiveInfinity);
        var squaredDistances = distanceBuffer.Take(ranks.Length);
        var targets = preferences.NormalizedPoints;
        for (var start = 0; start < targets.Length; start += width)
        {
            for (var k = 0; k < ranks.Length; k++)
                squaredDistances[k] = Geometry.SquaredDistance(targets.Slice(start, width), Row(rows, k));
            var order = sorter.Order(squaredDistances);
            for (var number = 0; number < order.Length; number++)
                ranks[order[number]] = Math.Min(ranks[order[number]], number);
        }

        return ranks;
    }

    /// <summary>
    /// Epsilon clearing. The best ranked member leads, and the rank of every other within epsilon of it grows by half
    /// the size of the front. That is repeated among the members that have neither led nor been demoted.
    /// </summary>
    private void DemoteCrowded(ReadOnlySpan<double> rows, Span<double> ranks)
    {
        var setback = Math.Round(ranks.Length / 2.0);
        var squaredEpsilon = epsilon * epsilon;
        var waiting = sorter.Order(ranks);
        while (waiting.Length > 1)
        {
            var leader = Row(rows, waiting[0]);
            var count = 0;
            foreach (var k in waiting[1..])
            {
                if (Geometry.SquaredDistance(leader, Row(rows, k)) < squaredEpsilon)
                    ranks[k] += setback;
                else
                    waiting[count++] = k;
            }

            waiting = waiting[..count];
        }
    }

    private ReadOnlySpan<double> Row(ReadOnlySpan<double> rows, int index) => rows.Slice(index * width, width);
}
