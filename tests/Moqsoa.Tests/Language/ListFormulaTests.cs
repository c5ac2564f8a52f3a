using Moqsoa.Tests.OwnProblems;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Language;

public sealed class ListFormulaTests : IDisposable
{
    private const string Variables = "m: {choices: [steel, oak, '10']}, n: {choices: [oak, pvc], count: 2}, "
        + "on: {type: boolean}, k: {min: 1, max: 4, type: integer}, x: {min: 1, max: 4, count: 4}, "
        + "route: {permutation: 4}, sites: {choose: 2, of: 5}, p: {permutation: 2, count: 2}";

    // oak; pvc, oak; true; k = 3; x; route; sites; p.
    private static readonly double[] Design = [1, 1, 0, 1, 3, 1.5, 2, 3, 4, 3, 1, 4, 2, 2, 5, 2, 1, 1, 2];

    private readonly FormulaStudy study = new();

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("x[1] + `x[2]` + x[k] + x[route[1]]", 9.5)]
    [InlineData("sum(i in 1..4, i * x[i])", 30.5)]
    [InlineData("sum(x) + prod(x) + min(x) + max(x, 7) + count(x)", 59)]
    [InlineData("sum(i in 1..3, abs(route[i + 1] - route[i]))", 7)]
    [InlineData("sum(i in 1..4, sum(j in i + 1..4, 1)) + sum(i in 1..2, j in 1..i, 10 * j)", 46)]
    [InlineData("prod(i in 1..k, i) + max(i in 1..k, -x[i]) + min(i in -2..2, i^2 + 1)", 5.5)]
    [InlineData("sum(i in 4..k, x[i]) + prod(i in 1..0, x[99])", 1)]
    [InlineData("sum(s in sites, s^2)", 29)]
    [InlineData("sum(v in 1..2, 10^v * p[v][1]) + p[2, 2] + sum(p) + sum(p[1]) + count(p[1])", 133)]
    [InlineData("sum(i in 1..4, if(i < 4, route[i + 1], route[1]))", 10)]
    [InlineData("sum(i in 1..4, i * route[mod(i, 4) + 1])", 27)]
    [InlineData("sum(i in 1..4, i < 4 and route[i + 1] > 1) + sum(i in 1..4, i == 1 or x[i - 1] > 2)", 4)]
    [InlineData("if(k < 4, x[k + 1], 0) + x[sites[1]] + x[sites[2] - sites[1]] + x[abs(route[1] - route[2])]", 11)]
    [InlineData("x[round(x[1])] + if(count(x) > 4, x[5], 0)", 2)]
    [InlineData("(m == \"oak\") + 2 * ('steel' != m) + 4 * (m == '10') + 8 * (m == n[2]) + 16 * (n[1] == m)", 11)]
    [InlineData("sum(i in 1..2, i * (n[i] == 'pvc')) + sum(c in n, c == m)", 2)]
    [InlineData("if(on, 1, 0) + 2 * (on == true) + 4 * (not on) + 8 * (on != false)", 11)]
    public void A_formula_has_the_value_worked_out_by_hand(string formula, double expected) =>
        Assert.Equal(expected, study.Build(Variables, formula).At(Design)[0]);

    [Theory]
    [InlineData("x[5]", "x[5] asks for item 5, but x has 4 items.")]
    [InlineData("if(sum(x) > 9, x[0], 1)", "items are counted from 1")]
    [InlineData("x[1.5]", "must be a whole number")]
    [InlineData("sum(i in 1..4, route[i + 1])", "asks for item 5, but route has 4 items. This happens where i is 4.")]
    [InlineData("sum(i in 1..4, x[mod(i + 1, 4)])", "where i is 3")]
    [InlineData("sum(i in 1..2, j in 1..3, x[2 * i + j - 2])", "where i is 2 and j is 3")]
    [InlineData("sum(i in 1..k + 1, x[i])", "k is 4")]
    [InlineData("sum(s in sites, x[s])", "sites[2] is 5")]
    [InlineData("p[1][route[3]]", "p[1] has 2 items")]
    [InlineData("x[k / 2 + 1]", "whole number")]
    [InlineData("x[x[1]]", "whole number")]
    [InlineData("sum(i in 1..x[1], i)", "needs whole numbers")]
    [InlineData("min(i in 2..k, x[i])", "its range is empty. This happens where k is 1.")]
    [InlineData("sum(i in 1..1e5, j in 1..1e5, x[1])", "limit on the work")]
    [InlineData("sum(i in 1..1e6, j in 1..i, x[1])", "limit on the work")]
    [InlineData("m == 'stel'", "m is never 'stel'. Did you mean 'steel'?")]
    [InlineData("m == steel", "a text goes in quotes: \"steel\"")]
    [InlineData("m == 10", "a text in quotes such as \"10\"")]
    [InlineData("m + 1", "m is a choice")]
    [InlineData("m < 1", "m is a choice")]
    [InlineData("sum(n)", "are choices")]
    [InlineData("x[m]", "Only a table is looked up by text")]
    [InlineData("2 * x", "x has 4 items, but one number is needed")]
    [InlineData("k[1]", "k is a single value")]
    [InlineData("x(1)", "An index goes in brackets")]
    [InlineData("sum(k in 1..2, k)", "'k' is already defined")]
    [InlineData("sum(i in 1..2, i) + i", "no variable or term 'i'")]
    [InlineData("sum(1..4, x)", "with the name of its index")]
    [InlineData("sum(x[i] for i in 1..4)", "a range comes first")]
    [InlineData("sum(i in 1..4, x[i - 1])", "where i is 1")]
    [InlineData("sum(x[i], i in 1..4)", "takes its range and then one formula")]
    [InlineData("abs(i in 1..4)", "a range belongs in sum")]
    public void A_fault_that_can_be_foreseen_is_the_one_error_of_a_check(string formula, string cause) =>
        Assert.Contains(cause, Assert.Single(study.Errors(Variables, formula).Split('\n')));

    [Theory]
    [InlineData("x[sum(route)]", "In minimize.f, x[sum(route)] asks for item 10, but x has 4 items.")]
    [InlineData("sum(i in 1..k * 1e8, i)", "limit on the work")]
    public void A_fault_that_is_not_foreseen_fails_the_evaluation(string formula, string cause) => Assert.Contains(
        cause, Assert.Throws<EvaluationFailedException>(() => study.Build(Variables, formula).At(Design)).Message);

    [Fact]
    public void An_index_is_followed_through_terms() =>
        Assert.Contains("where k is 4", study.Errors(Variables, "x[next]", "let: {next: k + 1}"));

    [Fact]
    public void A_name_of_the_user_hides_a_word_of_the_language()
    {
        string[] names = ["sum", "in", "true", "a[1]", "count"];
        var variables = string.Join(", ", names.Select(name => $"'{name}': {{min: 0, max: 9}}"));

        var problem = study.Build(variables, "sum * \"in\" + true + 'a[1]' + a[1] + max(not in, count) + sum(sum, 1)");

        Assert.Equal(2 * 3 + 4 + 5 + 5 + 6 + 3, problem.At(2, 3, 4, 5, 6)[0]);
    }

    [Fact]
    public void A_constraint_can_limit_a_sum_and_compare_a_choice()
    {
        var problem = study.Build(Variables, "1", """constraints: ["sum(i in 1..2, x[i]) <= 3", "m != 'oak'"]""");

        Assert.Equal([1, 3.5, 0], problem.At(Design));
        Assert.Equal(1, problem.Shape.Constraints[1].Min);
    }

    [Fact]
    public void An_index_from_a_missing_output_leaves_the_other_objectives_computable()
    {
        var problem = (ISimulatedProblem)Installed.Build<IProblem>(
            "{use: measured, variables: {r: {permutation: 2}}, minimize: {a: 'r[slot]', b: 'r[1] + mass'}}");
        var objectives = new double[2];

        problem.Rate([2, 1], [double.NaN, 5], objectives, []);

        Assert.Equal([double.NaN, 7], objectives);
    }

    [Fact]
    public void A_sum_allocates_nothing()
    {
        var problem = study.Build(Variables, "sum(i in 1..k, x[route[i]])");
        double[] objectives = [0];
        problem.Evaluate(Design, objectives, []);

        var before = GC.GetAllocatedBytesForCurrentThread();
        problem.Evaluate(Design, objectives, []);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Any_formula_of_lists_gives_a_number_a_failed_evaluation_or_located_errors()
    {
        string[] leaves =
            ["i", "k", "x", "m", "n", "p", "t", "t.a", "t.name", "route", "sites", "'oak'", "0", "1", "2"];
        string[] forms =
        [
            "x[#]", "route[#]", "n[#]", "p[#, #]", "t[#][#]", "t.a[#]", "t.name[#]", "sum(i in #..#, #)", "min(#)",
            "max(j in #, j + #)", "if(#, #, #)", "(# == #)", "(# + #)", "(# and #)", "count(#)", "(# < # <= #)",
        ];
        var (data, random, accepted) = (study.Table("name,a,b\nsteel,1,2\noak,2,\n10,3,1"), new Random(1), 0);
        string Draw(int depth) => depth == 0 || random.Next(4) == 0
            ? leaves[random.Next(leaves.Length)]
            : forms[random.Next(forms.Length)].Split('#').Aggregate((text, next) => text + Draw(depth - 1) + next);

        for (var i = 0; i < 600; i++)
        {
            var formula = Draw(2);
            var error = Record.Exception(() => study.Build(Variables, formula, data).At(Design));
            var isLocated = error is InputException && !error.Message.Contains(" threw ", StringComparison.Ordinal);
            Assert.True(error is null or EvaluationFailedException || isLocated, $"{formula}: {error}");
            accepted += error is null ? 1 : 0;
        }

        Assert.InRange(accepted, 20, 580);
    }

    [Theory]
    [InlineData("material == \"steel\"", false)]
    [InlineData("material != 'steel' and share[2] > 0.1", true)]
    [InlineData("heated", true)]
    [InlineData("not heated", false)]
    [InlineData("heated == true and `share[1]` < 300m", true)]
    [InlineData("sum(i in 1..2, share[i]) <= 0.9", false)]
    [InlineData("sum(r[2]) == 7 and r[1][2] == 2 and count(r) == 2", true)]
    public void A_condition_reads_choices_booleans_and_lists(string text, bool expected) =>
        Assert.Equal(expected, Where(text));

    [Theory]
    [InlineData("share[1]", "needs a comparison")]
    [InlineData("share[r[2][1]] > 0", "asks for item 3")]
    public void A_condition_that_has_no_answer_for_a_row_says_so(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Where(text)).Message);

    private static bool Where(string text)
    {
        string[] columns = ["material", "heated", "share[1]", "share[2]", "r[1][1]", "r[1][2]", "r[2][1]", "r[2][2]"];
        var choices = new Dictionary<string, IReadOnlyList<string>> { ["material"] = ["steel", "oak"] };
        return Condition.Parse(text, columns, choices).Holds([1, 1, 0.25, 0.75, 1, 2, 3, 4]);
    }
}
