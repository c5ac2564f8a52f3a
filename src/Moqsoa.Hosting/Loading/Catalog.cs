using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>
/// The registry of installed components, presets and suites, which finds them by name. An entry of the user's plugins
/// hides a shipped one of the same name and role, which is then given out as <c>shipped/NAME</c>.
/// </summary>
internal sealed class Catalog
{
    private readonly ILookup<string, PluginFile> pluginsByEntryName;

    /// <summary>Finds the shipped plugins and those at <paramref name="paths"/>, in the same way.</summary>
    public Catalog(IEnumerable<string> paths)
    {
        var finder = new PluginFinder();
        foreach (var path in paths)
        {
            if (!Path.Exists(path))
                throw new InputException($"{path}: there is no such plugin file or folder.");
            finder.Search(path);
        }

        var linker = paths.Any() ? new PluginLinker(finder) : null;
        var userPlugins = linker?.Plugins ?? [];
        Plugins = [.. ShippedBuilds.Plugins, .. userPlugins];
        pluginsByEntryName = Plugins
            .SelectMany(plugin => plugin.EntryNames.Select(Names.Key).Distinct(), (plugin, key) => new { plugin, key })
            .ToLookup(pair => pair.key, pair => pair.plugin);

        // A shipped plugin is loaded on first use. The user's own are loaded now, so that a broken one is reported
        // even if the study does not use it.
        var userNames = userPlugins.SelectMany(plugin => plugin.EntryNames).DistinctBy(Names.Key);
        NameConflicts = [.. userNames.SelectMany(ConflictsOf)];
        Notes = [.. linker?.Notes ?? [], .. userPlugins.SelectMany(plugin => plugin.Entries).SelectMany(HidingNotes)];
        var unusable = userPlugins.Where(plugin => plugin.LoadError is not null);
        Warnings =
        [
            .. ShippedBuilds.Warnings.Concat(linker?.Warnings ?? []).Distinct(),
            .. unusable.Select(UnusableMessage),
            .. CultureData.Warnings(userPlugins),
        ];
    }

    /// <summary>The catalog of the shipped plugins alone.</summary>
    public static Catalog Shipped => field ??= new([]);

    public static string ShippedFolder => ShippedPlugins.Folder;

    public IReadOnlyList<PluginFile> Plugins { get; }

    /// <summary>A message for each file that was skipped, with the cause.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A message for each shipped entry that is hidden, and each library that is replaced.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>A message for each name that two of the user's entries of the same role have.</summary>
    public IReadOnlyList<string> NameConflicts { get; }

    /// <summary>Every component and preset. Enumerating them loads every plugin.</summary>
    public IEnumerable<CatalogEntry> All => Plugins.SelectMany(EntriesOf).Where(entry => entry is not Suite);

    /// <summary>Every suite. Enumerating them loads every plugin.</summary>
    public IEnumerable<Suite> Suites => Plugins.SelectMany(EntriesOf).OfType<Suite>();

    public static string UnusableMessage(PluginFile plugin) => $"{plugin.Path} cannot be used: {plugin.LoadError}";

    public static string NameConflictMessage(IReadOnlyList<CatalogEntry> entries)
    {
        var (first, second) = (entries[0].Plugin, entries[1].Plugin);
        var remedy = first != second && first.Name == second.Name
            ? $"These are two builds of {first.Name}, {first.Version} and {second.Version}. "
                + "Remove one, and build any plugin that uses it against the other."
            : "Remove or rename one.";
        return $"two components are named '{entries[0].Name}': one in {first.Path} and one in {second.Path}. {remedy}";
    }

    /// <summary>Whether a study's list or slot that takes one of these roles could take one of the others.</summary>
    public static bool Overlap(IEnumerable<Role> roles, IEnumerable<Role> others)
    {
        // Sources of fronts stand in the list of algorithms.
        static Role PlaceOf(Role role) => role == Role.Source ? Role.Algorithm : role;

        return roles.Select(PlaceOf).Intersect(others.Select(PlaceOf)).Any();
    }

    /// <summary><see cref="All"/>, but loads the plugins in parallel, as that is most of a listing's time.</summary>
    public IEnumerable<CatalogEntry> LoadAll()
    {
        Parallel.ForEach(Plugins, plugin => _ = plugin.Entries);
        return All;
    }

    public IEnumerable<CatalogEntry> EntriesOf(PluginFile plugin) => plugin.Entries.Select(WithReachableName);

    /// <summary>
    /// The entries of this name in any role, hidden ones included. Only the plugins that declare the name are loaded.
    /// </summary>
    public IReadOnlyList<CatalogEntry> Named(string name) =>
        [.. Declared(name, shippedOnly: false).Select(WithReachableName)];

