using System.Security.Cryptography;
using Moqsoa.Hosting.Loading;
using Moqsoa.Studies.Planning;
using Moqsoa.Tests.Resuming;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Plugins;

public sealed class NativeLibraryTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Results_of_a_native_model_are_refused_once_it_is_rebuilt()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The library is built as on Linux.");
        CopyPlugin("NativeModel", "plugins");
        sandbox.Write("s.yaml", "evaluations: 20\nproblems: [native-model]\nalgorithms: [nsga2]");
        Compile("double cost(double x) { return 7; }");
        sandbox.RunInProcess("out");
        Assert.Equal(7, Table.Read(sandbox.At("out/fronts/native-model/nsga2/1.csv")).Select(["f1"])[0][0]);
        Assert.Equal(1, sandbox.RunInProcess("out", "runs=2"));

        Compile("double cost(double x) { return 8; }");

        var refusal = Assert.Throws<InputException>(() => sandbox.RunInProcess("out", "runs=3"));
        Assert.Contains("native-model: the code of NativeModel has changed", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("NativeModel", "libmodel.so", true)]
    [InlineData("NativeModel", "model", true)]
    [InlineData("NativeModel", "libsolver.so.3.1", true)]
    [InlineData("NativeModel", "solver.dll", true)]
    [InlineData("NativeModel", "runtimes/osx-arm64/native/libmodel.dylib", true)]
    [InlineData("NativeModel", "libmodel.so.bak", false)]
    [InlineData("NativeModel", "model.c", false)]
    [InlineData("Misbehaving", "runtimes/linux-x64/native/libmodel.so", true)]
    [InlineData("Misbehaving", "listed.bin", true)]
    [InlineData("Misbehaving", "assets/kernel.bin", true)]
    [InlineData("Misbehaving", "libneighbour.so", false)]
    public void A_plugins_hash_follows_its_own_native_libraries_only(string plugin, string file, bool counts)
    {
        CopyPlugin(plugin, "a");
        sandbox.Write($"a/{plugin}.deps.json", """
            { "targets": { ".NETCoreApp,Version=v10.0": { "Solver/1.0.0": {
                "native": { "runtimes/linux-x64/native/listed.bin": {} },
                "runtimeTargets": { "assets/kernel.bin": { "rid": "linux-x64", "assetType": "native" } } } } } }
            """);
        sandbox.Write($"a/{file}", "one build");
        var before = HashOf($"a/{plugin}.dll");

        sandbox.Write($"a/{file}", "another build");

        Assert.Equal(counts, before != HashOf($"a/{plugin}.dll"));
    }

    [Fact]
    public void Without_a_native_library_the_hash_is_that_of_the_dll()
    {
        CopyPlugin("NativeModel", "a");
        File.Copy(TestPlugins.Dll("OldGears"), sandbox.At("a/OldGears.dll"));

        var expected = SHA256.HashData(File.ReadAllBytes(TestPlugins.Dll("NativeModel")));

        Assert.Equal(Convert.ToHexStringLower(expected), HashOf("a/NativeModel.dll"));
    }

    [Fact]
    public void Moving_a_plugin_with_its_native_library_keeps_its_hash()
    {
        CopyPlugin("NativeModel", "a");
        sandbox.Write("a/libmodel.so", "one build");
        var before = HashOf("a/NativeModel.dll");

        Directory.Move(sandbox.At("a"), sandbox.At("b"));

        Assert.Equal(before, HashOf("b/NativeModel.dll"));
    }

    [Theory]
    [InlineData("for Linux", 1)]
    [InlineData("for Linux, rebuilt", 2)]
    public void A_build_and_its_publish_folder_count_once_unless_their_native_code_differs(string published, int count)
    {
        CopyPlugin("NativeModel", "bin");
        sandbox.Write("bin/runtimes/linux-x64/native/libmodel.so", "for Linux");
        sandbox.Write("bin/runtimes/linux-arm64/native/libmodel.so", "for Arm");
        CopyPlugin("NativeModel", "bin/publish");
        sandbox.Write("bin/publish/libmodel.so", published);

        var catalog = new Catalog([sandbox.At("bin")]);

        Assert.Equal(count, catalog.Plugins.Count(plugin => !plugin.IsShipped));
    }

    [Theory]
    [InlineData("Moqsoa.Hosting", typeof(Catalog))]
    [InlineData("Moqsoa.Studies", typeof(StudyReader))]
    public void Results_are_tied_to_the_host_code_that_makes_them(string assembly, Type member)
    {
        var study = Installed.ReadStudy(sandbox.Write("s.yaml", "problems: [zdt1]\nalgorithms: [nsga2]"));

        Assert.All(
            [study.Problems[0].Fingerprint, study.Algorithms[0].Fingerprint],
            stored => Assert.Equal($"{member.Module.ModuleVersionId:N}", stored.Parts[$"the code of {assembly}"]));
    }

    private string HashOf(string path)
    {
        var finder = new PluginFinder();
        finder.Search(sandbox.At(path));
        return new PluginLinker(finder).Plugins.Single().Hash;
    }

    private void CopyPlugin(string project, string folder)
    {
        Directory.CreateDirectory(sandbox.At(folder));
        File.Copy(TestPlugins.Dll(project), sandbox.At($"{folder}/{project}.dll"));
    }

    private void Compile(string source)
    {
        string[] arguments = ["-shared", "-fPIC", "-o", "plugins/libmodel.so", sandbox.Write("model.c", source)];
        Tool.Run(Tool.Program(Programs.Require("gcc"), sandbox.Root, arguments)).Expect();
    }
}
