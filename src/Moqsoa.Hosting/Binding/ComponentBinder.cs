using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Binding;

/// <summary>
/// Applies the one rule for components: each is a name, or a mapping of <c>use</c> and its settings. The name is looked up
/// among the study's presets and then in the catalog. Every method returns null after reporting a fault.
/// </summary>
internal sealed class ComponentBinder
{
    private readonly Catalog catalog;
    private readonly Faults faults;
    private readonly Mapping? studyPresets;
    private readonly HashSet<Entry> usedPresets = new(ReferenceEqualityComparer.Instance);
    private int depth;
    private int boundComponents;

    public ComponentBinder(Catalog catalog, Faults faults, Mapping? studyPresets = null)
    {
        (this.catalog, this.faults, this.studyPresets) = (catalog, faults, studyPresets);
        Values = new ValueBinder(this, faults);
    }

    public ValueBinder Values { get; }

    /// <summary>Binds inline YAML, such as a command's argument.</summary>
    /// <exception cref="InputException">It has faults.</exception>
    public static Bound Parse(Catalog catalog, Node node, Role role)
    {
        var faults = new Faults();
        var bound = new ComponentBinder(catalog, faults).BindSlot([node], new SettingType(role.Interface), role.Name);
        faults.ThrowIfAny();
        return bound!;
    }

    public static bool IsPatch(Node node) => node is Mapping mapping && mapping["use"] is null;

    /// <summary>Binds an item of a study's list, which may carry <paramref name="entryKeys"/> beside its settings.</summary>
    public Recipe? BindEntry(Node node, IReadOnlyList<Role> roles, IReadOnlyList<string> entryKeys) =>
        (Recipe?)Bind([node], roles, roles[0].Name, entryKeys);

    public Bound? BindSlot(IReadOnlyList<Node> layers, SettingType type, string path) => Bind(layers, [type.Role!], path, ["name"]);

    /// <summary>Checks the study's presets that nothing uses, so that their faults do not lie in wait.</summary>
    public void CheckUnusedPresets()
    {
        foreach (var preset in studyPresets?.Entries.Where(entry => !usedPresets.Contains(entry)).ToList() ?? [])
        {
            if (!usedPresets.Contains(preset) && preset.Value is not Sequence)
                Bind([preset.Key], null, $"presets.{preset.Key.Text}", ["name"], checkOnly: true);
        }
    }

    private Bound? Bind(IReadOnlyList<Node> given, IReadOnlyList<Role>? roles, string path, IReadOnlyList<string> entryKeys, bool checkOnly = false)
    {
        if (depth >= Limits.Nesting || ++boundComponents > Limits.ExpandedValues)
        {
            throw new InputException(depth >= Limits.Nesting
                ? $"{given[^1].Place}: the nesting limit is {Limits.Nesting} levels. Does a preset contain itself?"
                : $"{given[^1].Place}: the expansion limit is {Limits.ExpandedValues} components in a study.");
        }

        depth++;
        try
        {
            List<Node> layers = [.. given.Skip(Math.Max(0, given.ToList().FindLastIndex(layer => !IsPatch(layer))))];
            return Expand(layers, roles, path) switch
            {
                (Component component, var label) when !checkOnly || component.Settings.All(setting => setting.Default is not null) =>
                    BindSettings(component, label!, layers, entryKeys),
                (null, not null) => Values.BindList(layers, new SettingType(roles![0].Interface), path, roles[0].ListType),
                _ => null,
            };
        }
        finally
        {
            depth--;
        }
    }

