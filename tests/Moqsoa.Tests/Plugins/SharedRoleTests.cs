using Moqsoa.Conformance;
using Moqsoa.Hosting.Describing;
using Moqsoa.Hosting.Loading;
using Moqsoa.Studies.Planning;
using Moqsoa.Toolkit;
using static Moqsoa.Tests.Plugins.Cooling;
using static Moqsoa.Tests.Plugins.TestLibrary;

namespace Moqsoa.Tests.Plugins;

public sealed class SharedRoleTests : IDisposable
{
    private static readonly TestLibrary Contracts = Compile("Contracts", "1.0.0", Role);
    private static readonly TestLibrary ContractOven = Compile("Oven", "1.0.0", OvenSource("2"), Contracts);
    private static readonly TestLibrary ContractFan = Compile("Fan", "1.0.0", FanSource("7"), Contracts);

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("a/Oven b/Fan")]
    [InlineData("b/Oven a/Fan")]
    [InlineData("a/Oven b/Fan b/Oven")]
    [InlineData("b/Oven a/Fan a/Oven")]
    [InlineData("a/Oven a/Fan")]
    [InlineData("a/Oven a/Fan a/publish/Oven a/publish/Fan")]
    public void A_plugin_fills_the_role_of_a_plugin_that_it_references(string layout) =>
        AssertWorkTogether(layout, Oven, Fan);

    [Theory]
    [InlineData("a/Oven a/Contracts b/Fan b/Contracts")]
    [InlineData("a/Oven a/Contracts b/Fan")]
    [InlineData("a/Oven b/Fan b/Contracts")]
    [InlineData("a/Oven b/Fan c/Contracts")]
    [InlineData("a/Oven a/Fan a/Contracts")]
    public void Two_plugins_share_a_role_of_a_library_that_is_no_plugin(string layout) =>
        AssertWorkTogether(layout, Contracts, ContractOven, ContractFan);

    [Fact]
    public void A_plugin_whose_file_was_renamed_is_loaded_and_built_on()
    {
        Lay(sandbox, "a", Oven with { Name = "Oven-old" });
        Lay(sandbox, "b", Fan);

        Assert.Equal(14, Open().Measure(FastHeat));
    }

    [Fact]
    public void Two_builds_of_a_library_of_interfaces_are_one()
    {
        Lay(sandbox, "a", ContractOven, Contracts);
        Lay(sandbox, "b", ContractFan, Compile("Contracts", "1.0.0", Role + "enum Unused { }"));

        Assert.Equal(14, Open().Measure(FastHeat));
    }

    [Theory]
    [InlineData("1.0.0")]
    [InlineData("1.3.0")]
    public void A_plugin_that_stands_alone_replaces_an_older_copy_and_changes_the_hash_of_its_user(string version)
    {
        Lay(sandbox, "fan", Fan, Oven);
        var before = HashOf("Fan");
        Lay(sandbox, "oven", Oven);
        Assert.Equal(before, HashOf("Fan"));

        Lay(sandbox, "oven", Compile("Oven", version, Role + OvenSource("3")));

        Assert.Equal(21, Open().Measure(FastHeat));
        Assert.NotEqual(before, HashOf("Fan"));
        Assert.Contains($"({version}) is used in place of {sandbox.At("fan/Oven.dll")}", Assert.Single(Open().Notes));
    }

    [Fact]
    public void Plugins_that_share_a_role_keep_their_own_versions_of_another_library()
    {
        var (one, two) = (Gears(10), Gears(3, "1.1.0"));
        var oven = Compile("Oven", "1.0.0", Role + OvenSource("Gear.Teeth()"), one);
        Lay(sandbox, "a", oven, one);
        Lay(sandbox, "b", Compile("Fan", "1.0.0", FanSource("Gear.Teeth()"), oven, two), oven, two);

        Assert.Equal(30, Open().Measure(FastHeat));
    }

    [Theory]
    [InlineData("1.0.0", "public double Kelvin;", null)]
    [InlineData("1.1.0", "public double Kelvin, Rankine;", null)]
    [InlineData("1.0.0", "public double Kelvin; void Other() { }", "Build both plugins against one version of Units.")]
    public void A_library_whose_types_are_in_a_role_is_shared_too(string version, string members, string? error)
    {
        var units = Compile("Units", "1.0.0", "public class Warmth { public double Kelvin; }");
        var other = Compile("Units", version, $"public class Warmth {{ {members} }}");
        var role = Role.Replace("double", "Warmth");
        var oven = Compile("Oven", "1.0.0", role + OvenSource("2").Replace(".Heat)", ".Heat.Kelvin)"), units);
        var fan = Compile("Fan", "1.0.0", FanSource("new() { Kelvin = 7 }").Replace("double", "Warmth"), oven, other);
        Lay(sandbox, "a", oven, units);
        Lay(sandbox, "b", fan, other);

        if (error is null)
            Assert.Equal(14, Open().Measure(FastHeat));
        else
            Assert.Contains(error, ErrorOf(FastHeat));
    }

    [Fact]
    public void Two_major_versions_of_a_role_are_an_error_that_names_both_files()
    {
        var newer = Compile("Contracts", "2.0.0", Role);
        Lay(sandbox, "a", Compile("Oven", "1.0.0", OvenSource("2"), newer), newer);
        Lay(sandbox, "b", ContractFan, Contracts);

        Assert.Contains(
            $"'fast-cooling' implements ICooling of {sandbox.At("b/Contracts.dll")} (1.0.0), "
                + $"but this slot takes ICooling of {sandbox.At("a/Contracts.dll")} (2.0.0).",
            ErrorOf(FastHeat));
    }

    [Theory]
    [InlineData("2.0.0", "ICooling", false, "(2.0.0) is of another major version")]
    [InlineData("1.1.0", "IChilling", false, "(1.1.0) lacks ICooling")]
    [InlineData("2.0.0", "ICooling", true, "These are two builds of Oven, 2.0.0 and 1.0.0.")]
    public void A_version_of_a_plugin_that_does_not_fit_its_user_is_named(
        string version, string role, bool hasOwnCopy, string error)
    {
        Lay(sandbox, "a", Compile("Oven", version, (Role + OvenSource("2")).Replace("ICooling", role)));
        Lay(sandbox, "b", hasOwnCopy ? [Fan, Oven] : [Fan]);

        Assert.Contains(error, ErrorOf(FastHeat));
    }

    [Fact]
    public void Two_builds_of_one_version_of_a_library_with_code_stay_apart()
    {
        foreach (var (name, teeth) in new[] { ("first", 1), ("second", 2) })
        {
            var core = Compile("Core", "1.0.0", Role + GearSource(teeth));
            Lay(sandbox, name, core, Compile(name, "1.0.0", Metric(name, "Gear.Teeth()"), core));
        }

        Assert.Equal([1, 2], [Open().Measure("first"), Open().Measure("second")]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_plugin_uses_the_types_of_a_shipped_one(bool hasOwnCopy)
    {
        var definition = (ComponentDefinition)Installed.Catalog.Named("zdt1").Single();
        var shipped = new TestLibrary(definition.Plugin.Name, File.ReadAllBytes(definition.Plugin.Path));
        var handle = $"typeof({definition.Type.FullName}).TypeHandle.Value";
        var mine = Compile("Mine", "1.0.0", Metric("handle", handle), shipped);
        Lay(sandbox, "a", hasOwnCopy ? [mine, shipped] : [mine]);

        Assert.Equal(definition.Type.TypeHandle.Value, Open().Measure("handle"));
        Assert.Empty(Open().Notes.Concat(Open().Warnings));
    }

    [Fact]
    public void Describing_the_schema_and_the_trials_see_the_other_plugins_component()
    {
        Lay(sandbox, "a", Oven);
        Lay(sandbox, "b", Fan);
        var catalog = Open();
        var checker = new PluginChecker(catalog, Installed.Services, CancellationToken.None);

        Assert.Contains("Takes a cooling: fast-cooling.", new CatalogDescriber(catalog).Describe("heat"));
        Assert.Contains("\"cooling.fast-cooling\"", StudySchema.Of(catalog, []));
        var result = Assert.Single(checker.PluginsAt(sandbox.At("b")).SelectMany(checker.Check));
        Assert.Equal(("fast-cooling", CheckOutcome.Passed), (result.Name, result.Outcome));
    }

    private Catalog Open() => new([sandbox.Root]);

    private string HashOf(string plugin) => Open().Plugins.Single(each => each.Name == plugin).Hash;

    private string ErrorOf(string metric) => Assert.Throws<InputException>(() => Open().Measure(metric)).Message;

    private void AssertWorkTogether(string layout, params TestLibrary[] libraries)
    {
        foreach (var path in layout.Split(' '))
            Lay(sandbox, Path.GetDirectoryName(path)!, libraries.Single(each => each.Name == Path.GetFileName(path)));

        var catalog = Open();

        Assert.Empty(catalog.Warnings.Concat(catalog.Notes).Concat(catalog.NameConflicts));
        Assert.Equal(14, catalog.Measure(FastHeat));
    }
}
