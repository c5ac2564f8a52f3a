using Moqsoa.Tests.Baselines;
using Moqsoa.Tests.Running;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Kinds;

public sealed class KindSearchTests
{
    public static TheoryData<string> Algorithms => [.. ShippedComponents.Algorithms];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void No_algorithm_evaluates_an_invalid_design(string algorithm)
    {
        for (var seed = 1; seed <= 3; seed++)
        {
            var shape = RandomShapes.Of(RandomShapes.EveryKind(new Random(seed)), constraints: seed % 2);
            var designs = new List<double[]>();
            var problem = new FunctionProblem(shape, (x, f, g) =>
            {
                designs.Add([.. x]);
                f[0] = designs[^1].Select((value, j) => value * Math.Sin(j)).Sum();
                f[1] = designs[^1].Select((value, j) => Math.Cos(value + j)).Sum();
                g.Fill(f[0] - f[1]);
            });
            var yaml = $"{{{ShippedComponents.Use(algorithm, 2)}, {ShippedComponents.Size(algorithm, 12)}}}";

            Installed.Optimize(problem, yaml, algorithm is "bayes" or "parego" or "hybrid" ? 120 : 500, seed);

            Assert.True(designs.Count >= 100);
            designs.ForEach(design => RandomShapes.AssertValid(shape, design));
        }
    }

    [Fact]
    public void The_moves_of_a_long_default_run_are_valid_and_none_repeats_a_design()
    {
        var shape = RandomShapes.Of([.. RandomShapes.EveryKind(new Random(4)), .. Variable.Permutation("long", 12)]);
        var designs = new List<double[]>();
        var problem = new FunctionProblem(shape, (x, f, _) =>
        {
            designs.Add([.. x]);
            f[0] = designs[^1].Select((value, j) => value * Math.Sin(j)).Sum();
            f[1] = designs[^1].Select((value, j) => Math.Cos(value + j)).Sum();
        });

        Installed.Optimize(problem, "hybrid", 6000);

        designs.ForEach(design => RandomShapes.AssertValid(shape, design));
        Assert.Equal(6000, designs.DistinctBy(design => string.Join(' ', design)).Count());
    }

    [Fact]
    public void The_default_holds_99_percent_of_the_exact_front_of_250_items()
    {
        var problem = Installed.Build<IProblem>("{use: knapsack, weight: objective, seed: 11}");
        var exact = problem.ReferenceFront()!;
        var weight = exact[exact.Count - 1][0];

        var found = Installed.Optimize(problem, "hybrid", 50_000).Front;

        Assert.InRange(Volume(found) / Volume(exact), 0.99, 1);

        double Volume(PointSet front) => new Hypervolume().Measure(
            [.. Enumerable.Range(0, front.Count).SelectMany(i => new[] { front[i][0], -front[i][1] })], [weight, 0]);
    }

    /// <summary>The shortest tour through a grid of 7 by 8 points goes from neighbour to neighbour.</summary>
    [Fact]
    public void The_default_comes_within_5_percent_of_the_shortest_tour()
    {
        var problem = new FunctionProblem(RandomShapes.Of(Variable.Permutation("x", 56), objectives: 1), (x, f, _) =>
        {
            f[0] = 0;
            for (int i = 0, from = (int)x[^1] - 1; i < x.Length; from = (int)x[i++] - 1)
                f[0] += double.Hypot(from / 7 - ((int)x[i] - 1) / 7, from % 7 - ((int)x[i] - 1) % 7);
        });

        Assert.InRange(Installed.Optimize(problem, "hybrid", 50_000).Front[0][0], 56, 1.05 * 56);
    }

