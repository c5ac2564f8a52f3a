namespace Moqsoa.Hosting.Loading;

/// <summary>The plugins that come with Moqsoa. They are found once, and every catalog has the same ones.</summary>
internal static class ShippedBuilds
{
    private static readonly PluginFinder Found = Find();

    public static IReadOnlyList<PluginBuild> Builds => Found.Plugins;

    public static IReadOnlyList<string> Warnings => Found.Warnings;

    public static IReadOnlyList<PluginFile> Plugins { get; } =
        [.. Found.Plugins.Select(build => new PluginFile(new(build.Main, build), SharedAssemblies.None))];

    private static PluginFinder Find()
    {
        var finder = new PluginFinder();
        if (Directory.Exists(ShippedPlugins.Folder))
            finder.Search(ShippedPlugins.Folder);
        return finder;
    }
}
