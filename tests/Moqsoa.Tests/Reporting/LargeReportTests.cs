using Moqsoa.Analysis.Statistics;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Reporting.Figures;
using Moqsoa.Reporting.Page;
using Moqsoa.Reporting.Tables;
using static Moqsoa.Tests.Reporting.SyntheticStudy;

namespace Moqsoa.Tests.Reporting;

public sealed class LargeReportTests
{
    [Fact]
    public void A_wide_LaTeX_table_is_split_into_parts_that_each_repeat_the_names()
    {
        string[] columns = [.. Enumerable.Range(1, 12).Select(column => $"{column}")];
        Cell[] row = [new("p"), .. columns.Select(column => new Cell($"v{column}"))];
        var lines = LatexFormat.Of(new ReportTable("t", "T", ["problem", .. columns], [row])).Split('\n');

        Assert.Equal(
            [
                @"problem & 1 & 2 & 3 & 4 \\", @"p & v1 & v2 & v3 & v4 \\",
                @"problem & 5 & 6 & 7 & 8 \\", @"p & v5 & v6 & v7 & v8 \\",
                @"problem & 9 & 10 & 11 & 12 \\", @"p & v9 & v10 & v11 & v12 \\",
            ],
            lines.Where(line => line.Contains('&', StringComparison.Ordinal)));
    }

    [Fact]
    public void A_terminal_shows_ranks_in_place_of_a_table_that_is_both_long_and_wide()
    {
        using var study = new SyntheticStudy
        {
            Problems = [.. Enumerable.Range(1, 11).Select(p => Benchmark($"p{p}", objectives: 1))],
            Algorithms = Named([.. Enumerable.Range(1, 11).Select(a => $"a{a}")]),
            Metrics = [Metric("igd")],
            Runs = 1,
            Score = (_, algorithm, _) => 20 - algorithm,
        };

        var table = Assert.Single(study.Report().Tables);

        Assert.Contains("tables/igd.md", table.Title);
        Assert.Equal(["a11", "1.00", "11", "0/0/11"], table.Rows[0].Select(cell => cell.Text));
    }

    [Fact]
    public void Figures_past_the_limit_of_size_are_loaded_from_their_files()
    {
        var gallery = new Gallery(maxEmbeddedCharacters: 5);
        var figure = new Figure("name", "subject", "caption", 10, 10, new Markup());
        gallery.Add(figure, "<svg id='first'/>", "figures/a.svg");
        gallery.Add(figure, "<svg id='second'/>", "figures/a%2Fb.svg");

        var html = gallery.ToMarkup()!.ToString();
        Assert.Contains("id='first'", html);
        Assert.DoesNotContain("id='second'", html);
        Assert.Contains("<img src='figures/a%252Fb.svg'", html);
    }

    [Fact]
    public void The_shortened_name_of_a_variant_keeps_every_value()
    {
        var name = PlotText.Shorten("moqsoa population=20 initializer=random migration.fc=1.5");

        Assert.InRange(name.Length, 1, 48);
        Assert.Matches("^moqsoa pop.*=20 ini.*=random .*fc=1.5$", name);
    }

    [Fact]
    public void A_shortened_name_keeps_its_surrogate_pairs_whole()
    {
        var name = PlotText.Shorten("a\U0001D465\U0001D465\U0001D465\U0001D465\U0001D465", maxLength: 6);

        Assert.Equal("a…\U0001D465\U0001D465", name);
    }

    [Theory]
    [InlineData(false, 1e-9, 0.2, 0.4, 0.7, 1.0)]
    [InlineData(false, 1e-12, 0.004, 0.06, 0.3, 1.0)]
    [InlineData(true, 1e-4, 1e-3, 0.01, 0.1, 1.0)]
    public void An_own_objective_is_logarithmic_if_it_spans_decades_but_not_if_it_only_nears_zero(
        bool isLog, params double[] values)
    {
        var front = PointSet.Of(2, values.Select(value => new[] { 0, value }));
        var range = new ValueRange().Include(values);

        Assert.Equal(isLog, FrontPanel.ObjectiveAxis(FrontPanel.NewGrid(1, 2), Amplifier(), 1, range, front).IsLog);
    }
}