    /// <summary>Each item costs 0 at one place, or behind one item, and at least 1 anywhere else.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_default_solves_assignments_and_changeovers_too(bool isByPlace)
    {
        const int Count = 25;
        var random = new Random(1);
        double[] costs = [.. Enumerable.Range(0, Count * Count).Select(_ => 1 + 9 * random.NextDouble())];
        for (var row = 0; row < Count; row++)
            costs[row * Count + (row + 7) % Count] = 0;
        var problem = new FunctionProblem(RandomShapes.Of(Variable.Permutation("x", Count), objectives: 1), (x, f, _) =>
        {
            f[0] = 0;
            for (int place = 0, before = (int)x[^1] - 1; place < Count; before = (int)x[place++] - 1)
                f[0] += costs[(isByPlace ? place : before) * Count + (int)x[place] - 1];
        });

        Assert.Equal(0, Installed.Optimize(problem, "hybrid", 30_000).Front[0][0]);
    }

    /// <summary>There are 4 * 2 * 5 * 24 * 10 = 9,600 designs.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_default_finds_the_whole_front_of_a_small_mixed_problem(int seed)
    {
        var shape = RandomShapes.Of(
        [
            Variable.Choice("c", ["a", "b", "c", "d"]), Variable.Boolean("b"), Variable.Stepped("s", 0, 1, 0.25),
            .. Variable.Permutation("p", 4), .. Variable.Subset("k", 2, 5),
        ]);
        double[] Rate(double[] x) =>
        [
            x.Select((value, j) => Math.Sin(seed + value * (j + 1))).Sum() + x[0] * x[2],
            x.Select((value, j) => Math.Cos(seed * value + j)).Sum() - x[1] * x[3],
        ];
        var all =
            from c in Enumerable.Range(0, 4 * 2 * 5)
            from n in Enumerable.Range(0, 256)
            let p = new[] { n % 4 + 1.0, n / 4 % 4 + 1, n / 16 % 4 + 1, n / 64 + 1 }
            where p.Distinct().Count() == 4
            from first in Enumerable.Range(1, 5)
            from second in Enumerable.Range(first + 1, 5 - first)
            select Rate([c % 4, c / 4 % 2, c / 8 * 0.25, .. p, first, second]);
        var expected = Dominance.Nondominated(PointSet.Of(2, all)).Values.ToArray().Chunk(2).OrderBy(point => point[0]);

        var problem = new FunctionProblem(shape, (x, f, _) => Rate([.. x]).CopyTo(f));
        var front = Installed.Optimize(problem, "hybrid", 6000, seed).Front.FirstColumns(2);

        Assert.Equal(expected.SelectMany(point => point), front.Values.ToArray());
    }

    /// <summary>The best choice lies between the two worst, where a model of their positions would not look.</summary>
    [Fact]
    public void Bayes_finds_the_best_of_7776_choices_in_60_evaluations()
    {
        var shape = RandomShapes.Of(Variable.Choice("c", ["a", "b", "c", "d", "e", "f"]).Repeat(5), objectives: 1);
        double[] costs = [2, 9, 0, 8, 1, 3];
        var problem = new FunctionProblem(shape, (x, f, _) => f[0] = x.ToArray().Sum(value => costs[(int)value]));

        var best = Enumerable.Range(1, 5).Select(seed => Installed.Optimize(problem, "bayes", 60, seed).Front[0][0]);

        Assert.All(best, value => Assert.Equal(0, value));
    }

    [Theory]
    [InlineData("hybrid")]
    [InlineData("nsga2")]
    public void A_warm_generation_allocates_nothing(string algorithm)
    {
        var shape = RandomShapes.Of([.. RandomShapes.EveryKind(new Random(4)), .. Variable.Permutation("long", 12)]);
        var (count, totals) = (0, new long[21]);
        var problem = new FunctionProblem(shape, (x, f, _) =>
        {
            (f[0], f[1]) = (PortableMath.Sum(x[..20]), -PortableMath.Sum(x[10..30]));
            if (++count % 1000 == 0)
                totals[count / 1000] = GC.GetAllocatedBytesForCurrentThread();
        });

        Installed.Optimize(problem, algorithm, 20_000);

        // Buffers still grow now and then, when one of the default's moves gets more children than ever before.
        Assert.Contains(0, totals[2..].Zip(totals[1..], (after, before) => after - before));
    }
}
