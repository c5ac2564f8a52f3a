using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Moqsoa.Tests.Pipeline;
using Moqsoa.Tests.Resuming;
using Moqsoa.Toolkit;
using static Moqsoa.Tests.Plugins.Cooling;
using static Moqsoa.Tests.Plugins.TestLibrary;

namespace Moqsoa.Tests.Plugins;

public sealed class PackageTests : IDisposable
{
    private const string Rest = "evaluations: 100\nproblems: [zdt1]\nalgorithms: [random-search]\n";

    // MSBuild gives each of these signs a meaning.
    private const string Folder = "my $(study); 100%25";

    private readonly Sandbox sandbox = new();
    private readonly LocalFeed feed;

    public PackageTests() => feed = new LocalFeed(sandbox);

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_package_is_fetched_with_its_dependencies_only_on_request_and_is_recorded()
    {
        var target = Encoding.UTF8.GetBytes("""
            <Project InitialTargets="Ran"><Target Name="Ran"><Error Text="It ran." /></Target></Project>
            """);
        var ovenHash = feed.Add(
            "Acme.Oven", "1.0.0", new() { ["lib/net10.0/Oven.dll"] = Oven.Bytes }, "Moqsoa.Abstractions");
        var fanHash = feed.Add(
            "Acme.Fan",
            "1.10.0",
            new() { ["lib/net10.0/Fan.dll"] = Fan.Bytes, ["build/Acme.Fan.targets"] = target },
            "Acme.Oven");
        var study = $"{Folder}/s.yaml";
        sandbox.Write(study, $"plugins: [{{ package: acme.fan, version: 1.10.0 }}]\n{Rest}metrics: [{FastHeat}]");

        var refusal = sandbox.Moqsoa("check", study).Expect(2).Error;
        Assert.Contains("s.yaml:1:11: the package acme.fan 1.10.0 is not restored", refusal);
        var quote = OperatingSystem.IsWindows() ? '"' : '\'';
        Assert.Contains($"moqsoa restore {quote}{study}{quote}", refusal);
        Assert.False(Directory.Exists(sandbox.At("cache")));

        sandbox.Moqsoa("run", study, "--restore", "--out", "out").Expect();

        Assert.Equal(14, Table.Read(sandbox.At("out/runs.csv")).Select(["heat"])[0][0]);
        var recorded = JsonNode.Parse(sandbox.Read("out/manifest.json"))!["packages"]![0]!;
        Assert.Equal($"Acme.Fan 1.10.0 {fanHash}", Text(recorded));
        Assert.Equal($"Acme.Oven 1.0.0 {ovenHash}", Text(Assert.Single(recorded["dependencies"]!.AsArray())!));
        Assert.Equal("Acme.Fan", Assert.Single(Installed.ReadStudy(sandbox.At("out/study.yaml")).Packages).Main.Id);
        Assert.Contains("fast-cooling", sandbox.Moqsoa("describe", "heat", "--study", study).Expect().Output);
        TheStoredFolderIsScoredAgainOnlyWithTheSameContent();
    }

    [Fact]
    public async Task A_program_restores_a_package_with_its_files_for_this_platform()
    {
        var plugin = Compile("Mine", "1.0.0", Metric("mine", "Gear.Teeth()"), Gears(1));
        feed.Add("Acme.Mine", "1.0.0-beta.1", new()
        {
            ["lib/net10.0/Mine.dll"] = plugin.Bytes,
            ["lib/net10.0/Gears.dll"] = Gears(1).Bytes,
            ["runtimes/unix/lib/net10.0/Mine.dll"] = plugin.Bytes,
            ["runtimes/unix/lib/net10.0/Gears.dll"] = Gears(2).Bytes,
            ["runtimes/linux-arm64/native/libmodel.so"] = [1, 2, 3],
        });
        var study = sandbox.Write(
            "s.yaml", $"plugins: {{ package: Acme.Mine, version: 1.0.0-beta.1 }}\n{Rest}metrics: [mine]");
        using var services = new ServiceCollection().AddMoqsoa().BuildServiceProvider();
        Task Run(bool restore) => services.GetRequiredService<Optimizer>().RunStudyAsync(
            study, new() { Out = sandbox.At("out"), Restore = restore }, null, TestContext.Current.CancellationToken);

        await Assert.ThrowsAsync<InputException>(() => Run(restore: false));
        await Run(restore: true);

        var teeth = Table.Read(sandbox.At("out/runs.csv")).Select(["mine"])[0][0];
        Assert.Equal(OperatingSystem.IsWindows() ? 1 : 2, teeth);
        Assert.Single(Directory.GetFiles(sandbox.At(".moqsoa"), "libmodel.so", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("Acme.Oven", "1.0.0", "NU1102")]
    [InlineData("Unmapped.Oven", "1.1.0", "PackageSourceMapping")]
    public void Neither_another_version_nor_an_unmapped_source_is_taken(string id, string version, string cause)
    {
        feed.Add(id, "1.1.0", new() { ["lib/net10.0/Oven.dll"] = Oven.Bytes });
        sandbox.Write("s.yaml", $"plugins: [{{ package: {id}, version: {version} }}]\n{Rest}");

        var error = sandbox.Moqsoa("restore", "s.yaml").Expect(2).Error;

        Assert.Contains($"s.yaml:1:11: {id} {version} cannot be restored.", error);
        Assert.Contains(cause, error);
    }

    [Theory]
    [InlineData("{ package: A, version: 1.* }", "version must be one exact version")]
    [InlineData("{ package: A, version: '[1.0.0,2.0.0)' }", "version must be one exact version")]
    [InlineData("{ package: A, version: 1.10 }", "but is '1.10'.")]
    [InlineData("{ package: ../A, version: 1.0.0 }", "package must be a NuGet package's id")]
    [InlineData("{ package: \"A\\n\", version: 1.0.0 }", "package must be a NuGet package's id")]
    [InlineData("{ package: A }", "a package in plugins needs 'version'")]
    [InlineData("{ package: A, verison: 1.0.0 }", "Did you mean 'version'?")]
    [InlineData("{ package: A, version: 1.0.0 }, { package: a, version: 2.0.0 }", "plugins has A 1.0.0 already")]
    [InlineData("Acme.Cooling/1.2.0", "there is no plugin file or folder 'Acme.Cooling/1.2.0'")]
    public void What_is_not_an_id_and_an_exact_version_is_refused(string items, string message) =>
        Assert.Contains(
            message, Assert.Throws<InputException>(() => Planner.Plan($"plugins: [{items}]\n{Rest}")).Message);

    private static string Text(JsonNode package) => $"{package["id"]} {package["version"]} {package["hash"]}";

    private void TheStoredFolderIsScoredAgainOnlyWithTheSameContent()
    {
        Directory.Delete(sandbox.At("out/scores"), recursive: true);
        Directory.Delete(sandbox.At($"{Folder}/.moqsoa"), recursive: true);
        Assert.Contains("moqsoa restore out", sandbox.Moqsoa("report", "out").Expect(2).Error);
        sandbox.Moqsoa("restore", "out").Expect();
        sandbox.Moqsoa("report", "out").Expect();

        var manifest = JsonNode.Parse(sandbox.Read("out/manifest.json"))!;
        manifest["packages"]![0]!["dependencies"]![0]!["hash"] = "another";
        sandbox.Write("out/manifest.json", manifest.ToJsonString());
        Assert.Contains("other content of Acme.Oven", sandbox.Moqsoa("restore", "out").Expect(2).Error);
    }
}
