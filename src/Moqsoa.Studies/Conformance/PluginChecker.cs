using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Conformance;

internal enum Outcome
{
    Passed,
    Failed,
    NotTested,
}

/// <summary>How one component fared in one role. <c>Remarks</c> has a line for each fault, or says why it was not tested.</summary>
internal sealed record Verdict(string Name, string Role, Outcome Outcome, IReadOnlyList<string> Remarks);

/// <summary>Tests what a plugin offers against the contract, with its default settings.</summary>
internal sealed class PluginChecker(Catalog catalog, IServiceProvider services, CancellationToken stopping)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>The plugins of the catalog that lie at a path, or that are the same build as one that does.</summary>
    public IReadOnlyList<PluginFile> PluginsAt(string path)
    {
        var finder = new PluginFinder();
        finder.Search(path);
        return [.. catalog.Plugins.Where(known => finder.Plugins.Any(known.IsSameBuild))];
    }

    public IEnumerable<Verdict> Check(PluginFile plugin)
    {
        if (plugin.Fault is not null)
            yield return new Verdict(Path.GetFileName(plugin.Path), "plugin", Outcome.Failed, [Catalog.Unusable(plugin)]);
        foreach (var offer in plugin.Offers)
        {
            var roles = catalog.RolesOf(offer);
            if (roles.Count == 0)
                yield return new Verdict(offer.Name, "preset", Outcome.Failed, ["it uses nothing that is installed."]);
            foreach (var role in roles)
                yield return WithinPatience(offer, role);
        }
    }

    /// <summary>A loop that never calls the host cannot be stopped, only left behind on a background thread.</summary>
    private Verdict WithinPatience(Offer offer, Role role)
    {
        var trial = Task.Factory.StartNew(() => Check(offer, role), stopping, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return Task.WaitAny([trial], (int)Patience.TotalMilliseconds, stopping) == 0
            ? trial.GetAwaiter().GetResult()
            : new Verdict(offer.Name, role.Name, Outcome.Failed, [$"its short trials did not end within {Patience.TotalMinutes} minutes."]);
    }

    private Verdict Check(Offer offer, Role role)
    {
        Verdict NotTested(string reason) => new(offer.Name, role.Name, Outcome.NotTested, [reason]);
        try
        {
            if (offer is Component component && component.Settings.Where(setting => setting.Default is null).Select(setting => $"'{setting.Key}'").ToList() is [_, ..] required)
                return NotTested($"it has no default for {string.Join(", ", required)}. A preset that gives one would be tested.");
            if (role == Role.Source)
                return NotTested("its fronts come from outside.");
            if (Carry(offer, role) is not var (tree, outerRole))
                return NotTested($"no installed component has a slot for {role.WithArticle}.");

            using var bench = new Bench(catalog, services, tree, outerRole, stopping);
            if (bench.Refusal(bench.Recipe) is { } refusal)
                return NotTested($"it needs settings: {refusal}");
            Action<Bench> trials = outerRole == Role.Algorithm ? SearchTrials.Run : outerRole == Role.Problem ? ProblemTrials.Run : MetricTrials.Run;
            trials(bench);
            return new Verdict(offer.Name, role.Name, bench.Faults.Any() ? Outcome.Failed : Outcome.Passed, [.. bench.Faults]);
        }
        catch (InputException error)
        {
            return new Verdict(offer.Name, role.Name, Outcome.Failed, error.Message.Split('\n'));
        }
    }

    /// <summary>The smallest tree that puts the offer to work within an algorithm, problem or metric. Shipped components come first.</summary>
    private (Mapping Tree, Role Role)? Carry(Offer offer, Role role)
    {
        var place = Place.BuiltIn(offer.Plugin.Path);
        Mapping Use(Offer used) => new(place, [new Entry("use", new Scalar(place, used.Name))]);
        var pending = new Queue<(Mapping Tree, Role Role)>([(Use(offer), role)]);
        var reached = new HashSet<Role> { role };
        while (pending.TryDequeue(out var inner))
        {
            if (inner.Role == Role.Algorithm || inner.Role == Role.Problem || inner.Role == Role.Metric)
                return inner;
            foreach (var carrier in catalog.All.OfType<Component>())
            {
                var slot = carrier.Settings.FirstOrDefault(setting => setting.Type.Role == inner.Role || (setting.Type.Kind == SettingKind.List && setting.Type.Item!.Role == inner.Role));
                if (slot is not null && carrier.Settings.All(setting => setting == slot || setting.Default is not null) && reached.Add(carrier.Roles[0]))
                    pending.Enqueue((Use(carrier).With(new Entry(slot.Key, inner.Tree)), carrier.Roles[0]));
            }
        }

        return null;
    }
}
