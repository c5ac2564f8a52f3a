using System.Diagnostics;
using Moqsoa.Tests.OwnProblems;

namespace Moqsoa.PlatformChecks;

public sealed class ChildLifetimeTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly Wine wine;

    public ChildLifetimeTests(Wine wine)
    {
        this.wine = wine;
        wine.Install(folder, "sim.exe");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_child_and_its_grandchild_end_when_the_tool_is_killed()
    {
        folder.WriteStudy("[./sim, parent, hang]");
        using var tool = Process.Start(wine.StartInfo(folder, "run", "s.yaml", "--workers", "1"))!;
        Wait.Until(() => File.Exists(folder.At("alive.txt")));
        Assert.Equal(2, Simulators());

        tool.Kill();

        Wait.Until(() => Simulators() == 0);
    }

    [Theory]
    [InlineData("crash", "", "exited with code 3")]
    [InlineData("hang", "timeout: 10s", "timed out")]
    public void A_grandchild_ends_with_a_child_that_fails_while_the_tool_goes_on(string mode, string more, string cause)
    {
        // The second problem keeps the tool running, since its exit would end all children anyway.
        wine.Install(folder, "other.exe");
        folder.WriteStudy($"[./sim, parent, {mode}]", $"protocol: once\n    {more}", evaluations: 1);
        File.AppendAllText(folder.At("s.yaml"), "\n  - { name: q, use: command, run: [./other, idle], "
            + "variables: { x: { min: 0, max: 1 } }, minimize: [f], timeout: 3min }");
        using var tool = Process.Start(wine.StartInfo(folder, "run", "s.yaml", "--workers", "1"))!;
        try
        {
            Wait.Until(() => File.Exists(folder.At("results/s/records/p/nsga2/1.json")));

            Wait.Until(() => Simulators() == 0);

            Assert.False(tool.HasExited);
            Assert.True(File.Exists(folder.At("alive.txt")));
            Assert.Contains(cause, folder.Read("results/s/records/p/nsga2/1.json"));
        }
        finally
        {
            tool.Kill();
        }
    }

    /// <summary>To Linux, each program under Wine is a process with its Windows path as its first argument.</summary>
    private int Simulators() => Directory.GetDirectories("/proc").Count(process =>
    {
        try
        {
            return File.ReadAllText($"{process}/cmdline").Split('\0')[0] == Wine.PathOf(folder.At("sim.exe"));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    });
}
