using Moqsoa.Studies.Results;
using Moqsoa.Tests.Experiments;
using Moqsoa.Tests.Reporting;

namespace Moqsoa.Tests.Kinds;

public sealed class ShownDesignTests
{
    private const string Variables = "t: { min: 0, max: 9 }, n: { min: 1, max: 5 }, "
        + "m: { choices: ['<b>', '007', '=1+1', 'a;b'] }, b: { type: boolean }";

    private const string Sheet = """
        m;b;t;n;hard;wear
        <b>;no;1;1;1;0
        007;yes;2,5;1;2;0
        '=1+1;0;4;1;3;0

        "a;b";;;;;
        """;

    [Fact]
    public void A_list_is_summarised_on_one_line()
    {
        Variable[] variables =
        [
            Variable.Choice("m", ["steel", "oak"]),
            .. Variable.Boolean("take").Repeat(8),
            .. Variable.Permutation("route", 3),
            .. new Variable("share", 0, 1).Repeat(7, sum: 1),
        ];
        double[] design = [1, 1, 0, 1, 1, 1, 0, 1, 1, 3, 1, 2, 0, 0.75, 0, 0, 0, 0, 0.25];

        Assert.Equal(
            "m = oak, take = [6 of 8: 1 3-5 7 8], route = [3 1 2], share = [[2] 0.75, [7] 0.25, others 0]",
            DesignText.Summary(new ProblemShape(variables, [], []), design));
    }

    [Fact]
    public void Choices_are_text_in_every_file_and_in_pick_without_the_study()
    {
        using var lab = new Lab(Variables);
        lab.Write(Sheet);
        lab.Moqsoa("report s.yaml").Expect();
        File.Delete(lab.Files.At("lab.csv"));

        var picked = lab.Moqsoa("pick results/s --csv --where m==\"007\"").Expect();

        const string Rows = "1,1,<b>,0,0,1\n2.5,1,007,1,0,2\n4,1,'=1+1,0,0,3\n";
        Assert.EndsWith(Rows, lab.Files.Read("results/s/evaluations/coat/first/1.csv"));
        Assert.Contains("2.5,2,2.5,1,007,1,first,1", picked.Output);
        Assert.Contains("'&lt;b&gt;', '007', '=1+1'.", lab.Files.Read("results/s/tables/designs-coat.md"));
        Assert.Contains("\"format\": 2", lab.Files.Read("results/s/manifest.json"));
    }

    [Fact]
    public void Suggestions_can_be_appended_to_their_sheet_and_read_back()
    {
        using var lab = new Lab(Variables + ", s: { min: 0, max: 1, count: 3, sum: 1 }");
        lab.Write("m;b;t;n;s[1];s[2];s[3];hard;wear\n");

        lab.Write(lab.SuggestRows(12));

        var study = lab.Read();
        Assert.Empty(study.Warnings);
        Assert.Equal("0 measured, 12 under way", study.Problems[0].Sheet!.Summary);
    }

    [Theory]
    [InlineData(5000, "yes", false)]
    [InlineData(5000, "no", true)]
    [InlineData(1e9, "yes", true)]
    public void A_jump_is_no_penalty_if_it_is_small_and_a_boolean_explains_it(double jump, string b, bool isPenalty)
    {
        using var lab = new Lab(Variables);
        string Row(int i) => FormattableString.Invariant($"007,{(i < 20 ? "no" : b)},0,1,{i},{Cost(i)}\n");
        double Cost(int i) => i < 20 ? 10 + i / 2.0 : jump + (i - 20) / 10.0;
        lab.Write("m,b,t,n,hard,wear\n" + string.Concat(Enumerable.Range(0, 26).Select(Row)));

        var picked = lab.Moqsoa("pick s.yaml").Expect();

        Assert.Equal(isPenalty, picked.Error.Contains("penalty", StringComparison.Ordinal));
    }

    /// <summary>The choices add 0, 3, 0 and 1, whose variance is 1.5. That of 3t is 0.75.</summary>
    [Fact]
    public void What_matters_gives_a_choice_one_share_and_no_direction()
    {
        using var lab = new Lab("t: { min: 0, max: 1 }, n: { min: 0, max: 1 }, m: { choices: [a, b, c, d, e] }");
        var (random, added) = (new Random(1), new[] { 0, 3, 0, 1 });
        var rows =
            from i in Enumerable.Range(0, 48)
            let t = random.NextDouble()
            select FormattableString.Invariant($"{"abcd"[i % 4]},{t},{random.NextDouble()},{added[i % 4] + 3 * t},0\n");
        lab.Write("m,t,n,hard,wear\n" + string.Concat(rows));

        lab.Moqsoa("report s.yaml").Expect();

        var shares = MeasuredStudy.Parse(lab.Files.Read("results/s/tables/what-matters-coat.csv"));
        Assert.Equal(2.0 / 3, shares["hard,m"].Share, 0.05);
        Assert.Equal(1.0 / 3, shares["hard,t"].Share, 0.05);
        Assert.Equal(("unordered", "rises"), (shares["hard,m"].Direction, shares["hard,t"].Direction));
        Assert.Contains("that was tried: m among", lab.Files.Read("results/s/report.html"));
    }

    [Fact]
    public void What_matters_says_why_it_leaves_out_a_problem_with_a_tied_list()
    {
        using var study = new MeasuredStudy([.. Variable.Permutation("route", 2).Select(VariableInfo.Of)]);

        study.Write("route[1],route[2],y\n1,2,0\n2,1,1\n");

        Assert.Contains("which the items of route cannot do", study.Page);
    }
}
