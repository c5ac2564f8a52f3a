using System.Collections.Concurrent;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Conformance;

/// <summary>Checks each component and preset of a plugin, with its default settings, against the contract.</summary>
internal sealed class PluginChecker(Catalog catalog, IServiceProvider services, CancellationToken stopping)
{
    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(2);

    /// <summary>
    /// The warnings of each set of settings that has passed, so that slow checks are not repeated. An operator that is
    /// the default of its slot is checked with the same settings as the algorithm around it.
    /// </summary>
    private readonly ConcurrentDictionary<(Role Role, string Settings), string[]> passed = new();

    /// <summary>The plugins of the catalog that lie at a path, or that are the same build as one that does.</summary>
    public IReadOnlyList<PluginFile> PluginsAt(string path)
    {
        var finder = new PluginFinder();
        finder.Search(path);
        return [.. catalog.Plugins.Where(known => finder.Plugins.Any(build => build.Main.BuildId == known.BuildId))];
    }

    /// <summary>One result for each role of each entry. The checks run as the results are enumerated.</summary>
    public IEnumerable<CheckResult> Check(PluginFile plugin)
    {
        if (plugin.LoadError is not null)
            yield return Failed(Path.GetFileName(plugin.Path), "plugin", [Catalog.UnusableMessage(plugin)]);
        foreach (var suite in plugin.Entries.OfType<Suite>())
            yield return CheckSuite(suite);
        foreach (var entry in catalog.EntriesOf(plugin).Where(entry => entry is not Suite))
        {
            var roles = catalog.RolesOf(entry);
            if (roles.Count == 0)
                yield return Failed(entry.Name, "preset", ["it uses nothing that is installed."]);
            foreach (var role in roles)
                yield return CheckWithTimeLimit(entry, role);
        }
    }

    private static CheckResult Failed(string name, string role, IReadOnlyList<string> remarks) =>
        new(name, role, CheckOutcome.Failed, remarks);

    private static IEnumerable<Setting> RequiredSettings(CatalogEntry entry) =>
        entry is ComponentDefinition definition ? definition.Settings.Where(setting => setting.Default is null) : [];

    /// <summary>The entry as a study would name it, with the example of each required setting.</summary>
    private static Mapping WithExamples(Mapping use, CatalogEntry entry)
    {
        foreach (var setting in RequiredSettings(entry))
        {
            var location = SourceLocation.BuiltIn($"the example of '{setting.Key}' in {entry.Plugin.Path}");
            use = use.With(new MappingEntry(setting.Key, YamlReader.ReadInline(setting.Example!, location)));
        }

        return use;
    }

    private static void RunChecks(ComponentHarness harness, Role role)
    {
        if (role == Role.Algorithm)
            AlgorithmChecks.Run(harness);
        else if (role == Role.Problem)
            ProblemChecks.Run(harness);
        else if (role == Role.Observer)
            ObserverChecks.Run(harness);
        else
            MetricChecks.Run(harness);
    }

    /// <summary>A slot that takes the role, or a list of it, in a component that needs no other setting.</summary>
    private static Setting? FindSlot(ComponentDefinition container, Role role)
    {
        var slot = container.Settings.FirstOrDefault(setting =>
            setting.Type.Role == role || (setting.Type.Kind == SettingKind.List && setting.Type.Item!.Role == role));
        return container.Settings.All(setting => setting == slot || setting.Default is not null) ? slot : null;
    }

    /// <summary>A suite's members are tried with their own plugin, so here they only have to exist.</summary>
    private CheckResult CheckSuite(Suite suite)
    {
        var failures = suite.Members
            .Where(member => catalog.Find(member, [Role.Problem]) is not [not Suite])
            .Select(member => $"{member.DisplayText} is not one installed problem.")
            .ToList();
        var outcome = failures.Count > 0 ? CheckOutcome.Failed : CheckOutcome.Passed;
        return new CheckResult(suite.Name, Suite.Kind, outcome, failures);
    }

