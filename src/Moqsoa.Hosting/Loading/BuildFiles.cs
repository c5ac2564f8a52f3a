using System.Collections.Concurrent;
using System.Security.Cryptography;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>
/// The present state of a build's code on disk. .NET and the system remember a library by its path, and would hand out
/// the old one after a change, so a build that has changed within this process is loaded from a copy.
/// </summary>
internal sealed class BuildFiles
{
    /// <summary>A larger file is known by its size and time alone, so that listing a plugin stays quick.</summary>
    private const long MaxHashedBytes = 32 << 20;

    private static readonly ConcurrentDictionary<string, string> FirstStamps = new();

    private readonly PluginBuild build;
    private readonly SortedDictionary<string, string> stamps = new(StringComparer.Ordinal);

    public BuildFiles(PluginBuild build)
    {
        this.build = build;
        if (build.Main.IsShipped)
            return;
        foreach (var file in CodeFiles().Distinct())
            stamps[file] = StampOf(file);
    }

    /// <summary>A text that changes when any of the files does.</summary>
    public string Stamp => string.Join('\n', stamps.Keys.Select(file => file + stamps[file]).Prepend(build.Main.Path));

    /// <summary>The path of the main DLL, or of its copy.</summary>
    public string PathToLoad()
    {
        if (stamps.Keys.All(file => FirstStamps.GetOrAdd(file, stamps[file]) == stamps[file]))
            return build.Main.Path;
        var copy = Directory.CreateTempSubdirectory("moqsoa-plugin-").FullName;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => TryDelete(copy);
        Mirror(build.Folder, copy);
        return Path.Join(copy, Path.GetFileName(build.Main.Path));
    }

    private static string StampOf(string path)
    {
        try
        {
            using var stream = SharedFile.OpenRead(path);
            var hash = stream.Length <= MaxHashedBytes ? Convert.ToHexString(SHA256.HashData(stream)) : "";
            return $" {stream.Length} {File.GetLastWriteTimeUtc(stream.SafeFileHandle).Ticks} {hash}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    private static void TryDelete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a loaded DLL until the process has ended, so trying again would not help.
        }
    }

    private IEnumerable<string> CodeFiles()
    {
        var runtimes = Path.Join(build.Folder, "runtimes");
        var everything = new EnumerationOptions { RecurseSubdirectories = true };
        return
        [
            .. build.Assemblies.Values.Select(assembly => assembly.Path),
            build.DependencyFile,
            .. NativeLibraryFinder.Find(build.Main.Path, [.. build.Libraries.Select(library => library.Path)]),
            .. Directory.Exists(runtimes) ? Directory.GetFiles(runtimes, "*.dll", everything) : [],
        ];
    }

    /// <summary>
    /// Copies the code, and links to the rest, so that a plugin still finds the data beside its DLL. On Windows, where
    /// a link takes a privilege, the other files are copied too, but folders without code are left out.
    /// </summary>
    private void Mirror(string source, string target)
    {
        Directory.CreateDirectory(target);
        foreach (var path in Directory.GetFileSystemEntries(source))
        {
            var copy = Path.Join(target, Path.GetFileName(path));
            var asFolder = path + Path.DirectorySeparatorChar;
            var isFolderWithCode = stamps.Keys.Any(file => file.StartsWith(asFolder, StringComparison.Ordinal));
            var isCode = stamps.GetValueOrDefault(path, "") != "";
            if (isFolderWithCode)
                Mirror(path, copy);
            else if (!isCode && !OperatingSystem.IsWindows())
                File.CreateSymbolicLink(copy, path);
            else if (File.Exists(path))
                SharedFile.Copy(path, copy);
        }
    }
}
