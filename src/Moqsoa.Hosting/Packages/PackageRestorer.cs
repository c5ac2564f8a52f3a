using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Packages;

/// <summary>Fetches the packages of a study. Only a user's explicit request may lead here.</summary>
internal sealed partial class PackageRestorer(IServiceProvider services, CancellationToken stopping)
{
    private readonly ILogger logger = services.CreateLogger<PackageRestorer>();

    /// <summary>Fetches a package, unless it is there already. No source is then asked.</summary>
    /// <exception cref="InputException">It cannot be fetched, or holds no plugin.</exception>
    public RestoredPackage Restore(PluginPackage package, string studyFolder)
    {
        if (RestoredPackage.Find(package, studyFolder) is { } present)
            return present;
        LogRestoring(package.Id, package.Version);
        var (assets, warnings) = SdkRestore.Run(package, studyFolder, stopping);
        warnings.ForEach(LogWarning);

        // The folder appears whole or not at all, also when several shards restore at once.
        var store = RestoredPackage.StoreOf(studyFolder);
        var unfinished = Directory.CreateDirectory(Path.Join(store, Path.GetRandomFileName())).FullName;
        try
        {
            new PackageLayout(package, JsonNode.Parse(assets)!, unfinished).Write();
            File.WriteAllText(Path.Join(unfinished, ".gitignore"), "*\n");
            MoveIntoPlace(unfinished, package, studyFolder);
        }
        finally
        {
            if (Directory.Exists(unfinished))
                SharedFile.DiscardFolder(unfinished);
        }

        return RestoredPackage.Find(package, studyFolder)!;
    }

    private static void MoveIntoPlace(string unfinished, PluginPackage package, string studyFolder)
    {
        var folder = RestoredPackage.FolderOf(package, studyFolder);
        Directory.CreateDirectory(Path.GetDirectoryName(folder)!);
        try
        {
            SharedFile.Change(folder, () => Directory.Move(unfinished, folder));
        }
        catch (IOException) when (Directory.Exists(folder))
        {
            if (RestoredPackage.Find(package, studyFolder) is null)
                throw new IOException($"{folder} is damaged. Delete it.");
        }
    }

    [LoggerMessage(LogLevel.Information, "Restoring {Id} {Version}.")]
    private partial void LogRestoring(string id, string version);

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private partial void LogWarning(string warning);
}
