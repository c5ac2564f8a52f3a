namespace Moqsoa.Tests.Baselines;

public class PaperStudyTests
{
    // Each cell has 30 runs. Tables 3 and 4 have 24 rows of 7, Table 5 has 14 rows of 2, and Table 6 has 9 rows of 2.
    [Theory]
    [InlineData("tables-3-4", 24 * 7, 2 * 24 * 7)]
    [InlineData("table-5", 7 * 4, 14 * 2)]
    [InlineData("table-6", 3 * 2, 9 * 2)]
    [InlineData("as-printed", 24 * 4, 24 * 4)]
    [InlineData("bias-audit", 18 * 8, 0)]
    public void A_study_of_the_paper_plans_every_cell_and_has_its_published_means(string name, int cells, int means)
    {
        var study = Installed.ReadStudy(Path.Join(Repository.Root, "samples", "paper", $"{name}.yaml"));

        Assert.Equal((30 * cells, means), (study.Runs.Count(), study.Published.Count));
    }
}
