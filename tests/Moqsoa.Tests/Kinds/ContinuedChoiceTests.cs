using System.Text.Json;
using Moqsoa.Tests.Costly;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Kinds;

/// <summary>The simulator logs each design, and answers with its length, so a longer choice costs more.</summary>
public sealed class ContinuedChoiceTests : IDisposable
{
    private const string Script =
        """while read -r line; do printf '%s\n' "$line" >> calls; echo "{\"f\": ${#line}}"; done""";

    private const string Boolean = "{type: boolean}";

    private readonly Sandbox sandbox = new();

    private string[] Calls => File.ReadAllLines(sandbox.At("calls"));

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Reordering_and_adding_choices_pays_only_for_the_new_ones()
    {
        Continue("oak, steel");

        Continue("granite, steel, oak");

        Assert.Equal(6, Calls.Length);
        Assert.All(Calls[4..], call => Assert.Contains("granite", call));
        Assert.EndsWith(",oak,1\n", sandbox.Read("out/fronts/p/random-search/1.csv"));
    }

    [Fact]
    public void A_renamed_choice_is_simulated_anew_and_the_old_one_keeps_its_rows()
    {
        Continue("oak, steel");

        Continue("mahogany, steel");

        var rows = File.ReadLines(sandbox.At("out/evaluations/p/random-search/1.csv")).Skip(1);
        Assert.Equal(["mahogany", "mahogany", "oak", "oak", "steel", "steel"], rows.Select(FirstCell).Order());
        Assert.EndsWith(",steel,1\n", sandbox.Read("out/fronts/p/random-search/1.csv"));

        static string FirstCell(string row) => row.Split(',')[0];
    }

    [Fact]
    public void New_prices_in_a_table_rate_the_paid_designs_again()
    {
        var study = $$"""
            algorithms: [random-search]
            problems:
              - name: p
                use: command
                run: {{JsonSerializer.Serialize<string[]>([Programs.Require("sh"), "-c", Script])}}
                data: {prices: prices.csv}
                variables: {m: {choices: [oak, elm]} }
                minimize:
                  cost: prices.price[m] + 0 * f
            """;
        sandbox.Write("prices.csv", "name,price\noak,1\nelm,2\n");
        sandbox.Continue(study);

        sandbox.Write("prices.csv", "name,price\noak,3\nelm,2\n");
        sandbox.Continue(study);

        Assert.Equal(2, Calls.Length);
        Assert.Equal("cost,m\n2,elm\n", sandbox.Read("out/fronts/p/random-search/1.csv"));
    }

    [Theory]
    [InlineData("{min: 0, max: 1, type: integer}", "b was a boolean and is now a number")]
    [InlineData("{choices: [off, on]}", "b was a boolean and is now a choice")]
    [InlineData("{type: boolean, count: 40}", "were m, b and are now m, b[1] to b[40]")]
    public void Another_kind_or_count_is_refused(string variable, string cause)
    {
        Continue("oak, steel");

        Assert.Contains(cause, Assert.Throws<InputException>(() => Continue("oak, steel", variable)).Message);
    }

    [Fact]
    public void After_a_new_sum_no_design_with_the_old_one_is_on_the_front()
    {
        Continue("oak", "{min: 0, max: 10, step: 5, count: 2, sum: 5}");

        Continue("oak", "{min: 0, max: 10, step: 5, count: 2, sum: 10}");

        Assert.Equal(2 + 3, Calls.Length);
        Assert.EndsWith(",oak,5,5\n", sandbox.Read("out/fronts/p/random-search/1.csv"));
    }

    private void Continue(string choices, string variable = Boolean) => sandbox.Continue($$"""
        algorithms: [random-search]
        runs: 1
        problems:
          - name: p
            use: command
            run: {{JsonSerializer.Serialize<string[]>([Programs.Require("sh"), "-c", Script])}}
            variables: { m: { choices: [{{choices}}] }, b: {{variable}} }
            minimize: [f]
        """);
}
