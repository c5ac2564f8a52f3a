using Moqsoa.Tests.Toolkit;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Metrics;

public sealed class IndicatorOperatorTests
{
    private readonly Random random = new(1);

    public static MatrixTheoryData<string, int> Operators => new(["survival", "hypervolume", "epsilon"], [1, 2, 3, 4, 5, 10]);

    [Theory]
    [InlineData("survival", 2)]
    [InlineData("survival", 3)]
    [InlineData("survival", 4)]
    [InlineData("hypervolume", 2)]
    [InlineData("hypervolume", 3)]
    public void Thinning_drops_the_least_contributor_again_and_again(string name, int objectives)
    {
        for (var trial = 0; trial < 5; trial++)
        {
            var points = Points.OnSphere(random, 9, objectives);
            var reference = Enumerable.Range(0, objectives).Select(m => 1.5 * points.Max(point => point[m]) - 0.5 * points.Min(point => point[m])).ToArray();
            var expected = points.ToList();
            while (expected.Count > 4)
                expected.Remove(expected.MaxBy(point => Points.NaiveVolume([.. expected.Where(other => other != point)], reference))!);
            Assert.Equal(expected.OrderBy(point => point[0]), Offer(name, 4, Points.Members(points)).Rows().OrderBy(point => point[0]));
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(8)]
    public void Sampled_thinning_keeps_nearly_the_volume_of_exact_thinning(int objectives)
    {
        var (points, reference, hypervolume) = (Points.OnSphere(random, 40, objectives).Flat(), Points.All(objectives, 1.5), new Hypervolume());
        Geometry.ScaleToUnit(points, objectives, points);
        var exact = points.Chunk(objectives).ToList();
        while (exact.Count > 20)
            exact.RemoveAt(Enumerable.Range(0, exact.Count).MinBy(i => hypervolume.Contribution(exact.Flat(), reference, i)));
        double Lost(double[] kept) => hypervolume.Measure(points, reference) - hypervolume.Measure(kept, reference);

        var lost = Lost(Offer("survival", 20, Points.Members([.. points.Chunk(objectives)])).Rows().Flat());
        Assert.InRange(lost, 0, 1.3 * Lost(exact.Flat()));
        Assert.InRange(lost, 0, 0.6 * Lost(points[..(20 * objectives)]));
    }

    [Fact]
    public void Survival_takes_fronts_in_order_then_the_least_violation_and_rates_by_front()
    {
        var survivors = Offer("survival", 4, Points.Members([[0, 0], [2, 2], [0, 0], [1, 2], [2, 1], [0, 0]], [3, 0, 1, 0, 0, double.PositiveInfinity]));
        Assert.Equal([(2, 1), (3, 2), (4, 0), (5, 0)], Enumerable.Range(0, 4).Select(i => (survivors.Serial(i), survivors.Standing(i))).Order());
    }

    [Theory]
    [MemberData(nameof(Operators))]
    public void The_choice_does_not_depend_on_the_units_of_the_objectives(string name, int objectives)
    {
        var points = Points.OnSphere(random, 60, objectives);
        double[][] stretched = [.. points.Select(point => point.Select((value, m) => Math.ScaleB(value, 20 * m - 30) * 3).ToArray())];
        Assert.Equal(Serials(Offer(name, 25, Points.Members(points))), Serials(Offer(name, 25, Points.Members(stretched))));
    }

    [Theory]
    [MemberData(nameof(Operators))]
    public void Any_size_holds_against_copies_violations_and_failures(string name, int objectives)
    {
        foreach (var size in new[] { 1, 2, 3, 11 })
        {
            var failed = Points.Members(Points.Make(20, objectives, () => Population.FailedObjective), Points.All(20, double.PositiveInfinity));
            var infeasible = Points.Members(Points.InBox(random, 20, objectives, levels: 3), Points.All(20, 2));
            var front = Points.OnSphere(random, 15, objectives);
            var feasible = Points.Members([.. front, .. front]);
            foreach (var (offers, violation) in new (Population[], double)[] { ([failed], double.PositiveInfinity), ([failed, infeasible], 2), ([infeasible, feasible, failed, feasible], 0) })
            {
                var kept = Offer(name, size, offers);
                Assert.InRange(kept.Count, name == "survival" || violation == 0 && objectives > 1 ? size : 1, size);
                Assert.All(Enumerable.Range(0, kept.Count), i => Assert.Equal(violation, kept.Violation(i)));
                if (violation == 0 && objectives > 1)
                    Assert.Equal(size, kept.Rows().DistinctBy(point => point[0]).Count());
            }
        }
    }

    [Theory]
    [InlineData("hypervolume")]
    [InlineData("epsilon")]
    public void An_archive_fed_for_long_covers_the_whole_front_evenly(string name)
    {
        static double[] OnLine(double t) => [t, 1 - t];
        var offers = Enumerable.Range(0, 100).Select(_ => Points.Members([.. Points.InBox(random, 30, 1).Select(t => OnLine(t[0] * t[0]))]));
        double[] places = [0, .. Offer($"{{use: {name}, size: 20}}", 999, [.. offers]).Rows().Select(point => point[0]).Order(), 1];
        Assert.Equal(22, places.Length);
        Assert.InRange(places.Zip(places[1..], (a, b) => b - a).Max(), 0, 0.1);
    }

    [Fact]
    public void A_given_epsilon_keeps_the_point_nearest_the_corner_of_each_undominated_box()
    {
        var offered = Points.Members([[0.9, 21], [0.3, 23], [0.1, 39], [1.5, 20.5], [2.5, 5], [2.4, 6.5]]);
        Assert.Equal([2, 5], Serials(Offer("{use: epsilon, epsilon: [1, 10]}", 100, offered)));
        Assert.Equal([5], Serials(Offer("{use: epsilon, epsilon: 100}", 100, offered)));
    }

    [Theory]
    [InlineData("0", "epsilon must be above 0")]
    [InlineData("[1, 2, 3]", "has 3 values of epsilon, but the problem has 2 objectives")]
    public void An_epsilon_that_does_not_fit_is_refused(string epsilon, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Offer($"{{use: epsilon, epsilon: {epsilon}}}", 5, Points.Members([[0, 1]]))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("survival: hypervolume")]
    [InlineData("archive: hypervolume")]
    [InlineData("archive: epsilon")]
    public void A_composed_algorithm_converges_with_it(string slot)
    {
        var front = Installed.Optimize("zdt1", $"{{use: compose, {slot}}}", 25_000).Front.FirstColumns(2);

        // The best 100 points score about 0.0036.
        Assert.InRange(Scoring.Against("igd", front.Rows(), Installed.Build<IProblem>("zdt1").ReferenceFront()!), 0, 0.005);
    }

    private static long[] Serials(Population members) => [.. Enumerable.Range(0, members.Count).Select(members.Serial).Order()];

    /// <summary>What the hypervolume survival, or else the named archive, holds after these offers.</summary>
    private static Population Offer(string name, int size, params Population[] offers)
    {
        var run = Installed.StartRun(new Unevaluated(offers[0].Space.ObjectiveCount), budget: 1);
        if (name == "survival")
        {
            var (survival, population) = (Installed.Build<ISurvival>("hypervolume"), new Population(run.Space));
            survival.Start(run, size);
            Array.ForEach(offers, offer => survival.Select(population, offer, run));
            return population;
        }

        var archive = Installed.Build<IArchive>(name);
        archive.Start(run, size);
        Array.ForEach(offers, offer => archive.Add(offer, run));
        return archive.Members;
    }

    private sealed class Unevaluated(int objectives) : IProblem
    {
        public ProblemShape Shape { get; } = ProblemShape.UnitBox(1, objectives);

        public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) => Assert.Fail("Choosing must not evaluate.");
    }
}
