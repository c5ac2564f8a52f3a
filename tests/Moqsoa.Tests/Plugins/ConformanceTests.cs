using Moqsoa.Conformance;
using Moqsoa.Hosting.Loading;

namespace Moqsoa.Tests.Plugins;

public sealed class ConformanceTests
{
    private static readonly Lazy<List<CheckResult>> Misbehaving =
        new(() => Check(new Catalog([TestPlugins.Dll("Misbehaving")]), TestPlugins.Dll("Misbehaving")));

    [Fact]
    public void Every_shipped_component_without_models_passes_unless_it_needs_the_users_input() => Assert.Equal(
        ["command", "formula", "imported", "measured", "rotated", "shifted", "spice"],
        UntestedOfShipped(withModels: false));

    /// <summary>It takes over a minute, so only .ci/run asks for it.</summary>
    [Fact(Explicit = true)]
    public void Every_shipped_component_with_models_passes() => Assert.Empty(UntestedOfShipped(withModels: true));

    [Theory]
    [InlineData("throws", "with its defaults: throws (Misbehaving.dll) threw InvalidOperationException")]
    [InlineData("strays", "with its defaults: its result holds a point out of bounds")]
    [InlineData("idles", "with its defaults: it looped")]
    [InlineData("quits", "with its defaults: it stopped after 10 of")]
    [InlineData("unseeded", "twice with one seed: the results differ")]
    [InlineData("shares-state", "two at once: the result differs")]
    [InlineData("two-only", "with 1 objective: two-only (Misbehaving.dll) threw IndexOutOfRangeException")]
    [InlineData("even-only", "with a brood of 1")]
    [InlineData("forgetful", "with its defaults: Evaluate does not write 'f2'")]
    [InlineData("drifting", "twice on one design: the values differ")]
    [InlineData("old-teeth", "with 1 point: old-teeth (Misbehaving.dll) threw")]
    public void Each_kind_of_fault_is_found_by_its_trial(string component, string remark)
    {
        var result = Misbehaving.Value.Single(result => result.Name == component);

        Assert.Equal(CheckOutcome.Failed, result.Outcome);
        Assert.StartsWith(remark, result.Remarks[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_component_with_a_required_setting_is_not_tested_rather_than_failed() =>
        Assert.Equal(
            CheckOutcome.NotTested,
            Misbehaving.Value.Single(result => result.Name == "needs-licence").Outcome);

    [Theory]
    [InlineData("NewGears", "", 0, "passed      ratio fixed-ratio")]
    [InlineData("Misbehaving", "", 1, "0 passed, 11 failed, 1 not tested.")]
    [InlineData("OldGears", "Gears.dll", 2, "there is no plugin here")]
    public void The_command_tells_the_outcome_by_its_exit_code(string project, string file, int exitCode, string text)
    {
        var plugin = Path.Join(TestPlugins.Folder(project), file);

        var result = Tool.Run(Repository.Root, "check", "--plugin", plugin).Expect(exitCode);

        Assert.Contains(text, result.Output + result.Error, StringComparison.Ordinal);
    }

    /// <summary>Asserts that each entry of some shipped plugins is checked, and that none fails.</summary>
    private static List<string> UntestedOfShipped(bool withModels)
    {
        var catalog = Installed.Catalog;
        var checker = new PluginChecker(catalog, Installed.Services, CancellationToken.None);
        var plugins = checker.PluginsAt(Catalog.ShippedFolder)
            .Where(plugin => withModels == (plugin.Name.Split('.')[^1] is "Bayes" or "Hybrid" or "Surrogates"))
            .ToList();

        var results = plugins.SelectMany(checker.Check).ToLookup(result => result.Outcome);

        var failures = results[CheckOutcome.Failed]
            .SelectMany(result => result.Remarks, (result, remark) => $"{result.Name}: {remark}");
        Assert.True(!results.Contains(CheckOutcome.Failed), string.Join('\n', failures));
        Assert.NotEmpty(results[CheckOutcome.Passed]);
        Assert.Equal(
            plugins.SelectMany(catalog.EntriesOf).Sum(entry => catalog.RolesOf(entry).Count),
            results.Sum(outcome => outcome.Count()));
        return [.. results[CheckOutcome.NotTested].Select(result => result.Name).Order(StringComparer.Ordinal)];
    }

    private static List<CheckResult> Check(Catalog catalog, string path)
    {
        var checker = new PluginChecker(catalog, Installed.Services, CancellationToken.None);
        return [.. checker.PluginsAt(path).SelectMany(checker.Check)];
    }
}
