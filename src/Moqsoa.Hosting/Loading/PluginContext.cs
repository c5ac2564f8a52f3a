using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins;

namespace Moqsoa.Hosting.Loading;

/// <summary>
/// The load context of one build. A context that can be unloaded would lose tiered and precompiled code, so contexts
/// live as long as the process, and each is used again while its files and those that it links to are unchanged.
/// </summary>
internal sealed class PluginContext
{
    private static readonly Dictionary<string, PluginContext> Existing = [];

    /// <summary>The contexts that supply an assembly in this one's place, by its name.</summary>
    private readonly Dictionary<string, PluginContext> links = [];
    private readonly Lazy<PluginLoader> loader;
    private readonly string mainName;

    private PluginContext(PluginBuild build, BuildFiles files)
    {
        mainName = build.Main.Name;
        var path = files.PathToLoad();
        string[] names = [.. build.Assemblies.Keys];
        loader = new(() => CreateLoader(path, names));
    }

    public static Assembly Load(AssemblyCopy copy, SharedAssemblies shared)
    {
        PluginContext context;
        lock (Existing)
            context = GetOrCreate(copy.Build, shared, []);
        var assembly = context.Load(copy.Name);
        if (!copy.Metadata.IsShipped && assembly.ManifestModule.ModuleVersionId != copy.Metadata.BuildId)
            throw new IOException("Its file changed while it was read, or its .deps.json leads to another build.");
        return assembly;
    }

    private static PluginContext GetOrCreate(
        PluginBuild build, SharedAssemblies shared, Dictionary<PluginBuild, BuildFiles> files)
    {
        var key = KeyOf(build, shared, files);
        if (Existing.TryGetValue(key, out var context))
            return context;

        // It is registered before its links are followed, since those may lead back to it.
        Existing[key] = context = new PluginContext(build, files[build]);
        try
        {
            foreach (var link in LinksOf(build, shared))
                context.links[link.Name] = GetOrCreate(link.Build, shared, files);
            return context;
        }
        catch
        {
            Existing.Remove(key);
            throw;
        }
    }

    /// <summary>
    /// A text that changes with the files of a build, and of all that it links to, directly or not. Each of those
    /// builds is added to <paramref name="files"/>, so that it is read only once.
    /// </summary>
    private static string KeyOf(PluginBuild build, SharedAssemblies shared, Dictionary<PluginBuild, BuildFiles> files)
    {
        var reached = new List<PluginBuild> { build };
        var lines = new List<string>();
        for (var i = 0; i < reached.Count; i++)
        {
            var current = reached[i];
            if (!files.ContainsKey(current))
                files[current] = new BuildFiles(current);
            lines.Add(files[current].Stamp);
            foreach (var link in LinksOf(current, shared))
            {
                lines.Add($"{link.Name} from {link.Build.Main.Path}");
                if (!reached.Contains(link.Build))
                    reached.Add(link.Build);
            }
        }

        return string.Join('\n', lines);
    }

    /// <summary>The assemblies that a build references, but that run in another build's context.</summary>
    private static IEnumerable<AssemblyCopy> LinksOf(PluginBuild build, SharedAssemblies shared) =>
        build.Assemblies.Values.SelectMany(assembly => assembly.References, (_, reference) => reference.Name)
            .Distinct()
            .Select(name => shared.Resolve(build, name))
            .OfType<AssemblyCopy>()
            .Where(copy => copy.Build != build);

    /// <summary>The main DLL is loaded by its path, since its file may have been renamed.</summary>
    private Assembly Load(string name) =>
        name == mainName ? loader.Value.LoadDefaultAssembly() : loader.Value.LoadAssembly(name);

    private PluginLoader CreateLoader(string path, string[] names)
    {
        // The loader asks this context for all but the private assemblies, and falls back to the plugin's folder.
        var config = new PluginConfig(path)
        {
            DefaultContext = new Supplier(links, Path.GetDirectoryName(path)!),
            PreferSharedTypes = true,
        };
        foreach (var name in names.Except(links.Keys).Except(HostAssemblies.ContractReferences))
            config.PrivateAssemblies.Add(new AssemblyName(name));
        return new PluginLoader(config);
    }

    /// <summary>
    /// Supplies the contract and other plugins' assemblies, whatever version is asked for. Whether they fit has been
    /// checked by <see cref="PluginDependencies"/>.
    /// </summary>
    private sealed class Supplier(Dictionary<string, PluginContext> links, string folder) : AssemblyLoadContext
    {
        private static readonly AssemblyLoadContext Host = GetLoadContext(typeof(Supplier).Assembly) ?? Default;

        protected override Assembly Load(AssemblyName assemblyName)
        {
            var name = assemblyName.Name!;
            if (HostAssemblies.Contract(name) is { } contract)
                return contract;
            if (links.TryGetValue(name, out var other))
                return other.Load(name);

            // A library that the plugin loads by name, without a reference, is its own too. The exception makes the
            // loader fall back to the plugin's folder.
            if (!HostAssemblies.ContractReferences.Contains(name) && File.Exists(Path.Join(folder, name + ".dll")))
                throw new FileNotFoundException($"The plugin has its own {name}.");
            return Host.LoadFromAssemblyName(assemblyName);
        }
    }
}
