using Moqsoa.Studies.Model;
using Moqsoa.Tests.Baselines;
using Moqsoa.Tests.Operators;

namespace Moqsoa.Tests.Kinds;

public sealed class KindOperatorTests
{
    private static readonly double[] Ascending = [1, 2, 3, 4, 5, 6, 7, 8, 9];

    /// <summary>Its cycles with <see cref="Ascending"/> are the places {1, 4, 8, 9}, {2, 3, 5, 7} and {6}.</summary>
    private static readonly double[] Mate = [9, 3, 7, 8, 2, 6, 5, 1, 4];

    private static readonly IReadOnlyList<Variable> Route = Variable.Permutation("x", 9);

    [Fact]
    public void Order_crossover_keeps_a_section_and_takes_the_rest_in_the_mates_order()
    {
        var expected =
            from first in Enumerable.Range(0, 9)
            from last in Enumerable.Range(first + 1, 8 - first)
            let kept = Ascending[first..(last + 1)]
            let rest = Mate.Except(kept).ToArray()
            select (double[])[.. rest[..first], .. kept, .. rest[first..]];

        AssertChildren(expected, "order", Route, Ascending, Mate);
    }

    [Fact]
    public void Cycle_crossover_takes_each_cycle_from_one_parent() => AssertChildren(
        [Ascending, Mate, [1, 3, 7, 4, 2, 6, 5, 8, 9], [9, 2, 3, 8, 5, 6, 7, 1, 4]], "cycle", Route, Ascending, Mate);

    [Fact]
    public void Edge_crossover_makes_new_tours_almost_wholly_of_the_parents_edges()
    {
        var inherited = Edges(Ascending).Union(Edges(Mate)).ToList();

        var children = Children("edge", Route, Ascending, Mate);

        Assert.InRange(children.Average(child => Edges(child).Except(inherited).Count()), 0, 1);
        Assert.All(children, child => Assert.Contains((5.0, 6.0), Edges(child)));
        Assert.True(children.DistinctBy(Text).Count() > 5);
    }

    [Fact]
    public void Inversion_reverses_any_section() => AssertChildren(
        from first in Enumerable.Range(0, 9)
        from end in Enumerable.Range(first + 2, 8 - first)
        select (double[])[.. Mate[..first], .. Mate[first..end].Reverse(), .. Mate[end..]],
        "inversion", Route, Mate);

    [Fact]
    public void Insertion_moves_any_item_anywhere_else() => AssertChildren(
        from item in Mate
        let rest = Mate.Except([item]).ToArray()
        from place in Enumerable.Range(0, 9)
        where Mate[place] != item
        select (double[])[.. rest[..place], item, .. rest[place..]],
        "insertion", Route, Mate);

    [Fact]
    public void Swap_exchanges_any_two_items() => AssertChildren(
        from a in Mate
        from b in Mate
        where a < b
        select Array.ConvertAll(Mate, item => item == a ? b : item == b ? a : item),
        "swap", Route, Mate);

    [Theory]
    [InlineData("{use: inversion, guided: true}")]
    [InlineData("{use: insertion, guided: true, longest: 3}")]
    public void A_guided_move_gains_an_edge_of_the_mate(string variation)
    {
        var wanted = Edges(Mate).Except(Edges(Ascending)).ToList();
        Assert.All(
            Children(variation, Route, Ascending, Mate), child => Assert.Contains(Edges(child), wanted.Contains));
    }

    [Fact]
    public void A_guided_swap_gains_a_place_of_the_mate() => Assert.All(
        Children("{use: swap, guided: true}", Route, Ascending, Mate),
        child => Assert.True(child.Zip(Mate).Count(pair => pair.First == pair.Second) >= 2));

    [Fact]
    public void Subset_operators_keep_the_size_and_what_the_parents_share()
    {
        var subset = Variable.Subset("x", 3, 5);
        double[] own = [1, 2, 4];

        double[][] withTwo = [[1, 2, 3], [1, 2, 4], [1, 2, 5], [2, 3, 4], [2, 3, 5], [2, 4, 5]];
        AssertChildren(withTwo, "subset-crossover", subset, own, [2, 3, 5]);
        AssertChildren([[2, 3, 4], [1, 3, 4], [1, 2, 3], [2, 4, 5], [1, 4, 5], [1, 2, 5]], "exchange", subset, own);
        AssertChildren([[2, 4, 5], [1, 4, 5], [1, 2, 5]], "{use: exchange, guided: true}", subset, own, [1, 2, 5]);
    }

    [Fact]
    public void Share_operators_move_whole_amounts_between_shares()
    {
        var shares = new Variable("x", 0, 3) { IsInteger = true }.Repeat(3, sum: 4);

        double[][] oneTransferAway = [[2, 2, 0], [1, 3, 0], [2, 1, 1], [1, 1, 2], [0, 1, 3], [3, 0, 1]];
        AssertChildren(oneTransferAway, "transfer", shares, [3, 1, 0]);
        AssertChildren([[3, 1, 0], [2, 2, 0], [1, 1, 2], [0, 2, 2]], "share-crossover", shares, [3, 1, 0], [0, 2, 2]);
    }

