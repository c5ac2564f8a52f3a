using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Problems;

public sealed class CombinatorialTests : IDisposable
{
    private const string Triangle = "NODE_COORD_SECTION\n1 0 0\n3 10.4 0\n2 3 4.2\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    /// <summary>The sides are 5.16, 8.51 and 10.4. The lengths follow from section 2 of TSPLIB 95, in Python.</summary>
    [Theory]
    [InlineData("EUC_2D", 24)]
    [InlineData("CEIL_2D", 26)]
    [InlineData("MAN_2D", 29)]
    [InlineData("MAX_2D", 21)]
    [InlineData("ATT", 9)]
    [InlineData("GEO", 2754)]
    public void Distances_are_those_of_TSPLIB(string type, double expected) =>
        Assert.Equal([expected], Values(Tour($"DIMENSION: 3\nEDGE_WEIGHT_TYPE: {type}\n{Triangle}"), 1, 2, 3));

    /// <summary>The distances 1-2, 1-3, 1-4, 2-3, 2-4 and 3-4 are 1, 2, 4, 8, 16 and 32.</summary>
    [Theory]
    [InlineData("FULL_MATRIX", "0 1 2 4\n1 0 8 16\n2 8 0 32\n4 16 32 0")]
    [InlineData("UPPER_ROW", "1 2 4 8\n16 32")]
    [InlineData("LOWER_COL", "1 2 4 8 16 32")]
    [InlineData("LOWER_ROW", "1\n2 8\n4 16 32")]
    [InlineData("UPPER_COL", "1 2 8 4 16 32")]
    [InlineData("UPPER_DIAG_ROW", "0 1 2 4 0 8 16 0 32 0")]
    [InlineData("LOWER_DIAG_COL", "0 1 2 4 0 8 16 0 32 0")]
    [InlineData("LOWER_DIAG_ROW", "0 1 0 2 8 0 4 16 32 0")]
    [InlineData("UPPER_DIAG_COL", "0 1 0 2 8 0 4 16 32 0")]
    public void Each_form_of_a_table_gives_the_same_distances(string format, string numbers)
    {
        var problem = Tour(Table(4, format, numbers));

        Assert.Equal([1 + 8 + 32 + 4], Values(problem, 1, 2, 3, 4));
        Assert.Equal([2 + 8 + 16 + 4], Values(problem, 1, 3, 2, 4));
    }

    [Fact]
    public void An_asymmetric_tour_follows_its_direction()
    {
        var problem = Tour("TYPE: ATSP\n" + Table(3, "FULL_MATRIX", "0 1 2\n4 0 8\n16 32 0"));

        Assert.Equal([1 + 8 + 16], Values(problem, 1, 2, 3));
        Assert.Equal([2 + 32 + 4], Values(problem, 1, 3, 2));
    }

    [Fact]
    public void A_TSPLIB_file_may_be_saved_untidily() => Assert.Equal([24], Values(
        Tour("\uFEFFNAME : x\r\nCOMMENT : a: b\r\nCOMMENT : c\r\ntype : TSP (mine)\r\n\r\nDIMENSION : 3 \r\n"
            + "EDGE_WEIGHT_TYPE : EUC_2D\r\nNODE_COORD_SECTION :\r\n 1\t0 0\r\n2 3e0  4.2\r\n3 1.04e+01 0\r\nEOF\r\n"),
        1, 2, 3));

