using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>
/// Finds the files of a plugin's native libraries. Those of all platforms count, so that the machines of a mixed
/// cluster agree on the plugin's hash.
/// </summary>
internal static partial class NativeLibraryFinder
{
    /// <summary>What .NET may add to the name in a DllImport, on one system or another.</summary>
    private static readonly (string Prefix, string Suffix)[] NameVariations =
        [("", ""), ("", ".so"), ("", ".dylib"), ("", ".dll"), ("lib", ""), ("lib", ".so"), ("lib", ".dylib")];

    /// <summary>The full paths of the files. One may come more than once.</summary>
    public static IEnumerable<string> Find(string plugin, IReadOnlyList<string> managedLibraries)
    {
        var folder = Path.GetDirectoryName(plugin)!;
        List<string> files =
        [
            .. LibrariesIn(Path.Join(folder, "runtimes"), withSubfolders: true),
            .. ListedInDependencyFile(plugin),
        ];

        // Other plugins may share the folder, so the libraries in it count only for one that calls native code. They
        // then all count, because one native library may load another.
        var calls = managedLibraries.Prepend(plugin).Select(ReadNativeCalls).ToList();
        if (calls.Any(assembly => assembly.Exist))
            files.AddRange(LibrariesIn(folder, withSubfolders: false));
        var importedNames = calls.SelectMany(assembly => assembly.ImportedNames).Distinct();
        return files.Concat(importedNames.SelectMany(name => FilesNamed(name, folder)));
    }

    public static bool CallsNativeCode(string assembly) => ReadNativeCalls(assembly).Exist;

    private static IEnumerable<string> LibrariesIn(string folder, bool withSubfolders)
    {
        if (!Directory.Exists(folder))
            return [];
        var options = new EnumerationOptions { RecurseSubdirectories = withSubfolders };
        return Directory.GetFiles(folder, "*", options).Where(file => LibraryName().IsMatch(file) && IsNative(file));
    }

    /// <summary>The name in a DllImport may hold a path, and need not end as a library's usually does.</summary>
    private static IEnumerable<string> FilesNamed(string importedName, string folder)
    {
        var path = Path.GetFullPath(importedName, folder);
        var (parent, name) = (Path.GetDirectoryName(path), Path.GetFileName(path));
        return NameVariations
            .Select(variation => Path.Join(parent, variation.Prefix + name + variation.Suffix))
            .Where(file => File.Exists(file) && IsNative(file));
    }

    private static bool IsNative(string file)
    {
        try
        {
            return !file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) || AssemblyMetadata.Read(file) is null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // PluginFinder has warned of it.
            return false;
        }
    }

    /// <summary>
    /// The native assets in NAME.deps.json. Each has the path that it has in its package, and a build for one platform
    /// lays it beside the plugin instead.
    /// </summary>
    private static IEnumerable<string> ListedInDependencyFile(string plugin)
    {
        var folder = Path.GetDirectoryName(plugin);
        return ReadNativeAssets(Path.ChangeExtension(plugin, ".deps.json"))
            .SelectMany(asset => new[] { Path.Join(folder, asset), Path.Join(folder, Path.GetFileName(asset)) })
            .Where(File.Exists);
    }

    private static List<string> ReadNativeAssets(string dependencyFile)
    {
        if (!File.Exists(dependencyFile))
            return [];
        try
        {
            using var stream = SharedFile.OpenRead(dependencyFile);
            using var json = JsonDocument.Parse(stream, new() { CommentHandling = JsonCommentHandling.Skip });
            var assets =
                from target in json.RootElement.GetProperty("targets").EnumerateObject()
                from package in target.Value.EnumerateObject()
                from section in package.Value.EnumerateObject()
                where section.Name is "native" or "runtimeTargets"
                from asset in section.Value.EnumerateObject()
                where section.Name is "native" || asset.Value.GetProperty("assetType").ValueEquals("native")
                select asset.Name;
            return [.. assets];
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            // The loader finds no library through a damaged file either.
            return [];
        }
    }

    private static NativeCalls ReadNativeCalls(string assembly)
    {
        using var image = new PEReader(SharedFile.OpenRead(assembly));
        var reader = image.GetMetadataReader();

        // ECMA-335 II.22.31: the ModuleRef table holds the name of each library that a DllImport names.
        var importedNames = Enumerable.Range(1, reader.GetTableRowCount(TableIndex.ModuleRef))
            .Select(row => reader.GetModuleReference(MetadataTokens.ModuleReferenceHandle(row)))
            .Select(module => reader.GetString(module.Name));
        var loadsByHand = reader.TypeReferences
            .Any(type => reader.StringComparer.Equals(reader.GetTypeReference(type).Name, nameof(NativeLibrary)));
        return new NativeCalls([.. importedNames], loadsByHand);
    }

    [GeneratedRegex(@"\.(dll|dylib|so(\.\d+)*)$", RegexOptions.IgnoreCase)]
    private static partial Regex LibraryName();

    /// <summary>How an assembly reaches native code: by DllImport, or through <see cref="NativeLibrary"/>.</summary>
    private sealed record NativeCalls(IReadOnlyList<string> ImportedNames, bool LoadsByHand)
    {
        public bool Exist => LoadsByHand || ImportedNames.Count > 0;
    }
}
