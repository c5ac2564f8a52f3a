using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>Finds the plugins at a path: a DLL, a build or publish folder, or a folder of those.</summary>
internal sealed class PluginFinder
{
    private const int MaxFolderDepth = 6;

    private readonly List<PluginBuild> plugins = [];
    private readonly List<PluginBuild> roleLibraries = [];
    private readonly List<string> warnings = [];

    /// <summary>Every DLL with a component, preset or suite. One build may be among them several times.</summary>
    public IReadOnlyList<PluginBuild> Plugins => plugins;

    /// <summary>The DLLs that only declare roles, and that no plugin in their own folder uses.</summary>
    public IReadOnlyList<PluginBuild> RoleLibraries => roleLibraries;

    /// <summary>A message for each DLL that is unreadable, or is neither a plugin nor a library of one.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    public static string NoComponentsMessage(string path) =>
        $"{path} is no plugin: it has no class marked [Component] and no preset.";

    public void Search(string path)
    {
        path = Path.GetFullPath(path);
        if (Directory.Exists(path))
            SearchFolder(path, 0);
        else
            Inspect([path]);
    }

    private void SearchFolder(string folder, int depth)
    {
        var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var files = Directory.GetFiles(folder, "*.dll", options)
            .Where(file => !file.EndsWith(".resources.dll", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);
        Inspect([.. files]);
        if (depth >= MaxFolderDepth)
            return;

        foreach (var child in Directory.GetDirectories(folder, "*", options).Order(StringComparer.Ordinal))
        {
            // These hold a build's intermediate copies and its libraries for particular platforms, and the packages
            // of a study, which count only if it names them.
            if (Path.GetFileName(child) is not ("obj" or "ref" or "runtimes" or ".moqsoa"))
                SearchFolder(child, depth + 1);
        }
    }

    /// <summary>Adds the plugins among the files of one folder, and warns of the files that they do not use.</summary>
    private void Inspect(IReadOnlyList<string> files)
    {
        var found = new List<PluginBuild>();
        var nonPlugins = new List<(string Path, AssemblyMetadata? Metadata)>();
        foreach (var file in files)
        {
            try
            {
                var metadata = AssemblyMetadata.Read(file);
                if (metadata is { IsPlugin: true })
                    found.Add(new PluginBuild(metadata));
                else if (metadata is null || files.Count == 1 || !HostAssemblies.IsContract(metadata.Name))
                    nonPlugins.Add((file, metadata));
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                warnings.Add($"{file} cannot be read: {exception.Message}");
            }
        }

        plugins.AddRange(found);
        foreach (var (path, metadata) in nonPlugins.Where(file => !found.Any(plugin => DependsOn(plugin, file.Path))))
        {
            if (metadata is null)
                warnings.Add($"{path} is no plugin: it is not a .NET assembly.");
            else if (metadata.DeclaresRoles)
                roleLibraries.Add(new PluginBuild(metadata));
            else
                warnings.Add(NoComponentsMessage(path));
        }
    }

    /// <summary>Whether the plugin references a library, or its .deps.json lists it, as with a native one.</summary>
    private static bool DependsOn(PluginBuild plugin, string library)
    {
        if (plugin.Carries(library))
            return true;
        var depsFile = plugin.DependencyFile;
        var endOfJsonKey = Path.GetFileName(library) + '"';
        return File.Exists(depsFile)
            && SharedFile.ReadLines(depsFile)
                .Any(line => line.Contains(endOfJsonKey, StringComparison.OrdinalIgnoreCase));
    }
}