    [Theory]
    [InlineData("DIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\n" + Triangle, "a.tsp:3: city 4 of 4 is missing.")]
    [InlineData("DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\n" + Triangle + "2 1 1", "a.tsp:7: city 2 comes twice.")]
    [InlineData("DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_3D\n" + Triangle, "a.tsp:4: a city needs its number and 3")]
    [InlineData("DIMENSION: 3\nEDGE_WEIGHT_TYPE: XRAY1\n" + Triangle, "a.tsp:2: XRAY1 is none of")]
    [InlineData("DIMENSION: 3\n" + Triangle, "needs its EDGE_WEIGHT_TYPE")]
    [InlineData("TYPE: CVRP\n", "must be TSP or ATSP")]
    [InlineData("FIXED_EDGES_SECTION\n1 2\n-1", "a.tsp:1: a FIXED_EDGES_SECTION is not supported.")]
    [InlineData(Triangle + "4 1,5 2", "a.tsp:5: '1,5' is not a number.")]
    [InlineData("x,y\n1,2", "a.tsp:1: this is no TSPLIB line")]
    public void A_faulty_TSPLIB_file_is_refused_at_its_line(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Tour(text)).Message);

    [Theory]
    [InlineData("{use: tsp, files: [a.tsp, b.tsp]}", "b.tsp has 4 cities, but a.tsp has 3.")]
    [InlineData("{use: tsp, files: [a.tsp], cities: 3}", "'cities' is for a random instance.")]
    [InlineData("{use: knapsack, capacity: [5]}", "one capacity for each weight, which is 2, not 1.")]
    [InlineData("{use: knapsack, weight: objective, capacity: [5]}", "it has no capacity")]
    [InlineData("{use: knapsack, file: items.csv}", "no column's name begins with profit or value or worth.")]
    public void Settings_that_do_not_fit_are_refused(string yaml, string expected)
    {
        sandbox.Write("a.tsp", Table(3, "UPPER_ROW", "1 2 3"));
        sandbox.Write("b.tsp", Table(4, "UPPER_ROW", "1 2 3 4 5 6"));
        sandbox.Write("items.csv", "weight,price\n1,2\n");

        Assert.Contains(expected, Assert.Throws<InputException>(() => Build(yaml)).Message);
    }

    [Fact]
    public void A_knapsack_reads_the_format_of_Zitzler_and_Thiele()
    {
        const string Text = """
            knapsack problem specification (2 knapsacks, 2 items)
            =
            knapsack 1:
             capacity: +7
             item 1:
              weight: +1
              profit: +2
             item 2:
              weight: +4
              profit: +8
            =
            knapsack 2:
             capacity: +70
             item 1:
              weight: +10
              profit: +20
             item 2:
              weight: +40
              profit: +80
            """;
        sandbox.Write("knapsack.2.2", Text);
        sandbox.Write("short", Text[..Text.LastIndexOf('\n')]);

        var problem = Build("{use: knapsack, file: knapsack.2.2}");

        Assert.Equal([8, 80, 4, 40], Values(problem, 0, 1));
        Assert.Equal([7, 70], problem.Shape.Constraints.Select(constraint => constraint.Max));
        Assert.All(problem.Shape.Objectives, objective => Assert.True(objective.Maximize));
        Assert.Contains("ends", Assert.Throws<InputException>(() => Build("{use: knapsack, file: short}")).Message);
    }

    [Fact]
    public void A_knapsack_reads_a_table_and_may_hold_half_of_its_weight()
    {
        sandbox.Write("items.csv", "item;Weight;Value;worth to me\ntent;2,5;3;1\nstove;1,5;4;9\n");

        var problem = Build("{use: knapsack, file: items.csv}");

        Assert.Equal([3, 1, 2.5], Values(problem, 1, 0));
        Assert.Equal(2, Assert.Single(problem.Shape.Constraints).Max);
    }

    [Fact]
    public void The_exact_front_is_that_of_all_4096_selections()
    {
        var problem = Build("{use: knapsack, items: 12, weight: objective}");
        var all = Enumerable.Range(0, 4096)
            .Select(bits => Values(problem, [.. Enumerable.Range(0, 12).Select(j => bits >> j & 1)]))
            .ToList();

        var expected = all
            .Where(a => !all.Exists(b => b[0] <= a[0] && b[1] >= a[1] && (b[0] < a[0] || b[1] > a[1])))
            .DistinctBy(point => point[0])
            .OrderBy(point => point[0]);

        Assert.Equal(expected.SelectMany(point => point), problem.ReferenceFront()!.Values.ToArray());
    }

    private static string Table(int count, string format, string numbers) =>
        $"DIMENSION: {count}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {format}\nEDGE_WEIGHT_SECTION\n{numbers}";

    /// <summary>The objectives, and then the constraints.</summary>
    private static double[] Values(IProblem problem, params double[] design)
    {
        var objectives = problem.Shape.Objectives.Count;
        var values = new double[objectives + problem.Shape.Constraints.Count];
        problem.Evaluate(design, values.AsSpan(0, objectives), values.AsSpan(objectives));
        return values;
    }

    private IProblem Build(string yaml) => Installed.Build<IProblem>(yaml, sandbox.Root);

    private IProblem Tour(string text)
    {
        sandbox.Write("a.tsp", text);
        return Build("{use: tsp, files: [a.tsp]}");
    }
}
