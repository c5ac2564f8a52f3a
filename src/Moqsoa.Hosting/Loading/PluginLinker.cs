namespace Moqsoa.Hosting.Loading;

/// <summary>Joins the DLLs that were found into one set of plugins, in which each may build on the others.</summary>
internal sealed class PluginLinker
{
    private readonly List<PluginBuild> builds = [.. ShippedBuilds.Builds];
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
        var chosen = found.Plugins.Select(CopyOf).Select(shared.ChosenFor).Distinct();
        Plugins = [.. chosen.Where(copy => !copy.Metadata.IsShipped).Select(copy => new PluginFile(copy, shared))];

        var unused = found.RoleLibraries.Where(each => !builds.Exists(user => user.UsersOf(each.Main.Name).Any()));
        Warnings = [.. found.Warnings, .. unused.Select(each => PluginFinder.NoComponentsMessage(each.Main.Path))];
    }

    /// <summary>The user's plugins in the order of finding, without the copies that others stand in for.</summary>
    public IReadOnlyList<PluginFile> Plugins { get; }

    public IReadOnlyList<string> Warnings { get; }

    public IEnumerable<string> Notes => shared.Notes;

    private AssemblyCopy CopyOf(PluginBuild found)
    {
        if (builds.Find(found.IsSameBuild) is { } build)
            return new AssemblyCopy(build.Main, build);
        return shared.Copies.FirstOrDefault(copy => copy.Metadata.BuildId == found.Main.BuildId)
            ?? new AssemblyCopy(found.Main, found);
    }
}
