using System.Diagnostics;

namespace Moqsoa.PlatformChecks;

public sealed class SameFrontsTests(Wine wine) : IDisposable
{
    private const int Runs = 6 * 4;

    // Up to 5,000 evaluations hybrid fits models, which takes minutes under QEMU. Only one short run does so.
    private const string Study = """
        evaluations: 5100
        algorithms: [hybrid, moqsoa, nsga2, rvea]
        metrics: [igd]
        problems:
          - zdt3
          - dtlz2
          - { use: fonseca, evaluations: 16 }
          - name: waves
            use: formula
            variables: { a: { min: -30, max: 30 }, b: { min: 0.01, max: 5, scale: log } }
            minimize: { f: sin(a) * exp(-b) + a^2 / 900, g: cos(a * b) + ln(b)^2 + b^0.3 }
          - name: kinds
            use: formula
            data: { jobs: data\jobs.csv }
            variables:
              order: { permutation: 4 }
              share: { min: 0, max: 1, count: 4, sum: 1 }
              take: { type: boolean, count: 4 }
              metal: { choices: [steel, brass] }
            minimize:
              f: sum(i in 1..4, i * jobs.time[order[i]] + share[i] * take[i])
              g: sum(i in 1..4, jobs.time[i] * share[order[i]] - take[i])
          - { use: knapsack, items: 20 }
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Windows_gives_the_fronts_and_fingerprints_of_Linux() =>
        AssertSameAsLinux(arguments => wine.StartInfo(folder, arguments));

    [Fact]
    public void Arm_gives_the_fronts_and_fingerprints_of_x64()
    {
        using var runtime = new ForeignRuntime("linux-arm64");
        var tool = runtime.WriteLauncher("Moqsoa.Cli", runtime.At("moqsoa"));
        var libraries = Repository.At("artifacts/arm64/usr/lib/aarch64-linux-gnu");
        Assert.True(Directory.Exists(libraries), "Run .ci/unpack-arm-libssl first.");

        AssertSameAsLinux(arguments =>
        {
            string[] options = ["-L", "/usr/aarch64-linux-gnu", "-E", $"LD_LIBRARY_PATH={libraries}"];
            var start = Tool.Program("qemu-aarch64-static", folder.Root, [.. options, tool, .. arguments]);
            start.Environment["DOTNET_ROOT_ARM64"] = runtime.DotnetRoot;

            // .NET otherwise writes code through a second mapping of its memory, and QEMU may go on running the old.
            start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
            return start;
        });
    }

    private void AssertSameAsLinux(Func<string[], ProcessStartInfo> other)
    {
        folder.Write("s.yaml", Study);
        folder.Write("data/jobs.csv", "time\n3.5\n1.25\n7\n2.1\n");
        var dll = Path.Join(ForeignRuntime.BuildOutput("Moqsoa.Cli"), "Moqsoa.Cli.dll");
        Tool.Run(Tool.Program(Tool.Dotnet, folder.Root, dll, "run", "s.yaml", "--out", "linux")).Expect();

        Tool.Run(other(["run", "s.yaml", "--out", "other"])).Expect();

        var fronts = folder.ReadAll("linux/fronts").Keys;
        Assert.Equal(Runs, fronts.Count);
        Assert.All(fronts, front => Assert.Equal(
            File.ReadAllBytes(folder.At($"linux/fronts/{front}")),
            File.ReadAllBytes(folder.At($"other/fronts/{front}"))));
        Assert.Equal(folder.ReadAll("linux/origins"), folder.ReadAll("other/origins"));
    }
}
