using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using Moqsoa.Hosting.Loading;
using Moqsoa.Tests.Plugins;

namespace Moqsoa.Tests.Architecture;

public sealed class LayerTests
{
    internal static readonly string[] Layers =
    [
        "Moqsoa.Abstractions", "Moqsoa.Toolkit", "Moqsoa.Hosting", "Moqsoa.Studies", "Moqsoa.Analysis",
        "Moqsoa.Reporting", "Moqsoa.Tuning", "Moqsoa.Slurm", "Moqsoa.Conformance", "Moqsoa.Cli",
    ];

    [Fact]
    public void Every_project_with_code_is_a_layer() => Assert.Equal(
        Layers.Concat(["Moqsoa.Plugins", "Moqsoa.Templates"]).Order(StringComparer.Ordinal),
        Directory.GetDirectories(Repository.At("src")).Select(Path.GetFileName).Order(StringComparer.Ordinal));

    [Fact]
    public void Every_plugin_project_is_shipped() => Assert.Equal(
        Directory.GetFiles(Repository.At("plugins"), "*.csproj", SearchOption.AllDirectories)
            .Select(Path.GetFileNameWithoutExtension)
            .Order(StringComparer.Ordinal),
        Installed.Catalog.Plugins.Select(plugin => plugin.Name).Order(StringComparer.Ordinal));

    [Fact]
    public void A_plugin_references_only_the_contract_the_toolkit_and_the_framework()
    {
        static bool IsInFramework(string name) =>
            File.Exists(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll"));

        Assert.All(Installed.Catalog.Plugins, plugin => Assert.Empty(
            References(plugin.Path).Except(Layers[..2]).Where(name => !IsInFramework(name)).ToList()));
    }

    [Fact]
    public void A_layer_references_no_later_layer_and_no_plugin() => Assert.All(Layers.Index(), layer => Assert.Empty(
        References(Path.Join(AppContext.BaseDirectory, layer.Item + ".dll"))
            .Where(name => name.StartsWith("Moqsoa", StringComparison.Ordinal))
            .Except(Layers[..layer.Index])));

    [Fact]
    public void Moqsoa_and_its_four_operators_are_five_assemblies()
    {
        string[] names = ["moqsoa", "obl", "nonlinear", "rotation-gate", "grid"];

        Assert.Distinct(names.Select(name => Assert.Single(Installed.Catalog.PluginsDeclaring(name)).Path));
    }

    [Fact]
    public void A_study_loads_only_the_plugins_that_it_names()
    {
        // A process loads each plugin once, so this needs a new one. A plugin tells what was loaded when it ends.
        using var sandbox = new Sandbox();
        TestLibrary.Lay(sandbox, "plugins", TestLibrary.Compile("Lister", "1.0.0", """
            [Component("lister", "Writes down the loaded assemblies.")]
            public sealed class Lister : IRunObserver
            {
                public void Observe(RunView view) => AppDomain.CurrentDomain.ProcessExit += (_, _) =>
                    System.IO.File.WriteAllLines(
                        "loaded.txt", Array.ConvertAll(AppDomain.CurrentDomain.GetAssemblies(), each => each.Location));
            }
            """));
        sandbox.Write("p.yaml", """
            evaluations: 200
            problems: [zdt1]
            algorithms: [{ use: nsga2, initializer: obl }]
            metrics: [igd]
            observers: [lister]
            """);

        Tool.Run(sandbox.Root, "run", "p.yaml", "--workers", "1").Expect();

        var loaded = File.ReadLines(sandbox.At("loaded.txt"))
            .Where(path => Path.GetDirectoryName(path) == Catalog.ShippedFolder)
            .Select(path => Path.GetFileNameWithoutExtension(path));
        Assert.Equal(
            [
                "Algorithms.Nsga2", "Metrics.Distance", "Operators.Crowding", "Operators.Genetic", "Operators.Obl",
                "Operators.Selection", "Problems.Zdt",
            ],
            loaded.Select(name => name["Moqsoa.".Length..]).Distinct().Order(StringComparer.Ordinal));
    }

    private static List<string> References(string assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly));
        var metadata = image.GetMetadataReader();
        var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference);
        return [.. references.Select(reference => metadata.GetString(reference.Name))];
    }
}
