using Moqsoa.Tests.Experiments;
using Moqsoa.Tests.Reporting;

namespace Moqsoa.Tests.Kinds;

public sealed class ExplorerTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task A_choice_is_shown_and_filtered_by_name_and_a_long_list_takes_one_column()
    {
        using var lab = new Lab("m: { choices: [oak, unused, '</script>'] }, b: { type: boolean, count: 500 }");
        var header = string.Concat(Enumerable.Range(1, 500).Select(i => $",b[{i}]"));
        static string Taking(int count) => string.Concat(Enumerable.Range(0, 500).Select(i => i < count ? ",1" : ",0"));
        lab.Write($"m,t,n,wear,hard{header}\noak,0,0,1,1{Taking(0)}\n</script>,0,0,2,2{Taking(300)}\n");
        lab.Moqsoa("report s.yaml").Expect();
        await using var page = await browser.Open(lab.Files.At("results/s/report.html"));

        await page.SelectAsync(".explorer .list select", "2");

        var cells = await page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.explorer .list td')].map((cell) => cell.title || cell.textContent)");
        Assert.Equal(["2", "2", "</script>", "300 of 500: 1-300", "experiment"], cells);
        Assert.Empty(browser.Errors);
    }
}
