using System.Reflection;
using System.Security.Cryptography;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>
/// One plugin assembly. It is loaded only when <see cref="Entries"/> or <see cref="LoadError"/> is first read.
/// </summary>
internal sealed class PluginFile
{
    private readonly AssemblyCopy copy;
    private readonly SharedAssemblies shared;
    private readonly AssemblyMetadata metadata;
    private readonly Lazy<PluginDependencies> dependencies;
    private readonly Lazy<(IReadOnlyList<CatalogEntry> Entries, string? Error)> loaded;

    public PluginFile(AssemblyCopy copy, SharedAssemblies shared)
    {
        this.copy = copy;
        this.shared = shared;
        metadata = copy.Metadata;
        dependencies = new(() => PluginDependencies.Of(copy, shared));
        loaded = new(Load);
    }

    public string Path => metadata.Path;

    public string Name => metadata.Name;

    public string Version => metadata.Version.ToString(3);

    public Guid BuildId => metadata.BuildId;

    public IEnumerable<string> EntryNames => metadata.EntryNames;

    /// <summary>The types and members of other assemblies that its own code uses.</summary>
    public IEnumerable<ApiItem> Uses => metadata.Uses.SelectMany(assembly => assembly);

    /// <summary>The libraries and other plugins that it runs with, wherever they lie.</summary>
    public IReadOnlyList<AssemblyCopy> Libraries => dependencies.Value.Libraries;

    /// <summary>Why it, or one of its components, could not be loaded, or null if all went well.</summary>
    public string? LoadError => loaded.Value.Error;

    public IReadOnlyList<CatalogEntry> Entries => loaded.Value.Entries;

    /// <summary>
    /// A SHA-256 that changes when the plugin's code does, or that of a managed or native library or another plugin
    /// that it uses. Stored results are tied to it.
    /// </summary>
    public string Hash => field ??= NativeCode().AddedTo(Convert.ToHexStringLower(SHA256.HashData(ManagedBytes())));

    /// <summary>Whether it comes with Moqsoa, and is not the user's own.</summary>
    public bool IsShipped => metadata.IsShipped;

    /// <summary>Whether it references another plugin, directly or not.</summary>
    public bool BuildsOn(PluginFile other) => Libraries.Any(library => library.Metadata == other.metadata);

    private byte[] ManagedBytes()
    {
        using var bytes = new MemoryStream();
        foreach (var assembly in Libraries.Prepend(copy))
            bytes.Write(assembly.Metadata.Content());
        return bytes.ToArray();
    }

    private NativeLibraries NativeCode()
    {
        if (IsShipped)
            return NativeLibraries.None;
        var pathsByBuild = Libraries.Prepend(copy).ToLookup(each => each.Build, each => each.Metadata.Path);
        var own = NativeLibraries.Of(Path, [.. pathsByBuild[copy.Build]]);

        // A shared assembly finds its native code where the build that loads it does.
        var others = pathsByBuild
            .Where(paths => paths.Key.Main != metadata && !paths.Key.Main.IsShipped)
            .Where(paths => paths.Any(NativeLibraryFinder.CallsNativeCode))
            .Select(paths => NativeLibraries.Of(paths.Key.Main.Path, [.. paths]));
        return others.Aggregate(own, (all, more) => all.With(more));
    }

    private (IReadOnlyList<CatalogEntry> Entries, string? Error) Load()
    {
        if (dependencies.Value.Error is { } dependencyError)
            return ([], dependencyError);

        var entries = new List<CatalogEntry>();
        string? error = null;
        void TryAdd(Func<CatalogEntry> read)
        {
            try
            {
                entries.Add(read());
            }
            catch (Exception exception) when (exception is NotSupportedException or InputException)
            {
                error ??= exception.Message;
            }
        }

        try
        {
            var assembly = PluginContext.Load(copy, shared);
            entries.AddRange(metadata.PresetNames.Select(name => ReadPreset(assembly, name)));
            foreach (var name in metadata.SuiteNames)
                TryAdd(() => ReadSuite(assembly, name));
            foreach (var type in assembly.GetTypes().Where(IsComponent))
                TryAdd(() => ComponentDefinition.Of(type, this));
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            var cause = (exception as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault() ?? exception;
            error = $"it cannot be loaded. {cause.Message.Trim()}";
        }

        if (metadata.ComponentNames.Except(entries.Select(entry => entry.Name)).FirstOrDefault() is { } lost)
            error ??= $"its component '{lost}' is not marked with the [Component] of this Moqsoa.";
        return (entries, error);
    }

    private static bool IsComponent(Type type) => type.IsDefined(typeof(ComponentAttribute), inherit: false);

    private Preset ReadPreset(Assembly assembly, string name) =>
        new(name, this, assembly, ReadResource(assembly, AssemblyMetadata.PresetResourceName(name)));

    private Suite ReadSuite(Assembly assembly, string name) =>
        Suite.Parse(name, ReadResource(assembly, AssemblyMetadata.SuiteResourceName(name)), this);

    private static string ReadResource(Assembly assembly, string resourceName)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resourceName)!);
        return reader.ReadToEnd();
    }
}
