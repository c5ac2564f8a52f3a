using Moqsoa.Tests.Toolkit;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Problems;

public sealed class RotatedTests
{
    /// <summary>Its objectives show the design that the wrapped problem was given.</summary>
    private const string Mirror = """
        { use: formula, minimize: { p: a, q: b, r: c, s: n },
          variables: { a: { min: -1, max: 1 }, b: { min: 0, max: 200 }, c: { min: -1, max: 1 },
                       n: { min: 0, max: 9, type: integer } } }
        """;

    [Fact]
    public void It_turns_real_variables_and_maps_the_box_onto_itself()
    {
        var problem = Installed.Build<IProblem>($"{{ use: rotated, problem: {Mirror} }}");
        foreach (var point in Points.InBox(new Random(1), 200, 3))
        {
            double[] shares = [.. point.Select(value => 2 * value - 1)];

            var given = Evaluate(problem, shares[0], 100 + 100 * shares[1], shares[2], 7);

            double[] turned = [given[0], given[1] / 100 - 1, given[2]];
            Assert.Equal(shares.Max(Math.Abs), turned.Max(Math.Abs), tolerance: 1e-12);
            Assert.Equal(7, given[3]);
        }
    }

    [Fact]
    public void It_leaves_choices_and_shares_as_they_are()
    {
        var problem = Installed.Build<IProblem>("""
            { use: rotated, problem: { use: formula, minimize: { p: "s[1]", q: "s[2]", r: a, t: b },
              variables: { s: { min: 0, max: 1, count: 2, sum: 1 }, m: { choices: [x, y] },
                           a: { min: 0, max: 1 }, b: { min: 0, max: 1 } } } }
            """);

        Assert.Equal([0.25, 0.75], Evaluate(problem, 0.25, 0.75, 1, 0.1, 0.9)[..2]);
    }

    [Fact]
    public void It_keeps_right_angles_and_the_centre_but_no_axis()
    {
        var problem = Installed.Build<IProblem>($"{{ use: rotated, problem: {Mirror} }}");

        var (first, second) = (Evaluate(problem, 0.5, 100, 0, 0), Evaluate(problem, 0, 100, 0.5, 0));

        (first[1], second[1]) = (first[1] / 100 - 1, second[1] / 100 - 1);
        Assert.Equal(0, first.Zip(second, (a, b) => a * b).Sum(), tolerance: 1e-12);
        Assert.All(first[..3], value => Assert.True(Math.Abs(value) > 1e-3));
        Assert.Equal([0, 100, 0, 0], Evaluate(problem, 0, 100, 0, 0));
    }

    [Fact]
    public void A_benchmark_keeps_its_front_and_the_seed_chooses_the_rotation()
    {
        var (one, two) = (Turned(1), Turned(2));
        var design = Points.All(12, 0.4);

        Assert.Equal(Installed.Build<IProblem>("dtlz2").ReferenceFront()!.Rows(), one.ReferenceFront()!.Rows());
        Assert.Equal(Evaluate(one, design), Evaluate(Turned(1), design));
        Assert.NotEqual(Evaluate(one, design), Evaluate(two, design));

        static IProblem Turned(int seed) =>
            Installed.Build<IProblem>($"{{use: rotated, problem: dtlz2, seed: {seed}}}");
    }

    [Theory]
    [InlineData("schaffer", "this problem has 1")]
    [InlineData("{use: zdt1, variables: 501}", "2 to 500 real variables")]
    [InlineData("{use: measured, variables: {a: {min: 0, max: 1}, b: {min: 0, max: 1}}, minimize: [f]}", "no costly")]
    public void It_refuses_what_it_cannot_turn(string inner, string cause)
    {
        var error = Assert.Throws<InputException>(
            () => Installed.Build<IProblem>($"{{use: rotated, problem: {inner}}}"));

        Assert.Contains(cause, error.Message);
    }

    private static double[] Evaluate(IProblem problem, params double[] design)
    {
        var objectives = new double[problem.Shape.Objectives.Count];
        problem.Evaluate(design, objectives, []);
        return objectives;
    }
}
