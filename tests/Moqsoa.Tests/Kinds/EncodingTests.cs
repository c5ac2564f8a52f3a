using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Kinds;

public sealed class EncodingTests
{
    public static TheoryData<IReadOnlyList<Variable>, double> FiniteLists => new()
    {
        { Variable.Permutation("x", 5), 120 },
        { Variable.Subset("x", 3, 7), 35 },
        { Variable.Repeat(Variable.Permutation("x", 3), 2), 36 },
        { Variable.Boolean("x").Repeat(6, sum: 2), 15 },
        { Variable.Stepped("x", 0, 1, 0.1).Repeat(3, sum: 1), 66 },

        // Three dice show 10 in 27 ways.
        { new Variable("x", 1, 6) { IsInteger = true }.Repeat(3, sum: 10), 27 },
        { [Variable.Choice("c", ["a", "b", "c"]), .. new Variable("x", 0, 0.25).Repeat(4, sum: 1)], 3 },
    };

    public static TheoryData<IReadOnlyList<Variable>, string> BadShapes => new()
    {
        { new Variable("x", 0, 0.2).Repeat(4, sum: 1), "between 0 and 0.8, so their sum cannot be 1" },
        { Variable.Stepped("x", 0, 1, 0.3).Repeat(4, sum: 1), "steps of 0.3" },
        { Variable.OneOf("x", [1, 2, 5]).Repeat(2, sum: 3), "real, integer, boolean or stepped" },
        { [Variable.Choice("x", ["a", "b", "a"])], "the choice 'a' twice" },
        { [.. Variable.Permutation("x", 4).Skip(1)], "must all be there" },
        { [.. Variable.Permutation("x", 4).Select(item => item with { Max = 9 })], "must keep the bounds" },
        { Variable.Subset("x", 3, 3), "every variable is fixed" },
    };

    [Fact]
    public void Any_point_is_a_valid_design_and_that_design_encodes_to_the_snapped_point()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var shape = RandomShapes.Of(RandomShapes.EveryKind(random));
            var encoding = new ProblemEncoding(shape);
            var (space, design) = (encoding.Space, new double[shape.Variables.Count]);

            // A wide spread puts many coordinates on a bound, where they are equal.
            var spread = trial % 3 == 0 ? 50 : 1.2;
            double[] point =
            [
                .. Enumerable.Range(0, space.VariableCount).Select(j =>
                    space.Lower[j] + (0.5 + spread * (random.NextDouble() - 0.5)) * (space.Upper[j] - space.Lower[j])),
            ];
            space.Clamp(point);
            encoding.Decode(point, design);

            RandomShapes.AssertValid(shape, design);
            Assert.True(shape.Allows(design));
            space.Snap(point);
            Assert.Equal(point, encoding.Encode(design));
            var again = new double[design.Length];
            encoding.Decode(point, again);
            Assert.Equal(design, again);
        }
    }

    [Theory]
    [MemberData(nameof(FiniteLists), DisableDiscoveryEnumeration = true)]
    public void Designs_are_counted_and_listed_once_each(IReadOnlyList<Variable> variables, double expected)
    {
        var shape = RandomShapes.Of(variables);

        var designs = shape.AllDesigns().ToList();

        Assert.Equal(expected, shape.CountDesigns());
        Assert.Equal(expected, designs.Count);
        Assert.Equal(expected, designs.DistinctBy(design => string.Join(' ', design)).Count());
        designs.ForEach(design => RandomShapes.AssertValid(shape, design));
    }

    [Theory]
    [MemberData(nameof(BadShapes), DisableDiscoveryEnumeration = true)]
    public void A_list_that_cannot_be_filled_is_refused(IReadOnlyList<Variable> variables, string expected) =>
        Assert.Contains(
            expected, Assert.Throws<InputException>(() => new ProblemEncoding(RandomShapes.Of(variables))).Message);

    [Fact]
    public void Steps_are_the_decimals_that_one_would_write()
    {
        Assert.Equal([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7], Variable.Stepped("x", 0, 0.7, 0.1).Values);
        Assert.Equal([-0.15, 0.15, 0.45], Variable.Stepped("x", -0.15, 0.5, 0.3).Values);
        Assert.Equal([1e-9, 2.2e-9, 3.4e-9], Variable.Stepped("x", 1e-9, 3.4e-9, 1.2e-9).Values);
    }

    [Fact]
    public void Shares_are_scaled_to_their_sum_so_that_none_stays_none_and_bounds_hold()
    {
        var space = new ProblemEncoding(RandomShapes.Of(new Variable("x", 0, 0.5).Repeat(4, sum: 1))).Space;
        double[] point = [0, 0.05, 0.15, 0.4];

        space.Snap(point);

        Assert.Equal([0, 0.125, 0.375, 0.5], point, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Random_permutations_and_subsets_are_uniform()
    {
        var shape = RandomShapes.Of([.. Variable.Permutation("p", 3), .. Variable.Subset("s", 3, 5)]);
        var (space, random) = (new ProblemEncoding(shape).Space, new RandomSource(1));
        var point = new double[6];

        var counts = Enumerable.Range(0, 60_000).CountBy(_ =>
        {
            space.Sample(point, random);
            return string.Join(' ', point);
        }).ToList();

        Assert.Equal(6 * 10, counts.Count);
        Assert.All(counts, count => Assert.InRange(count.Value, 870, 1130));
    }
}