    /// <summary>
    /// A plugin's endless loop cannot be cancelled if it never calls the host. The checks therefore run on a background
    /// thread, which is abandoned when the time is up.
    /// </summary>
    private CheckResult CheckWithTimeLimit(CatalogEntry entry, Role role)
    {
        var task = Task.Factory.StartNew(
            () => CheckInRole(entry, role), stopping, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var hasEnded = Task.WaitAny([task], (int)TimeLimit.TotalMilliseconds, stopping) == 0;
        return hasEnded
            ? task.GetAwaiter().GetResult()
            : Failed(entry.Name, role.Name, [$"its short trials did not end within {TimeLimit.TotalMinutes} minutes."]);
    }

    private CheckResult CheckInRole(CatalogEntry entry, Role role)
    {
        CheckResult NotTested(string reason) => new(entry.Name, role.Name, CheckOutcome.NotTested, [reason]);
        try
        {
            var unset = RequiredSettings(entry).Where(setting => setting.Example is null).ToList();
            if (unset.Count > 0)
            {
                var keys = string.Join(", ", unset.Select(setting => $"'{setting.Key}'"));
                return NotTested($"it has no default for {keys}. Give the setting an Example, or add a preset.");
            }

            if (entry is Preset preset && new SuiteExpander(catalog, null).MembersOf(preset.Tree) is not null)
                return NotTested("it stands for a suite.");
            if (role == Role.Source)
                return NotTested("its fronts come from outside.");
            if (NestInRunnableComponent(entry, role) is not var (yaml, outerRole))
                return NotTested($"no installed component has a slot for {role.WithArticle}.");

            using var harness = new ComponentHarness(catalog, services, yaml, outerRole, stopping);
            if (harness.SettingsError(harness.Component) is { } settingsError)
                return NotTested($"it needs settings: {settingsError}");
            if (harness.SpaceError(harness.Component, AlgorithmChecks.PlainShape) is { } spaceError)
                return NotTested($"its settings do not fit the trials' problem: {spaceError}");
            var trials = (outerRole, YamlWriter.Inline(harness.Component.Resolved));
            if (!passed.TryGetValue(trials, out var warnings))
            {
                RunChecks(harness, outerRole);
                warnings = [.. harness.Warnings.Select(warning => $"warning: {warning}")];
                if (harness.Failures.Any())
                    return Failed(entry.Name, role.Name, [.. harness.Failures, .. warnings]);
                passed[trials] = warnings;
            }

            return new CheckResult(entry.Name, role.Name, CheckOutcome.Passed, warnings);
        }
        catch (InputException error)
        {
            return Failed(entry.Name, role.Name, error.Message.Split('\n'));
        }
    }

    /// <summary>
    /// Algorithms, problems, metrics and observers run by themselves, and any other entry is put into a slot: an
    /// archive might become <c>{ use: compose, archive: { use: ENTRY } }</c>. A breadth-first search over the roles
    /// finds the shallowest nesting, and tries shipped components first. The result is null if there is none.
    /// </summary>
    private (Mapping Yaml, Role Role)? NestInRunnableComponent(CatalogEntry entry, Role role)
    {
        var location = SourceLocation.BuiltIn(entry.Plugin.Path);
        Mapping Use(CatalogEntry used) => new(location, [new MappingEntry("use", new Scalar(location, used.Name))]);

        // Only an algorithm with an `offspring` setting can try an operator on broods of every size.
        var containers = catalog.All.OfType<ComponentDefinition>()
            .OrderByDescending(container => container.Settings.Any(setting => setting.Key == "offspring"));
        var pending = new Queue<(Mapping Yaml, Role Role)>([(WithExamples(Use(entry), entry), role)]);
        Role[] runnable = [Role.Algorithm, Role.Problem, Role.Metric, Role.Observer];
        var visitedRoles = new HashSet<Role> { role };
        while (pending.TryDequeue(out var inner))
        {
            if (runnable.Contains(inner.Role))
                return inner;
            foreach (var container in containers)
            {
                if (FindSlot(container, inner.Role) is { } slot && visitedRoles.Add(container.Roles[0]))
                    pending.Enqueue((Use(container).With(new MappingEntry(slot.Key, inner.Yaml)), container.Roles[0]));
            }
        }

        return null;
    }
}
