using System.Diagnostics;
using Moqsoa.Tests.OwnProblems;

namespace Moqsoa.PlatformChecks;

public sealed class OpenFileTests : IDisposable
{
    private const string Front = "results/s/fronts/p/nsga2/1.csv";

    private static readonly string[] Tables =
    [
        Front, "results/s/runs.csv", "results/s/summary.csv", "results/s/references/p.csv",
        "results/s/evaluations/p/nsga2/1.csv",
    ];

    private readonly Folder folder = new();
    private readonly Wine wine;

    public OpenFileTests(Wine wine)
    {
        this.wine = wine;
        wine.Install(folder, "sim.exe");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Open_files_that_need_no_change_stop_no_command()
    {
        folder.Write("t.csv", "a\n1\n");
        folder.Write("mesh.bin", "\0\0\0\u0001\0\0\0");
        folder.WriteStudy("[./sim]", "data: { t: t.csv }\n    files: [mesh.bin]");
        Run().Expect();

        wine.WhileOpen(folder, [.. Tables, "t.csv", "mesh.bin", "s.yaml"], () =>
        {
            Run().Expect();
            wine.Moqsoa(folder, "report", "results/s").Expect();
            wine.Moqsoa(folder, "pick", "results/s").Expect();
        });

        Assert.Equal(20, folder.Calls());
    }

    [Fact]
    public void A_run_whose_files_are_open_is_kept_beside_them_and_takes_their_place_once_they_are_closed()
    {
        folder.WriteStudy("[./sim]", evaluations: 10);
        Run().Expect();
        var oldFront = folder.Read(Front);
        folder.WriteStudy("[./sim]", evaluations: 30);
        var (newFront, picked) = ("", "");

        wine.WhileOpen(folder, Tables, () =>
        {
            var error = Run("--continue").Expect(1).Error;

            Assert.Contains(@"results\s\runs.csv is out of date, since it is open in another program", error);
            Assert.Contains("Its new content is in 1~new.csv", error);
            Assert.Equal(oldFront, folder.Read(Front));
            newFront = folder.Read("results/s/fronts/p/nsga2/1~new.csv");
            picked = wine.Moqsoa(folder, "pick", "results/s", "--csv", "--top", "9").Expect().Output;
        });
        Run().Expect();

        Assert.NotEqual(oldFront, newFront);
        Assert.Equal(newFront, folder.Read(Front));
        Assert.Equal(picked, wine.Moqsoa(folder, "pick", "results/s", "--csv", "--top", "9").Expect().Output);
        Assert.Equal(30, folder.Calls());
        Assert.Equal(1 + 30, File.ReadAllLines(folder.At("results/s/evaluations/p/nsga2/1.csv")).Length);
        Assert.DoesNotContain(folder.ReadAll("results").Keys, file => file.Contains("~new"));
    }

    [Fact]
    public void A_simulator_that_always_failed_is_asked_again_although_its_log_is_open()
    {
        folder.WriteStudy("[./sim, fail]");
        Assert.Contains("δ < 0", Run().Expect(1).Error);
        var calls = folder.Calls();

        wine.WhileOpen(folder, ["results/s/failures/p/nsga2/1.jsonl"], () => Run().Expect(1));

        Assert.Equal(2 * calls, folder.Calls());
        Assert.Equal("", folder.Read("results/s/journals/p/nsga2/1.journal"));
    }

    [Fact]
    public void A_result_that_a_scanner_holds_for_some_seconds_is_read_afterwards()
    {
        const string protocol = "protocol: files\n    read: { f: { file: r.json }, g: { file: r.json } }";
        folder.WriteStudy("[./sim, solve]", protocol, evaluations: 1);
        using var tool = Process.Start(wine.StartInfo(folder, "run", "s.yaml"))!;
        Wait.Until(() => File.Exists(folder.At("solved.txt")));

        wine.WhileLocked(folder, folder.Read("solved.txt"), () =>
        {
            File.Delete(folder.At("solved.txt"));
            Thread.Sleep(TimeSpan.FromSeconds(3));
        });

        Tool.Finish(tool).Expect();
        Assert.StartsWith("σ,Δ,x\n1,2,", folder.Read(Front));
    }

    private ToolResult Run(params string[] options) =>
        wine.Moqsoa(folder, ["run", "s.yaml", "--workers", "1", .. options]);
}
