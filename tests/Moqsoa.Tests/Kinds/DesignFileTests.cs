using Moqsoa.Studies.Model;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Kinds;

public sealed class DesignFileTests : IDisposable
{
    private static readonly string[] AwkwardChoices =
    [
        "no", "007", "7", "1.0", "1,5", "NaN", "=1+1", "'=1+1", "''=1+1", "-a", "-5", "-", "'x", "a, b", "a;b", "x y",
        "say \"hi\"", "#first", "// c", "% d", "sep=;", "#N/A", "σίδηρος", "mean", "total", "Steel Total", "kg",
        "[mm]", "m", "@", "<b>",
    ];

    private static readonly Variable Material = Variable.Choice("m", ["steel", "oak", "007", "1.0", "total"]);
    private static readonly Variable Width = new("w", 0, 100);

    private readonly Sandbox sandbox = new();
    private readonly List<string> notes = [];

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("steel", "steel")]
    [InlineData("007", "007")]
    [InlineData("-5", "-5")]
    [InlineData("'x", "'x")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-a", "'-a")]
    [InlineData("#first", "\"#first\"")]
    [InlineData("a \"b\", c", "\"a \"\"b\"\", c\"")]
    public void A_choice_is_written_as_it_is_unless_a_reader_would_run_split_or_skip_it(string choice, string cell) =>
        Assert.Equal(cell, Csv.Value(0, [choice]));

    [Fact]
    public void Any_choices_in_any_order_read_back_from_our_own_files_without_a_note()
    {
        var random = new Random(1);
        var choice = Variable.Choice("m", AwkwardChoices);
        Variable[][] layouts = [[choice], [choice, Width], [Width, choice], [.. choice.Repeat(2)]];
        for (var trial = 0; trial < 300; trial++)
        {
            var shape = ShapeOf(layouts[trial % layouts.Length]);
            double[] values =
            [
                .. Enumerable.Range(0, random.Next(1, 5))
                    .SelectMany(_ => shape.Variables.Select(item => (double)random.Next((int)item.Max + 1))),
            ];
            var names = shape.Variables.Select(variable => variable.Name).ToList();
            var content = DesignCsv.Write(names, new PointSet(names.Count, values), shape);
            File.WriteAllBytes(sandbox.At("d.csv"), content);

            Assert.Equal(values, DesignFile.Read(sandbox.At("d.csv"), shape, notes.Add).Values.ToArray());
            Assert.Equal(values, DesignCsv.Read(content, 0, [.. shape.Variables.Select(VariableInfo.Of)]).Values);
            Assert.Empty(notes);
        }
    }

    [Theory]
    [InlineData("m;w\n1.0;2,5\noak;1,250\n", new[] { 3, 2.5, 1, 1.25 })]
    [InlineData("My beams\n\nw\tm\nmm\t\n1\tsteel\n2\toak\n", new double[] { 0, 1, 1, 2 })]
    [InlineData("m,w\nsteel,1\noak,2\ntotal,3\n", new double[] { 0, 1, 1, 2, 4, 3 })]
    [InlineData("m,w\nsteel,1\noak,2\nsum,3\n", new double[] { 0, 1, 1, 2 })]
    [InlineData("steel,1\noak,2\n", new double[] { 0, 1, 1, 2 })]
    public void Choices_are_data_however_the_table_is_laid_out(string text, double[] expected) =>
        Assert.Equal(expected, Read(text, Material, Width));

    [Fact]
    public void A_choice_that_could_be_a_summary_is_data_with_a_note()
    {
        Assert.Equal([0, 1, 0, 2, 1, 4, 4, 7], Read("m,w\nsteel,1\nsteel,2\noak,4\ntotal,7\n", Material, Width));
        Assert.Contains("d.csv:5: read the row of the choice 'total'", Assert.Single(notes));
    }

    [Fact]
    public void A_saved_row_that_starts_with_a_choice_is_no_comment_and_no_copy_of_the_header() =>
        Assert.Equal([1, 0, 2], Read("m\n# a remark\n#2\nm\na;b c\n", Variable.Choice("m", ["m", "#2", "a;b c"])));

    [Theory]
    [InlineData("Oak", 1, "oak")]
    [InlineData("7", 2, "007")]
    [InlineData("1", 3, "1.0")]
    public void A_choice_that_a_spreadsheet_changed_is_taken_with_a_note(string cell, double position, string choice)
    {
        Assert.Equal([position], Read($"m\n{cell}\n", Material));
        Assert.Contains($"d.csv:2: m is '{cell}', which is taken as the choice '{choice}'", Assert.Single(notes));
    }

    [Fact]
    public void A_number_is_never_the_position_of_a_choice() => Assert.EndsWith(
        "d.csv:2: in row 1, m is '0', but must be one of 'steel', 'oak', '007', '1.0', 'total'.",
        Error("m\n0\n", Material));

    [Fact]
    public void A_cell_that_could_be_two_choices_is_refused() =>
        Assert.Contains("any of the choices '07', '007'", Error("m\n7\n", Variable.Choice("m", ["07", "007"])));

    [Fact]
    public void A_boolean_may_be_a_digit_or_a_word()
    {
        Assert.Equal([1, 0, 1, 0, 1, 0], Read("b\nyes\nNo\nTRUE\nfalse\n1\n0\n", Variable.Boolean("b")));
        Assert.Contains("b is '2', but must be 0 or 1", Error("b\n2\n", Variable.Boolean("b")));
    }

    [Fact]
    public void A_step_may_be_rounded_but_not_missed()
    {
        var pitch = Variable.Stepped("p", 0, 1, 0.125);

        Assert.Equal([0.375, 0.125], Read("p\n0.37500000000000006\n0.13\n", pitch));
        Assert.EndsWith("It is taken as 0.125.", Assert.Single(notes));
        Assert.Contains("p is 0.26, but must be from 0 to 1 in steps of 0.125", Error("p\n0.26\n", pitch));
    }

    [Fact]
    public void A_subset_may_be_in_any_order_but_no_list_may_repeat_an_item()
    {
        Assert.Equal([2, 5], Read("s[1],s[2]\n5,2\n", [.. Variable.Subset("s", 2, 6)]));
        Assert.EndsWith("in row 1, r has 2 twice.", Error("r[1],r[2]\n2,2\n", [.. Variable.Permutation("r", 2)]));
    }

    [Fact]
    public void Items_that_are_numbered_from_zero_keep_their_order() =>
        Assert.Equal([3, 1, 2], Read("r_0,r_1,r_2\n3,1,2\n", [.. Variable.Permutation("r", 3)]));

    [Fact]
    public void Shares_that_miss_their_sum_by_rounding_are_scaled_with_a_note_and_others_are_refused()
    {
        const string Header = "s[1],s[2],s[3]\n";
        Variable[] shares = [.. new Variable("s", 0, 1).Repeat(3, sum: 1)];

        Assert.All(Read(Header + "0.333,0.333,0.333\n", shares), share => Assert.Equal(1.0 / 3, share, 1e-15));
        Assert.Contains("s adds up to 0.999, not 1. It is scaled", Assert.Single(notes));
        Assert.EndsWith("s adds up to 0.9, not 1.", Error(Header + "0.3,0.3,0.3\n", shares));
        Assert.EndsWith("s adds up to 0.991, not 1.", Error(Header + "0.5,0.25,0.241\n", shares));
    }

    [Theory]
    [InlineData(3, 0, 1, 1)]
    [InlineData(30, 0, 0.2, 1)]
    [InlineData(4, 5, 70, 100)]
    [InlineData(5, -1, 1, 0)]
    [InlineData(3, 0, 1, 0.123456)]
    [InlineData(3, 0.01234567, 0.7654321, 1)]
    [InlineData(3, 0, 1, 1.0 / 3)]
    public void Shares_that_are_rounded_for_people_keep_their_sum(int count, double min, double max, double sum)
    {
        var shape = ShapeOf([.. new Variable("s", min, max).Repeat(count, sum)]);
        var encoding = new ProblemEncoding(shape);
        var (point, design, random) = (new double[count], new double[count], new RandomSource(1));
        for (var trial = 0; trial < 100; trial++)
        {
            encoding.Space.Sample(point, random);
            encoding.Decode(point, design);
            var rounded = shape.Round(design);

            Assert.Equal(sum, rounded.Sum(), 1e-12);
            Assert.All(rounded, share => Assert.InRange(share, min, max));
            Assert.All(rounded.Zip(design), pair => Assert.Equal(pair.Second, pair.First, 2e-3 * (max - min)));
            Assert.Equal(rounded, shape.Round(rounded));
        }
    }

    private static ProblemShape ShapeOf(Variable[] variables) => new(variables, [new Objective("f")], []);

    private double[] Read(string text, params Variable[] variables) =>
        [.. DesignFile.Read(sandbox.Write("d.csv", text), ShapeOf(variables), notes.Add).Values];

    private string Error(string text, params Variable[] variables) =>
        Assert.Throws<InputException>(() => Read(text, variables)).Message;
}