    [Fact]
    public void A_transfer_of_real_shares_changes_two_and_sometimes_empties_one()
    {
        double[] own = [0.1, 0.2, 0.3, 0.4];

        var children = Children("transfer", new Variable("x", 0, 1).Repeat(4, sum: 1), own);

        Assert.All(children, child => Assert.Equal(2, child.Zip(own).Count(pair => pair.First != pair.Second)));
        Assert.InRange(children.Count(child => child.Contains(0)), 100, 1000);
    }

    [Theory]
    [InlineData("redraw")]
    [InlineData("polynomial")]
    [InlineData("gaussian")]
    public void A_choice_moves_to_each_other_one_with_the_same_chance(string variation)
    {
        var children = Children(variation, [Variable.Choice("x", ["a", "b", "c", "d", "e"])], [1]);

        var counts = children.CountBy(child => child[0]).OrderBy(count => count.Key).ToList();
        Assert.Equal([0, 2, 3, 4], counts.Select(count => count.Key));
        Assert.All(counts, count => Assert.InRange(count.Value, 660, 840));
    }

    [Fact]
    public void Boolean_operators_flip_cross_and_trade()
    {
        var bits = Variable.Boolean("x").Repeat(3);

        AssertChildren([[1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 1, 1]], "uniform", bits, [1, 0, 0], [1, 1, 1]);
        AssertChildren([[0, 1, 0], [0, 0, 1]], "trade", bits, [1, 0, 0]);
        Assert.DoesNotContain(Children("bit-flip", bits, [0, 0, 0]), child => child.Sum() == 0);
        var flipped = Children("{use: bit-flip, probability: 0.2}", bits, [0, 0, 0]).Average(child => child.Average());
        Assert.Equal(0.2, flipped, tolerance: 0.015);
    }

    [Theory]
    [InlineData("{use: sbx, others: unchanged}")]
    [InlineData("{use: polynomial, others: unchanged}")]
    [InlineData("{use: de, others: unchanged}")]
    [InlineData("{use: gaussian, others: unchanged}")]
    [InlineData("parabolic")]
    [InlineData("covariance")]
    [InlineData("block")]
    public void An_operator_for_numbers_can_leave_the_other_kinds(string variation)
    {
        Variable[] variables = [.. Route, new("y", 0, 1), Variable.Boolean("b")];

        var children = Children(variation, variables, [.. Ascending, 0.5, 0], [.. Mate, 0.9, 1], [.. Ascending, 0, 0]);

        Assert.All(children, child => Assert.Equal([.. Ascending, child[9], 0], child));
        Assert.Contains(children, child => child[9] != 0.5);
    }

    [Fact]
    public void The_usual_operators_of_a_permutation_are_order_crossover_and_inversion() => Assert.Equal(
        Children("order", Route, Ascending, Mate).Concat(Children("inversion", Route, Mate)).Select(Text).ToHashSet(),
        [.. Children("sbx", Route, Ascending, Mate).Concat(Children("polynomial", Route, Mate)).Select(Text)]);

    [Fact]
    public void A_study_warns_of_a_kind_that_no_variation_changes()
    {
        using var sandbox = new Sandbox();
        var path = sandbox.Write("study.yaml", """
            problems: [tsp, knapsack]
            algorithms: [{ use: nsga2, variation: { use: mix, of: [order, inversion] } }, hybrid]
            """);

        var warning = Assert.Single(Installed.ReadStudy(path).Warnings);

        Assert.EndsWith("nsga2 on knapsack: no variation changes its booleans.", warning);
    }

    private static string Text(double[] design) => string.Join(' ', design);

    private static List<(double, double)> Edges(double[] tour) =>
        [.. tour.Zip([.. tour[1..], tour[0]], (a, b) => (Math.Min(a, b), Math.Max(a, b)))];

    private static void AssertChildren(
        IEnumerable<double[]> expected, string yaml, IReadOnlyList<Variable> variables, params double[][] parents) =>
        Assert.Equal(
            expected.Select(Text).Distinct().Order(),
            Children(yaml, variables, parents).Select(Text).Distinct().Order());

    /// <summary>The designs of 3,000 children of the first parent, whose mates are the others.</summary>
    private static List<double[]> Children(
        string variation, IReadOnlyList<Variable> variables, params double[][] parents)
    {
        var shape = RandomShapes.Of(variables);
        var evaluated = new List<double[]>();
        var run = Installed.StartRun(
            new FunctionProblem(shape, (x, f, _) =>
            {
                evaluated.Add([.. x]);
                f.Clear();
            }),
            budget: 10_000);
        var members = new Population(run.Space, parents.Length);
        var encoding = new ProblemEncoding(shape);
        parents.SelectMany(design => encoding.Encode(design)).ToArray().CopyTo(members.AllVariables);
        run.Evaluate(members);

        var built = Installed.Build<IVariation>(variation);
        var brood = OperatorHarness.Brood(members, built.MateCount, children: 3000);
        built.Apply(brood, run);
        run.Evaluate(brood.Children);
        evaluated.ForEach(design => RandomShapes.AssertValid(shape, design));
        return evaluated[parents.Length..];
    }
}
