using System.Runtime.Loader;

namespace Moqsoa.Hosting.Loading;

/// <summary>A plugin's DLL with the libraries that it brings, as they lie on disk.</summary>
internal sealed class PluginBuild(AssemblyMetadata main)
{
    public AssemblyMetadata Main => main;

    public string Folder => Path.GetDirectoryName(main.Path)!;

    public string DependencyFile => Path.ChangeExtension(main.Path, ".deps.json");

    /// <summary>The main DLL, and each library here that it references, directly or not, by name.</summary>
    public IReadOnlyDictionary<string, AssemblyMetadata> Assemblies => field ??= FindAssemblies();

    public IReadOnlyList<AssemblyMetadata> Libraries => field ??=
    [
        .. Assemblies.Values.Where(assembly => assembly != main)
            .OrderBy(library => library.Name, StringComparer.Ordinal),
    ];

    private NativeLibraries NativeCode =>
        field ??= NativeLibraries.Of(main.Path, [.. Libraries.Select(library => library.Path)]);

    public bool Carries(string path) => Libraries.Any(library => library.Path == path);

    public IEnumerable<AssemblyMetadata> UsersOf(string name) =>
        Assemblies.Values.Where(assembly => assembly.VersionNeededOf(name) is not null);

    public bool IsSameBuild(PluginBuild other)
    {
        if (main.BuildId != other.Main.BuildId)
            return false;
        if (main.IsShipped || other.Main.IsShipped || main.Path == other.Main.Path)
            return true;
        return ManagedBytes().SequenceEqual(other.ManagedBytes()) && NativeCode.AgreesWith(other.NativeCode);
    }

    private byte[] ManagedBytes() => [.. Libraries.Prepend(main).SelectMany(assembly => assembly.Content())];

    private Dictionary<string, AssemblyMetadata> FindAssemblies()
    {
        var found = new Dictionary<string, AssemblyMetadata> { [main.Name] = main };
        var pending = new Queue<AssemblyMetadata>([main]);
        while (pending.TryDequeue(out var assembly))
        {
            foreach (var (name, _) in assembly.References)
            {
                if (HostAssemblies.IsContract(name) || found.ContainsKey(name) || FindLibrary(name) is not { } library)
                    continue;
                found[name] = library;
                pending.Enqueue(library);
            }
        }

        return found;
    }

    /// <summary>Looks for a library beside the plugin, and then where the plugin's .deps.json says it is.</summary>
    private AssemblyMetadata? FindLibrary(string name)
    {
        var path = Path.Join(Folder, name + ".dll");
        if (!File.Exists(path) && !HostAssemblies.Contains(name) && File.Exists(DependencyFile))
        {
            try
            {
                path = new AssemblyDependencyResolver(main.Path).ResolveAssemblyToPath(new(name));
            }
            catch (InvalidOperationException)
            {
                return null;
            }
        }

        return File.Exists(path) ? AssemblyMetadata.Read(path) : null;
    }
}
