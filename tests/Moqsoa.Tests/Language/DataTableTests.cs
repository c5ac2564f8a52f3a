using Moqsoa.Tests.OwnProblems;

namespace Moqsoa.Tests.Language;

public sealed class DataTableTests : IDisposable
{
    private const string Variables = "m: {choices: [oak, steel]}, r: {permutation: 3}";
    private const string Materials = "id,sort,density (kg),unit price,family\n1,steel,7.8,2,metal\n2,pvc,,3,plastic\n"
        + "3,oak,0.7,5,wood\n";

    // oak, and the order 2, 3, 1.
    private static readonly double[] Design = [0, 2, 3, 1];

    private readonly FormulaStudy study = new();

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("t.density[3]", 0.7)]
    [InlineData("t.density[m]", 0.7)]
    [InlineData("t.density[\"steel\"]", 7.8)]
    [InlineData("t.`unit price`[r[1]] + t.unit_price[1]", 5)]
    [InlineData("sum(t.'unit price') + count(t) + count(t.family)", 16)]
    [InlineData("sum(i in 1..3, if(t.family[i] != 'plastic', t.density[i], 0))", 8.5)]
    [InlineData("(t.family[m] == 'wood') + (t.sort[3] == m)", 2)]
    public void A_cell_is_found_by_its_column_and_its_row_number_or_key(string formula, double expected) =>
        Assert.Equal(expected, study.Build(Variables, formula, study.Table(Materials)).At(Design)[0]);

    [Theory]
    [InlineData("0,1,20\n4,0,300\n5000,6,0")]
    [InlineData("a,b,c\n0,1,20\n4,0,300\n5000,6,0")]
    [InlineData("a,0,1,20\nb,4,0,300\nc,5000,6,0")]
    [InlineData(",a,b,c\na,0,1,20\nb,4,0,300\nc,5000,6,0")]
    [InlineData("from;a;b;c\na;-;1;20\nb;4;-;300\nc;5000;6;-")]
    [InlineData(",1,20\n4,,300\n5000,6,")]
    [InlineData(",0,1,2\n0,0,1,20\n1,4,0,300\n2,5000,6,0")]
    [InlineData(",1,2,3\n1,0,1,20\n2,4,0,300\n3,5000,6,0")]
    [InlineData(",1,2,3\n1,,1,20\n2,4,,300\n3,5000,6,")]
    [InlineData("city,1,2,3\n1,0,1,20\n2,4,0,300\n3,5000,6,0")]
    [InlineData("city,1,2,3\na,0,1,20\nb,4,0,300\nc,5000,6,0")]
    [InlineData("city,a,b,c\n1,0,1,20\n2,4,0,300\n3,5000,6,0")]
    [InlineData(",a,b,c\n17,0,1,20\n42,4,0,300\n99,5000,6,0")]
    [InlineData(",17,42,99\n17,0,1,20\n42,4,0,300\n99,5000,6,0")]
    [InlineData("1,2,3\n0,1,20\n4,0,300\n5000,6,0")]
    [InlineData("0 1 20\n4 0 300\n5000 6 0")]
    public void A_tour_has_the_same_length_however_its_matrix_is_labelled(string table)
    {
        var tour = "sum(i in 1..count(t), t[r[i], r[mod(i, 3) + 1]]) + t[2][1] / 8";

        Assert.Equal(300 + 5000 + 1 + 0.5, study.Build(Variables, tour, study.Table(table)).At(Design)[0]);
    }

    [Fact]
    public void A_matrix_is_looked_up_by_text_on_both_axes()
    {
        var data = study.Table(",steel,oak\noak,1,2\nsteel,30,40");

        Assert.Equal(42, study.Build(Variables, "t[m, m] + t['steel'][m]", data).At(Design)[0]);
    }

    [Fact]
    public void A_portfolio_has_the_variance_of_its_covariance_matrix()
    {
        var problem = study.Build(
            "w: {min: 0, max: 1, count: count(t), sum: 1}",
            "sum(i in 1..2, j in 1..2, w[i] * w[j] * t[i, j])",
            study.Table("4,1\n1,9"));

        Assert.Equal(4.0 / 16 + 2 * 3.0 / 16 + 9 * 9.0 / 16, problem.At(0.25, 0.75)[0]);
    }

    [Theory]
    [InlineData(Materials, "sum(t.density)", "t.csv:3: column 'density (kg)' is empty")]
    [InlineData(Materials, "t.density[r[2]]", "t.csv:3: column 'density (kg)' is empty")]
    [InlineData(Materials, "t.family[1]", "t.csv:2: column 'family' has 'metal', which is not a number")]
    [InlineData(Materials, "t.densty[1]", "no column 'densty'. Did you mean")]
    [InlineData(Materials, "t.density[4]", "asks for row 4, but t.density has 3 rows")]
    [InlineData(Materials, "t.density['oac']", "no row 'oac'. Did you mean 'oak'?")]
    [InlineData("name,a\nbolt,abc\nnut,3\npin,4", "t.a[1]", "t.csv:2: column 'a' has 'abc'")]
    [InlineData("name,a\nbolt,1\nnut,n/a\npin,4", "sum(t.a)", "t.csv:3: column 'a' has 'n/a'")]
    [InlineData("name,a\noak,1\npvc,2", "t.a[m]", "no row 'steel' in 'name'")]
    [InlineData("name,a\noak,1\nsteel,2\noak,3", "t.a[m]", "t.csv:4: 'oak' is on line 2 too")]
    [InlineData("p,q,a\noak,steel,1\nsteel,oak,2", "t.a[m]", "both 'p' and 'q' could name the rows")]
    [InlineData("a\n1\n\n3", "t.a[2]", "t.csv:3: 'a' is empty")]
    [InlineData("1,5\n7,9", "t.a[1]", "no row names the columns")]
    [InlineData("4,5\n7,9\n8,3", "t[r[1], r[2]]", "asks for column 3, but t has 2 columns")]
    [InlineData(",5,7\n5,,9\n,3,", "t[r[1], r[2]]", "t.csv:3: column 1 is empty")]
    public void A_fault_in_a_table_is_an_error_of_the_check(string table, string formula, string cause) =>
        Assert.Contains(cause, study.Errors(Variables, formula, study.Table(table)));

    [Fact]
    public void A_column_of_true_and_false_holds_booleans() => Assert.Equal(
        5,
        study.Build(Variables, "if(t.ok[m], 5, t.ok[2])", study.Table("name,ok\noak,TRUE\nsteel,FALSE")).At(Design)[0]);

    [Theory]
    [InlineData("name;rho\noak;7.850\nsteel;700", "t.rho[m]", "as a decimal mark")]
    [InlineData("name,w\nq,tbd\na,1\nb,2", "t[1]", "took this row as the header")]
    [InlineData("w,p\n-,-\n1,2", "t.w[1]", "took this row as units")]
    public void A_doubtful_reading_of_a_table_gets_a_note(string table, string formula, string note)
    {
        var yaml = FormulaStudy.Yaml(Variables, formula, study.Table(table));

        var warnings = Installed.ReadStudy(study.Folder.Write("p.yaml", $"problems: [{yaml}]")).Warnings;

        Assert.Contains(note, string.Join(' ', warnings));
    }

    [Fact]
    public void A_column_named_after_the_choice_holds_its_keys() => Assert.Equal(
        2, study.Build(Variables, "t.a[m]", study.Table("other,m,a\noak,steel,1\nsteel,oak,2")).At(Design)[0]);

    [Fact]
    public void A_changed_file_or_another_folder_does_not_reuse_a_model()
    {
        using var other = new FormulaStudy();
        double Read(FormulaStudy place, string cell) =>
            place.Build(Variables, "t.a[1]", place.Table($"a\n{cell}")).At(Design)[0];

        Assert.Equal([1, 2, 3], [Read(study, "1"), Read(study, "2"), Read(other, "3")]);
    }

    [Fact]
    public void Results_are_tied_to_a_table_and_each_check_says_what_was_assumed()
    {
        var yaml = FormulaStudy.Yaml(Variables, "t[1, r[1]]", study.Table("job,a,b,c\n1,5,6,7\n2,8,9,4"));
        var path = study.Folder.Write("p.yaml", $"problems: [{yaml}]");

        var check = Tool.Run(study.Folder.Root, "check", "p.yaml").Expect();

        Assert.Contains("took 'job' as the numbers of the rows", check.Output + check.Error);
        Assert.Contains("the table t.csv", Installed.ReadStudy(path).Problems[0].Fingerprint.Parts.Keys);
    }
}
