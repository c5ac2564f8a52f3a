using Microsoft.Extensions.DependencyInjection;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Kinds;

public sealed class DesignValuesTests
{
    private static readonly ProblemShape Shape = new(
        [
            Variable.Choice("material", ["steel", "oak"]),
            .. Variable.Boolean("take").Repeat(2),
            .. Variable.Repeat(Variable.Permutation("route", 2), 2),
            .. Variable.Subset("sites", choose: 2, of: 3),
        ],
        [new("cost")],
        []);

    private static readonly double[] Design = [1, 0, 1, 1, 2, 2, 1, 1, 3];
    private static readonly Optimizer Optimizer = Installed.Services.GetRequiredService<Optimizer>();

    [Fact]
    public void A_design_is_read_by_name_and_kind()
    {
        var design = Shape.Read(Design);

        Assert.Equal("oak", design.Choice("material"));
        Assert.Equal([false, true], design.Booleans("take"));
        Assert.True(design.Boolean("take[2]"));
        Assert.Equal([2, 1], design.Integers("route[2]"));
        Assert.Equal([1, 2, 2, 1], design.Integers("route"));
        Assert.Equal(3, design.Number("sites[2]"));
    }

    [Fact]
    public void A_wrong_name_or_kind_throws_rather_than_give_a_position_or_a_first_item()
    {
        var design = Shape.Read(Design);

        Assert.Throws<ArgumentException>(() => design.Number("material"));
        Assert.Throws<ArgumentException>(() => design.Boolean("take"));
        Assert.Throws<ArgumentException>(() => design.Choice("metal"));
        Assert.Throws<ArgumentException>(() => Shape.CreateDesign(("material", 1)));
        Assert.Throws<ArgumentException>(() => Shape.CreateDesign(("material", "oak")));
    }

    [Fact]
    public void A_design_is_made_of_typed_values_with_its_subset_sorted()
    {
        (bool[] Take, int[][] Route, int[] Sites) lists = ([false, true], [[1, 2], [2, 1]], [3, 1]);

        var design = Shape.CreateDesign(
            ("sites", lists.Sites), ("material", "oak"), ("take", lists.Take), ("route", lists.Route));

        Assert.Equal(Design, design);
    }

    [Fact]
    public void A_known_design_with_a_broken_list_is_refused()
    {
        var options = new OptimizationOptions { Known = [new([1, 0, 1, 1, 2, 2, 2, 1, 3], [0], [])] };

        var error = Assert.Throws<InputException>(() => Optimizer.Start(Shape, options));

        Assert.Equal("Known[0]: route[2] has 2 twice.", error.Message);
    }

    [Fact]
    public void A_session_asks_once_for_each_design_that_is_not_known()
    {
        var options = new OptimizationOptions { Algorithm = "random-search", Known = [new(Design, [0], [])] };
        using var session = Optimizer.Start(Shape with { IsCostly = true }, options);
        List<string> asked = [string.Join(' ', Design)];

        while (session.Ask() is { } trial)
        {
            asked.Add(string.Join(' ', trial.Variables));
            session.Tell(trial, [1]);
        }

        const int Designs = 2 * 4 * 4 * 3;
        Assert.Equal((Designs, Designs), (asked.Count, asked.Distinct().Count()));
        Assert.Equal("oak", Shape.Read(Assert.Single(session.Result.Front).Variables).Choice("material"));
    }
}
