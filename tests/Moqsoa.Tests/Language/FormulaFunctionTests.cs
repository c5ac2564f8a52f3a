using Moqsoa.Tests.OwnProblems;

namespace Moqsoa.Tests.Language;

public sealed class FormulaFunctionTests
{
    private static readonly double[] Edges =
    [
        .. new[] { 0, double.Epsilon, 1e-310, 1e-200, 0.5, 1, 2, 3, 710, 745, 1e18, 1e308, double.PositiveInfinity }
            .SelectMany(x => new[] { x, -x }),
        double.NaN,
    ];

    private static readonly Dictionary<string, Func<double, double, double>> Library = new()
    {
        ["exp(x)"] = (x, _) => Math.Exp(x),
        ["log(x)"] = (x, _) => Math.Log(x),
        ["log2(x)"] = (x, _) => Math.Log2(x),
        ["log10(x)"] = (x, _) => Math.Log10(x),
        ["cbrt(x)"] = (x, _) => Math.Cbrt(x),
        ["sin(x)"] = (x, _) => Math.Sin(x),
        ["cos(x)"] = (x, _) => Math.Cos(x),
        ["tan(x)"] = (x, _) => Math.Tan(x),
        ["asin(x)"] = (x, _) => Math.Asin(x),
        ["acos(x)"] = (x, _) => Math.Acos(x),
        ["atan(x)"] = (x, _) => Math.Atan(x),
        ["sinh(x)"] = (x, _) => Math.Sinh(x),
        ["cosh(x)"] = (x, _) => Math.Cosh(x),
        ["tanh(x)"] = (x, _) => Math.Tanh(x),
        ["x^y"] = Math.Pow,
        ["atan2(x, y)"] = Math.Atan2,
        ["hypot(x, y)"] = double.Hypot,
    };

    public static TheoryData<string> Functions => [.. Library.Keys];

    [Theory]
    [MemberData(nameof(Functions))]
    public void A_function_agrees_with_the_C_library_over_its_whole_domain(string formula)
    {
        var (problem, random) = (Build(formula), new Random(1));
        double Draw() => (2 * random.NextDouble() - 1) * random.Next(5) switch
        {
            0 => 1,
            1 => 30,
            2 => 750,
            3 => Math.ScaleB(1, random.Next(-40, 40)),
            _ => Math.ScaleB(1, random.Next(-1074, 1024)),
        };
        var points = Edges.SelectMany(_ => Edges, (x, y) => (x, y))
            .Concat(Enumerable.Range(0, 10_000).Select(_ => (Draw(), Draw())));

        // The C library's own cbrt errs by up to 3 units in the last place.
        foreach (var (x, y) in points)
        {
            var (expected, actual) = (Library[formula](x, y), problem.At(x, y)[0]);
            var units = (Int128)BitConverter.DoubleToInt64Bits(expected) - BitConverter.DoubleToInt64Bits(actual);
            if (double.IsNaN(expected) ? !double.IsNaN(actual) : Int128.Abs(units) > 3)
                Assert.Fail($"At {x} and {y} it is {actual}, not {expected}.");
        }
    }

    [Theory]
    [InlineData("sin(x)", 1e22, -0.8522008497671888)]
    [InlineData("sin(x)", Math.PI, 1.2246467991473532e-16)]
    [InlineData("cos(x)", double.MaxValue, -0.9999876894265599)]
    [InlineData("tan(x)", Math.PI / 2, 1.633123935319537e+16)]
    [InlineData("exp(x)", 1, 2.718281828459045)]
    [InlineData("exp(x)", 709.7, 1.6549840276802644e+308)]
    [InlineData("log(x)", 5e-324, -744.4400719213812)]
    [InlineData("acos(x)", 0.9999999999, 1.4142136208911564e-05)]
    [InlineData("x^1e9", 1.0000001, 2.6881038582144647e+43)]
    [InlineData("db(x)", 1000, 60)]
    [InlineData("10^x", -3, 0.001)]
    [InlineData("(-2)^x", 31, -2147483648)]
    [InlineData("x^1.5", 4, 8)]
    [InlineData("hypot(x, 4)", 3, 5)]
    [InlineData("4 * atan(x)", 1, Math.PI)]
    public void A_function_has_the_digits_that_Python_prints(string formula, double x, double expected) =>
        Assert.Equal(expected, Build(formula).At(x, 0)[0]);

    [Fact]
    public void Whole_powers_roots_and_logarithms_are_exact()
    {
        var (power, root, log10, log2) = (Build("x^y"), Build("cbrt(x)"), Build("log10(x)"), Build("log2(x)"));
        for (var n = -1074; n <= 1023; n++)
        {
            Assert.Equal([Math.ScaleB(1, n), n], [power.At(2, n)[0], log2.At(Math.ScaleB(1, n), 0)[0]]);
            Assert.Equal([n * n * n, n], [power.At(n, 3)[0], root.At(n * n * n, 0)[0]]);
        }

        for (var n = -22; n <= 22; n++)
        {
            var written = double.Parse($"1e{n}", System.Globalization.CultureInfo.InvariantCulture);
            Assert.Equal([written, n], [power.At(10, n)[0], log10.At(written, 0)[0]]);
        }
    }

    private static IProblem Build(string formula) =>
        Installed.Build<IProblem>(FormulaStudy.Yaml("x: {min: 0, max: 1}, y: {min: 0, max: 1}", formula));
}
