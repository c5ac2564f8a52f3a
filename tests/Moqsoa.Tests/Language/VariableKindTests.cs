using Moqsoa.Hosting.Yaml;
using Moqsoa.Tests.OwnProblems;
using Moqsoa.Tests.Pipeline;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Language;

public sealed class VariableKindTests
{
    private const string OddChoices = """[no, 007, 1.0, null, ~, =1+1, "a, b", 'say "x"', Ωμέγα, "(", true]""";

    private static readonly string[] OddTexts =
        ["no", "007", "1.0", "null", "~", "=1+1", "a, b", "say \"x\"", "Ωμέγα", "(", "true"];

    [Theory]
    [InlineData("type: boolean", "v", 0, 1)]
    [InlineData("min: 0, max: 1.1, step: 0.25", "v", 0, 1)]
    [InlineData("choices: [a, b, c], count: 2", "v[1] v[2]", 0, 2)]
    [InlineData("min: 0, max: 1, count: 3, sum: 1", "v[1] v[2] v[3]", 0, 1)]
    [InlineData("permutation: 3", "v[1] v[2] v[3]", 1, 3)]
    [InlineData("choose: 2, of: 40", "v[1] v[2]", 1, 40)]
    [InlineData("permutation: 2, count: 2", "v[1][1] v[1][2] v[2][1] v[2][2]", 1, 2)]
    public void A_variable_gives_its_columns_with_their_bounds(string keys, string names, double min, double max)
    {
        var variables = Read($"{keys}, unit: m");

        Assert.Equal(names.Split(' '), variables.Select(item => item.Name));
        Assert.All(variables, item => Assert.Equal((min, max, "m"), (item.Min, item.Max, item.Unit)));
    }

    [Theory]
    [InlineData("choices: [a, b], min: 0", "0", "is a choice, so it cannot have 'min'")]
    [InlineData("choices: [a, b], count: 2, sum: 1", "1", "is a choice, so it cannot have 'sum'")]
    [InlineData("choices: [a, a]", "[a, a]", "the choice 'a' twice")]
    [InlineData("choices: 'a, b'", "'a", "For several, write [a, b]")]
    [InlineData("choices: []", "[]", "at least one choice")]
    [InlineData("choices: [007,008]", "007", "one item or several")]
    [InlineData("type: boolean, max: 1", "1", "is a boolean, so it cannot have 'max'")]
    [InlineData("min: 1, max: 9, step: 2, scale: log", "log", "cannot have 'scale: log'")]
    [InlineData("min: 1, max: 9, step: 0", "0", "above 0")]
    [InlineData("min: 1, max: 9, step: 20", "20", "larger than its whole range")]
    [InlineData("min: 1, max: 9, step: 1e-9", "1e-9", "limit, 1000000")]
    [InlineData("min: 1, max: 9, step: 0.5, type: integer", "0.5", "whole numbers")]
    [InlineData("min: 0, max: 2, sum: 1", "1", "needs a 'count'")]
    [InlineData("min: 0, max: 1, count: 3, sum: 4", "4", "between 0 and 3")]
    [InlineData("values: [1, 2], count: 3, sum: 4", "[1, 2]", "has a sum, so it cannot have 'values'")]
    [InlineData("min: 0, max: 1, count: 2.5", "2.5", "whole number")]
    [InlineData("type: boolean, count: 1e9", "1e9", "limit on a list's length")]
    [InlineData("permutation: 1000, count: 1000", "{permutation", "limit on variables")]
    [InlineData("permutation: 5, max: 9", "9", "is a permutation, so it cannot have 'max'")]
    [InlineData("choose: 2", "2", "both 'choose' and 'of'")]
    [InlineData("choose: 7, of: 5", "7", "7 different numbers of only 5")]
    public void A_contradiction_is_reported_where_it_stands(string keys, string place, string cause)
    {
        var line = $"    v: {{{keys}}}";

        var error = Assert.Single(Planner.Errors($"problems:\n- use: formula\n  variables:\n{line}\n  minimize: [v]"));

        Assert.StartsWith($"p.yaml:4:{line.IndexOf(place, StringComparison.Ordinal) + 1}: ", error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_choice_is_text_whatever_it_looks_like_and_is_written_back_unchanged()
    {
        var yaml = FormulaStudy.Yaml($"v: {{choices: {OddChoices}}}", "v == 'null'");

        var resolved = Planner.Plan($"problems: [{yaml}]").Problems[0].Component.Resolved;

        Assert.Equal(OddTexts, Read($"choices: {OddChoices}")[0].Choices);
        Assert.Equal(OddTexts, Installed.Build<IProblem>(YamlWriter.Block(resolved)).Shape.Variables[0].Choices);
        Assert.Contains("""["no", "007", "1.0", "null", "~", """, YamlWriter.Inline(resolved));
    }

    [Fact]
    public void A_variable_cannot_have_the_name_of_an_item() => Assert.Contains(
        "already a variable 'a[2]'",
        OwnProblem.Errors(FormulaStudy.Yaml("'a[2]': {min: 0, max: 1}, a: {permutation: 2}", "1")));

    [Fact]
    public void The_released_constructor_and_deconstructor_of_the_settings_remain()
    {
        var (min, max, type, _, _, _, unit) = new VariableSettings("1", "2", VariableType.Integer, Unit: "m");

        Assert.Equal(("1", "2", VariableType.Integer, "m"), (min, max, type, unit));
    }

    [Theory]
    [InlineData("minimize: [[a]]", "formula.minimize must be text")]
    [InlineData("minimize: { f: v[1] + 1 }", "p.yaml:4:19: within { } or [ ], YAML cannot read this '['")]
    [InlineData("constraints: [v[1] <= 1]", "p.yaml:4:18: within { } or [ ], YAML cannot read this '['")]
    public void Brackets_that_YAML_takes_for_a_list_are_explained(string line, string message) => Assert.Contains(
        message, Planner.Errors($"problems:\n- use: formula\n  variables: {{ v: {{ permutation: 3 }} }}\n  {line}")[0]);

    private static IReadOnlyList<Variable> Read(string keys) =>
        Installed.Build<IProblem>(FormulaStudy.Yaml($"v: {{{keys}}}", "1")).Shape.Variables;
}
