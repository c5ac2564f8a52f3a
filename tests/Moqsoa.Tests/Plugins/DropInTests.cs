using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Plugins;

public sealed class DropInTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Plugins_beside_the_study_keep_their_own_libraries_and_share_the_hosts_contract()
    {
        sandbox.CopyFrom(TestPlugins.Folder("OldGears"), "plugins/old");
        sandbox.CopyFrom(TestPlugins.Folder("NewGears"), "plugins/new/bin/Release");
        sandbox.CopyFrom(TestPlugins.Folder("NewGears"), "plugins/new/bin/Release/publish");
        Assert.True(File.Exists(sandbox.At("plugins/new/bin/Release/Moqsoa.Abstractions.dll")));

        var result = Run(
            "algorithms: [blind-search]\n"
                + "metrics: [old-teeth, { use: new-teeth, ratio: { use: fixed-ratio, value: 2 } }]").Expect();

        var scores = Table.Read(sandbox.At("out/runs.csv")).Select(["old-teeth", "new-teeth"]);
        Assert.Equal([11, 44], scores.Values.ToArray());
        Assert.DoesNotContain("warning", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_study_names_a_plugin_relative_to_itself()
    {
        sandbox.CopyFrom(TestPlugins.Folder("OldGears"), "studies/mine");
        sandbox.Write(
            "studies/study.yaml",
            "plugins: [mine/OldGears.dll]\nproblems: [zdt1]\nalgorithms: [nsga2]\nmetrics: [old-teeth]");

        var result = Tool.Run(sandbox.Root, "check", "studies/study.yaml").Expect();

        Assert.Contains("Metrics: old-teeth", result.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("list", "fixed-ratio")]
    [InlineData("describe new-teeth", "Multiplies the teeth.")]
    [InlineData("score front.txt --metrics new-teeth", "front.txt,1,22")]
    public void A_plugin_and_its_own_kind_of_slot_show_in_other_commands(string command, string expected)
    {
        sandbox.Write("front.txt", "1 2");

        var result = Tool.Run(sandbox.Root, [.. command.Split(' '), "--plugins", TestPlugins.Folder("NewGears")]);

        Assert.Contains(expected, result.Expect().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Files_that_cannot_be_used_are_named_and_stop_only_a_study_that_needs_them()
    {
        sandbox.Write("plugins/Notes.dll", "Not a library at all.");
        File.Copy(TestPlugins.Dll("OldGears"), sandbox.At("plugins/OldGears.dll"));
        File.Copy(typeof(Assert).Assembly.Location, sandbox.At("plugins/Library.dll"));
        sandbox.CopyFrom(TestPlugins.Folder("NewGears"), "plugins/future");
        File.WriteAllBytes(
            sandbox.At("plugins/future/NewGears.dll"),
            TestPlugins.BuiltForContract("NewGears", new Version(99, 0, 0)));
        string[] unusable =
        [
            "OldGears.dll cannot be used: it needs Gears.dll 1.0.0",
            "NewGears.dll cannot be used: it was built for a newer contract, Moqsoa.Abstractions 99.",
        ];

        var unaffected = Run("algorithms: [nsga2]").Expect();
        var affected = Run("algorithms: [blind-search]\nmetrics: [old-teeth]").Expect(2);

        Assert.All(
            [
                .. unusable,
                "Notes.dll is no plugin: it is not a .NET assembly",
                "Library.dll is no plugin: it has no class marked [Component]",
            ],
            message => Assert.Contains(message, unaffected.Error, StringComparison.Ordinal));
        Assert.All(unusable, message => Assert.Contains(message, affected.Error, StringComparison.Ordinal));
    }

    [Fact]
    public void A_library_older_than_the_plugin_needs_is_named_before_any_run()
    {
        sandbox.CopyFrom(TestPlugins.Folder("NewGears"), "plugins");
        var oldLibrary = Path.Join(TestPlugins.Folder("OldGears"), "Gears.dll");
        File.Copy(oldLibrary, sandbox.At("plugins/Gears.dll"), overwrite: true);

        var error = Run("metrics: [new-teeth]").Expect(2).Error;

        Assert.Contains("it needs Gears.dll 2.0.0, but the one beside it is 1.0.0", error, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_components_with_one_name_are_an_error_that_names_both_files()
    {
        var result = Run(
            "algorithms: [nsga2]\nmetrics: [old-teeth]",
            "--plugins", TestPlugins.Folder("OldGears"), "--plugins", TestPlugins.Dll("Misbehaving")).Expect(2);

        Assert.Contains(
            "two components are named 'old-teeth': "
                + $"one in {TestPlugins.Dll("OldGears")} and one in {TestPlugins.Dll("Misbehaving")}",
            result.Error,
            StringComparison.Ordinal);
        Assert.False(Directory.Exists(sandbox.At("out")));
    }

    [Fact]
    public void A_misbehaving_plugin_fails_its_own_run_by_name_and_nothing_else()
    {
        var result = Run(
            "algorithms: [throws, strays, idles, { use: compose, offspring: 7, variation: even-only }, nsga2]",
            "--plugins", TestPlugins.Dll("Misbehaving")).Expect(1);

        Assert.All(
            [
                "throws (Misbehaving.dll) threw InvalidOperationException: The gearbox is stuck.",
                "strays (Misbehaving.dll): its result holds a point out of bounds",
                "idles (Misbehaving.dll): it looped",
                "even-only (Misbehaving.dll) threw",
            ],
            message => Assert.Contains(message, result.Error, StringComparison.Ordinal));
        Assert.Equal([Path.Join("zdt1", "nsga2", "1.csv")], sandbox.ReadAll("out/fronts").Keys);
        Assert.DoesNotContain("   at ", result.Error, StringComparison.Ordinal);
    }

    private ToolResult Run(string study, params string[] options)
    {
        sandbox.Write("study.yaml", "evaluations: 200\nproblems: [zdt1]\n" + study);
        return Tool.Run(sandbox.Root, ["run", "study.yaml", "--out", "out", "--workers", "1", .. options]);
    }
}
