namespace Moqsoa.Tests.Promises;

/// <summary>
/// Release 1.1 wrote the fixture in format 2. Run 1 is done, and the journal of run 2 holds 5 of its 12 evaluations.
/// </summary>
public sealed class ChoiceFormatTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public ChoiceFormatTests() => sandbox.CopyFrom("tests/Moqsoa.Tests/Fixtures/format-2");

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Report_and_pick_give_back_the_stored_designs_with_their_choices()
    {
        var lightest = File.ReadAllLines(sandbox.At("stored/fronts/frame/nsga2/1.csv"))[1];

        Tool.Run(sandbox.Root, "report", "stored", "--workers", "1").Expect();
        var picked = Tool.Run(sandbox.Root, "pick", "stored", "--top", "100", "--csv").Expect();

        Assert.Contains(",007,", lightest, StringComparison.Ordinal);
        Assert.Contains($"{lightest},nsga2,1\n", picked.Output, StringComparison.Ordinal);
        Assert.Contains("oak, dry", sandbox.Read("stored/report.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void Continuing_keeps_every_paid_design()
    {
        Programs.Require("python3");
        var finished = sandbox.Read("stored/evaluations/frame/nsga2/1.csv");

        Tool.Run(sandbox.Root, "run", "pipeline.yaml", "--out", "stored", "--continue", "--workers", "1").Expect();

        Assert.Equal(finished, sandbox.Read("stored/evaluations/frame/nsga2/1.csv"));

        // The simulator counts its answers, so the last column shows which were given by a new process.
        var counts = File.ReadLines(sandbox.At("stored/evaluations/frame/nsga2/2.csv")).Skip(1)
            .Select(row => row.Split(',')[^1]);
        Assert.Equal("12 13 14 15 16 0 1 2 3 4 5 6", string.Join(' ', counts));
    }
}