    /// <summary>Puts the trees of presets in front of <paramref name="layers"/> until the first names a component, or is a list (a label alone).</summary>
    private (Component? Component, string? Label) Expand(List<Node> layers, IReadOnlyList<Role>? roles, string path)
    {
        string? label = null;
        var expanded = new HashSet<object>(ReferenceEqualityComparer.Instance);
        while (true)
        {
            if (layers[0] is Sequence && roles is [{ ListType: not null }])
                return (null, label ?? "");
            var used = layers[0] is Mapping mapping ? mapping["use"] : layers[0];
            if (used is not Scalar name || name.IsNull)
            {
                faults.Add((used ?? layers[0]).Place, used is null ? MissingUse((Mapping)layers[0], roles, path) : $"{path} must name {Wanted(roles)}, but is {used.Shown}.");
                return default;
            }

            // Within a study's preset, its own name means the installed component.
            if (!name.Place.IsBuiltIn && studyPresets?.Find(name.Text) is { } own && expanded.Add(own))
            {
                usedPresets.Add(own);
                label ??= own.Key.Text;
                layers.Insert(0, own.Value);
                continue;
            }

            var offer = Find(name, roles);
            label ??= offer?.Name;
            if (offer is not Preset preset)
                return offer is null ? default : ((Component)offer, label);
            layers.Insert(0, preset.Tree);
        }
    }

    private Recipe? BindSettings(Component component, string label, List<Node> layers, IReadOnlyList<string> entryKeys)
    {
        var mappings = layers.Select(layer => new Mapping(layer.Place, layer is Mapping mapping ? mapping.Entries : [])).ToList();
        return Values.BindRecord(mappings, component.SettingsType, component.Settings, label, [.. entryKeys, "use"], out var extras) is { } settings
            ? new Recipe(component, label, settings, extras)
            : null;
    }

    private Offer? Find(Scalar name, IReadOnlyList<Role>? roles)
    {
        var named = catalog.Named(name.Text);
        var fitting = named.Where(offer => Fits(offer, roles)).ToList();
        if (fitting.Count == 1)
            return fitting[0];
        if (fitting.Count > 1 && roles is null)
            return null;

        faults.Add(name.Place, fitting.Count > 1 ? Catalog.Clash(fitting)
            : catalog.Claiming(name.Text).FirstOrDefault(plugin => plugin.Fault is not null) is { } broken ? $"{name.Shown} is in a plugin that is not loaded. {Catalog.Unusable(broken)}"
            : named.SelectMany(catalog.RolesOf).FirstOrDefault() is { } other ? $"{name.Shown} is {other.WithArticle}, but {Wanted(roles)} belongs here.{Choices(roles)}"
            : studyPresets?.Find(name.Text) is not null ? $"the preset {name.Shown} is defined in terms of itself."
            : $"there is no {roles?[0].Name ?? "component"} {name.Shown}.{(Names.Suggestion(name.Text, Known(roles).Concat(PresetNames)) is { Length: > 0 } near ? near : Choices(roles))}");
        return null;
    }

    private IEnumerable<string> PresetNames => studyPresets?.Entries.Select(entry => entry.Key.Text) ?? [];

    private static string Wanted(IReadOnlyList<Role>? roles) => roles?[0].WithArticle ?? "a component";

    private bool Fits(Offer offer, IReadOnlyList<Role>? roles) => catalog.RolesOf(offer).Any(role => roles?.Contains(role) != false);

    private List<string> Known(IReadOnlyList<Role>? roles) => [.. catalog.All.Where(offer => Fits(offer, roles)).Select(offer => offer.Name).Order(StringComparer.Ordinal)];

    private string Choices(IReadOnlyList<Role>? roles) =>
        Known(roles) is { Count: > 0 and <= 20 } known ? $" Choose from: {string.Join(", ", known)}." : $" `moqsoa list{(roles is null ? "" : " " + roles[0].Name)}` shows what is installed.";

    private string MissingUse(Mapping mapping, IReadOnlyList<Role>? roles, string path) =>
        mapping.Entries.FirstOrDefault(entry => catalog.Named(entry.Key.Text).Any(offer => Fits(offer, roles))) is { } named
            ? $"write this as {{ use: {named.Key.Text}, ... }}, with its settings beside 'use'."
            : $"{path} needs 'use' to name {Wanted(roles)}.{(mapping.Entries.FirstOrDefault(entry => Names.Suggestion(entry.Key.Text, ["use"]) != "") is { } near ? $" Did you mean 'use' for {near.Key.Shown}?" : "")}";
}
