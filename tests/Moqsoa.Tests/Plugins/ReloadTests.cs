using System.Runtime.Loader;
using Microsoft.Extensions.DependencyInjection;
using Moqsoa.Hosting.Loading;
using Moqsoa.Toolkit;
using static Moqsoa.Tests.Plugins.TestLibrary;

namespace Moqsoa.Tests.Plugins;

public sealed class ReloadTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public async Task Many_studies_load_a_plugin_once_and_where_it_can_be_compiled_in_tiers()
    {
        Lay(sandbox, "plugins", Compile("LoadedOnce", "1.0.0", Metric("mine", "5")));

        for (var study = 0; study < 3; study++)
            Assert.Equal(5, await RunStudy());

        var loaded = AssemblyLoadContext.All.SelectMany(context => context.Assemblies);
        var assembly = Assert.Single(loaded, each => each.GetName().Name == "LoadedOnce");
        Assert.False(assembly.IsCollectible);
        Assert.Equal(sandbox.At("plugins/LoadedOnce.dll"), assembly.Location);
    }

    [Fact]
    public async Task A_changed_plugin_is_loaded_anew_and_still_finds_the_files_beside_it()
    {
        const string readsFile = """
            int.Parse(System.IO.File.ReadAllText(GetType().Assembly.Location.Replace("Mine.dll", "data.txt")))
            """;
        sandbox.Write("plugins/data.txt", "8");
        var first = Compile("Mine", "1.0.0", Metric("mine", "5"));
        Replace(first);
        Assert.Equal(5, await RunStudy());

        Replace(Compile("Mine", "1.0.0", Metric("mine", readsFile)));
        Assert.Equal(8, await RunStudy());

        Replace(first);
        Assert.Equal(5, await RunStudy());
    }

    [Fact]
    public void A_changed_library_is_loaded_anew()
    {
        Lay(sandbox, "plugins", Compile("Mine", "1.0.0", Metric("mine", "Gear.Teeth()"), Gears(1)), Gears(1));
        Assert.Equal(1, new Catalog([sandbox.Root]).Measure("mine"));

        Replace(Gears(2));

        Assert.Equal(2, new Catalog([sandbox.Root]).Measure("mine"));
    }

    [Fact]
    public void One_optimizer_sees_a_plugin_that_was_added_after_its_first_call()
    {
        using var services = new ServiceCollection().AddMoqsoa(sandbox.Root).BuildServiceProvider();
        string Refusal() => Assert.Throws<InputException>(() => services.GetRequiredService<Optimizer>()
            .Start(ProblemShape.UnitBox(1, 2), new() { Algorithm = "newcomer" })).Message;
        Assert.Contains("there is no algorithm 'newcomer'", Refusal());

        Replace(Compile("Mine", "1.0.0", Metric("newcomer", "1")));

        Assert.Contains("'newcomer' is a metric", Refusal());
    }

    /// <summary>Windows lets a loaded DLL be renamed, but not overwritten.</summary>
    private void Replace(TestLibrary library)
    {
        if (sandbox.At($"plugins/{library.Name}.dll") is var path && File.Exists(path))
            File.Move(path, sandbox.At(Path.GetRandomFileName() + ".old"));
        Lay(sandbox, "plugins", library);
    }

    private async Task<double> RunStudy()
    {
        var study = sandbox.Write(
            "s.yaml", "evaluations: 100\nproblems: [zdt1]\nalgorithms: [random-search]\nmetrics: [mine]");
        using var services = new ServiceCollection().AddMoqsoa().BuildServiceProvider();
        await services.GetRequiredService<Optimizer>().RunStudyAsync(
            study, new() { Out = sandbox.At("out") }, cancellationToken: TestContext.Current.CancellationToken);
        return Table.Read(sandbox.At("out/runs.csv")).Select(["mine"])[0][0];
    }
}
