namespace Moqsoa.Hosting.Loading;

/// <summary>Joins the DLLs that were found into one set of plugins, in which each may build on the others.</summary>
internal sealed class PluginLinker
{
    private static readonly Lazy<(PluginFinder Found, List<PluginFile> Plugins)> Shipped = new(FindShipped);

    private readonly List<PluginBuild> builds = [.. Shipped.Value.Found.Plugins];
    private readonly SharedAssemblies shared;

    public PluginLinker(PluginFinder found)
    {
        var carried = found.Plugins.SelectMany(build => build.Libraries, (_, library) => library.Path).ToHashSet();

        // A plugin that lies there as another's library finds its native code through the other's .deps.json, unless
        // it has its own. So it runs in the other's context.
        bool NeedsContext(PluginBuild build) => !carried.Contains(build.Main.Path) || File.Exists(build.DependencyFile);

        // One build often lies in two places, such as its build folder and its publish folder.
        foreach (var build in found.Plugins.Where(NeedsContext).OrderBy(build => carried.Contains(build.Main.Path)))
        {
            if (!builds.Exists(build.IsSameBuild))
                builds.Add(build);
        }

        builds.AddRange(found.RoleLibraries.DistinctBy(library => library.Main.BuildId));
        shared = new SharedAssemblies(builds, carried.Contains);
        var own = found.Plugins.Select(CopyOf).Select(shared.ChosenFor).Distinct();
        Plugins =
        [
            .. Shipped.Value.Plugins,
            .. own.Where(copy => !copy.Metadata.IsShipped).Select(copy => new PluginFile(copy, shared)),
        ];

        var unused = found.RoleLibraries.Where(each => !builds.Exists(user => user.UsersOf(each.Main.Name).Any()));
        Warnings =
        [
            .. Shipped.Value.Found.Warnings,
            .. found.Warnings,
            .. unused.Select(library => PluginFinder.NoComponentsMessage(library.Main.Path)),
        ];
    }

    /// <summary>The shipped plugins, which all catalogs share, and then the user's in the order of finding.</summary>
    public IReadOnlyList<PluginFile> Plugins { get; }

    public IReadOnlyList<string> Warnings { get; }

    public IEnumerable<string> Notes => shared.Notes;

    private static (PluginFinder, List<PluginFile>) FindShipped()
    {
        var found = new PluginFinder();
        if (Directory.Exists(ShippedPlugins.Folder))
            found.Search(ShippedPlugins.Folder);
        var nothingShared = new SharedAssemblies([], _ => false);
        return (found, [.. found.Plugins.Select(build => new PluginFile(new(build.Main, build), nothingShared))]);
    }

    private AssemblyCopy CopyOf(PluginBuild found)
    {
        if (builds.Find(found.IsSameBuild) is { } build)
            return new AssemblyCopy(build.Main, build);
        return shared.Copies.FirstOrDefault(copy => copy.Metadata.BuildId == found.Main.BuildId)
            ?? new AssemblyCopy(found.Main, found);
    }
}
