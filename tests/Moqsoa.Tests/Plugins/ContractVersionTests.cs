using Moqsoa.Hosting.Loading;
using static Moqsoa.Tests.Plugins.TestLibrary;

namespace Moqsoa.Tests.Plugins;

public sealed class ContractVersionTests : IDisposable
{
    private static readonly Version Current = typeof(IAlgorithm).Assembly.GetName().Version!;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_plugin_for_a_newer_patch_of_the_contract_runs()
    {
        sandbox.CopyFrom(TestPlugins.Folder("NewGears"));
        var newer = new Version(Current.Major, Current.Minor, Current.Build + 1);
        File.WriteAllBytes(sandbox.At("NewGears.dll"), TestPlugins.BuiltForContract("NewGears", newer));

        var catalog = new Catalog([sandbox.Root]);

        Assert.Empty(catalog.Warnings);
        Assert.Equal(22, catalog.Measure("new-teeth"));
    }

    [Fact]
    public void A_plugin_that_uses_what_a_newer_patch_added_is_refused_with_its_name()
    {
        var toolkit = Compile(
            "Moqsoa.Toolkit",
            $"{Current.Major}.{Current.Minor}.{Current.Build + 1}",
            "namespace Moqsoa.Toolkit; public static class PortableMath { public static double Novel() => 1; }");
        Lay(sandbox, ".", Compile("Mine", "1.0.0", Metric("mine", "Moqsoa.Toolkit.PortableMath.Novel()"), toolkit));

        var warning = Assert.Single(new Catalog([sandbox.Root]).Warnings);

        Assert.Contains("which lacks Moqsoa.Toolkit.PortableMath.Novel. Update Moqsoa", warning);
    }

    [Fact]
    public void A_check_that_could_test_nothing_fails()
    {
        Lay(sandbox, ".", Cooling.Oven);

        var result = Tool.Run(sandbox.Root, "check", "--plugin", "Oven.dll").Expect(1);

        Assert.Contains("nothing at Oven.dll could be tested", result.Error);
        Assert.DoesNotContain("0 passed", result.Output);
    }
}
