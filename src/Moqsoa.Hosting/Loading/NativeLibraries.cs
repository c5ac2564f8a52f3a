using System.Security.Cryptography;
using System.Text;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>The native libraries that a plugin brings with it, each with a hash of its content.</summary>
internal sealed class NativeLibraries
{
    /// <summary>By the path from the plugin's folder, so that moving the folder changes nothing.</summary>
    private readonly SortedDictionary<string, string> hashes = new(StringComparer.Ordinal);

    public static NativeLibraries None { get; } = new();

    /// <summary>Finds and reads those of the plugin at a path, which brings the managed libraries given.</summary>
    public static NativeLibraries Of(string plugin, IReadOnlyList<string> managedLibraries)
    {
        var libraries = new NativeLibraries();
        foreach (var file in NativeLibraryFinder.Find(plugin, managedLibraries))
        {
            var relativePath = Path.GetRelativePath(Path.GetDirectoryName(plugin)!, file).Replace('\\', '/');
            if (!libraries.hashes.ContainsKey(relativePath) && TryHash(file) is { } hash)
                libraries.hashes.Add(relativePath, hash);
        }

        return libraries;
    }

    /// <summary>These and the libraries of another folder. One that is the same in both counts once.</summary>
    public NativeLibraries With(NativeLibraries other)
    {
        var all = new NativeLibraries();
        foreach (var library in hashes.Concat(other.hashes).GroupBy(pair => pair.Key, pair => pair.Value))
            all.hashes.Add(library.Key, string.Join(' ', library.Distinct()));
        return all;
    }

    /// <summary>A hash that covers the given one and these libraries. Without any, it is the given one.</summary>
    public string AddedTo(string hash)
    {
        if (hashes.Count == 0)
            return hash;
        var lines = hashes.Select(library => $"{library.Key}\0{library.Value}").Prepend(hash);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
    }

    /// <summary>
    /// Whether the libraries that both have are the same. They are matched by file name, since a build folder has one
    /// for each platform under runtimes/, where its publish folder may have only one, beside the plugin.
    /// </summary>
    public bool AgreesWith(NativeLibraries other)
    {
        var theirs = other.HashesByFileName();
        return HashesByFileName().All(ours => !theirs.Contains(ours.Key) || ours.Intersect(theirs[ours.Key]).Any());
    }

    /// <summary>Null for a broken link or a file that we may not read, which the plugin cannot load either.</summary>
    private static string? TryHash(string file)
    {
        try
        {
            using var stream = SharedFile.OpenRead(file);
            return Convert.ToHexStringLower(SHA256.HashData(stream));
        }
        catch (Exception error)
            when (error is FileNotFoundException or DirectoryNotFoundException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private ILookup<string, string> HashesByFileName() =>
        hashes.ToLookup(library => Path.GetFileName(library.Key), library => library.Value);
}