    /// <summary>What a name means where one of the roles belongs. More than one entry is a conflict.</summary>
    /// <param name="name">The name, whose location says whether it may mean an entry of the user's.</param>
    /// <param name="roles">Null stands for all roles.</param>
    /// <param name="openPresets">
    /// The presets that led to the name. They are passed over, so that one can build on the entry that it hides.
    /// </param>
    public IReadOnlyList<CatalogEntry> Find(
        Scalar name, IReadOnlyList<Role>? roles, IReadOnlyCollection<Preset>? openPresets = null)
    {
        var shippedOnly = name.Location.IsShipped || AsksForShipped(name.Text);
        var entries = Declared(name.Text, shippedOnly)
            .Where(entry => openPresets?.Any(open => ReferenceEquals(open, entry)) != true)
            .ToList();

        // A preset without a role uses something unknown, which binding it will report.
        var own = entries.FindAll(entry =>
            !entry.Plugin.IsShipped && (HasAnyRole(entry, roles) || RolesOf(entry).Count == 0));
        if (own.Count > 0 || (!shippedOnly && HasUnusableEntry(name.Text)))
            return own;
        return [.. entries.Where(entry => HasAnyRole(entry, roles)).Select(WithReachableName)];
    }

    /// <summary>Whether a name is written as <c>shipped/NAME</c>, and no plugin declares it as it stands.</summary>
    public bool AsksForShipped(string name) =>
        name.StartsWith(ShippedPlugins.Prefix, StringComparison.OrdinalIgnoreCase) && !PluginsDeclaring(name).Any();

    /// <summary>The plugins that declare an entry of this name, whether or not they can be loaded.</summary>
    public IEnumerable<PluginFile> PluginsDeclaring(string name) => pluginsByEntryName[Names.Key(name)];

    /// <summary>
    /// The roles of a component. A preset has those of what it uses, or of its list's first item. A suite stands where
    /// a problem does.
    /// </summary>
    public IReadOnlyList<Role> RolesOf(CatalogEntry entry) => RolesOf(entry, []);

    /// <summary>Whether an entry has one of <paramref name="roles"/>. Null stands for all roles.</summary>
    public bool HasAnyRole(CatalogEntry entry, IReadOnlyList<Role>? roles) =>
        RolesOf(entry).Any(role => roles is null || roles.Contains(role));

    /// <summary>Groups entries by role, keeping their order. One with several roles is in several groups.</summary>
    public IEnumerable<IGrouping<Role, CatalogEntry>> GroupByRole(IEnumerable<CatalogEntry> entries) =>
        entries.SelectMany(RolesOf, (entry, role) => (entry, role)).GroupBy(pair => pair.role, pair => pair.entry);

    /// <summary>A note for each shipped entry that <paramref name="owner"/>, of this name and roles, hides.</summary>
    public IEnumerable<string> HidingNotes(string owner, string name, IReadOnlyList<Role> roles) =>
        from hidden in Declared(name, shippedOnly: true)
        where Overlap(RolesOf(hidden), roles)
        let kind = hidden is Suite ? Suite.Kind : RolesOf(hidden)[0].Name
        select $"{owner} hides the shipped {kind} of that name. "
            + $"For that one, write {ShippedPlugins.Prefix}{hidden.Name}.";

    private IEnumerable<string> HidingNotes(CatalogEntry own) =>
        HidingNotes($"'{own.Name}' in {own.Plugin.Path}", own.Name, RolesOf(own));

    private IEnumerable<CatalogEntry> Declared(string name, bool shippedOnly)
    {
        if (AsksForShipped(name))
            return Declared(name[ShippedPlugins.Prefix.Length..], shippedOnly: true);
        var plugins = PluginsDeclaring(name).Where(plugin => plugin.IsShipped || !shippedOnly);
        return plugins.SelectMany(plugin => EntriesNamed(plugin, name));
    }

    private static IEnumerable<CatalogEntry> EntriesNamed(PluginFile plugin, string name) =>
        plugin.Entries.Where(entry => Names.Key(entry.Name) == Names.Key(name));

    private IEnumerable<CatalogEntry> OwnEntries(string name) =>
        PluginsDeclaring(name).Where(plugin => !plugin.IsShipped).SelectMany(plugin => EntriesNamed(plugin, name));

    /// <summary>
    /// Whether a plugin of the user's declares the name, but failed to load it. The shipped entry must not then run in
    /// its place.
    /// </summary>
    private bool HasUnusableEntry(string name) =>
        PluginsDeclaring(name).Any(plugin => !plugin.IsShipped && !EntriesNamed(plugin, name).Any());

    private CatalogEntry WithReachableName(CatalogEntry entry)
    {
        bool Hides(CatalogEntry own) => RolesOf(own).Count == 0 || Overlap(RolesOf(own), RolesOf(entry));

        var isHidden = entry.Plugin.IsShipped && (OwnEntries(entry.Name).Any(Hides) || HasUnusableEntry(entry.Name));
        return isHidden ? entry with { Name = ShippedPlugins.Prefix + entry.Name } : entry;
    }

    private IReadOnlyList<Role> RolesOf(CatalogEntry entry, HashSet<string> visitedPresets)
    {
        if (entry is ComponentDefinition component)
            return component.Roles;
        if (entry is not Preset preset)
            return [Role.Problem];

        var isFirstVisit = visitedPresets.Add($"{preset.Plugin.Path}/{preset.DeclaredName}");
        if (!isFirstVisit || Preset.FirstNameIn(preset.Tree) is not { } name)
            return [];
        var used = Declared(name.Text, name.Location.IsShipped);
        return [.. used.SelectMany(inner => RolesOf(inner, visitedPresets)).Distinct()];
    }

    private IEnumerable<string> ConflictsOf(string name) => GroupByRole(OwnEntries(name))
        .Where(group => group.Count() > 1)
        .Select(group => NameConflictMessage([.. group]));
}
