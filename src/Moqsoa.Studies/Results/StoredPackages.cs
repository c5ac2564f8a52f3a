using Moqsoa.Hosting.Packages;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>The plugin packages that a results folder's manifest records, as they are on this machine.</summary>
internal sealed class StoredPackages(ResultsFolder folder, Manifest manifest)
{
    private IReadOnlyList<PackageInfo> Recorded => manifest.Packages ?? [];

    private string StudyFolder => Path.GetFullPath(manifest.Directory, folder.Root);

    /// <summary>The folders of those that are restored, and have the recorded content.</summary>
    public IEnumerable<string> Folders =>
        Recorded.Where(info => Fault(info) is null).Select(info => Find(info)!.Folder);

    /// <summary>A message for each of the others.</summary>
    public IEnumerable<string> Faults => Recorded.Select(Fault).OfType<string>();

    public static PackageInfo ToInfo(RestoredPackage package) =>
        ToInfo(package.Main) with { Dependencies = [.. package.Dependencies.Select(ToInfo)] };

    /// <exception cref="InputException">One cannot be fetched, or its content is not the recorded one.</exception>
    public List<RestoredPackage> Restore(PackageRestorer restorer)
    {
        var restored = Recorded.Select(info => restorer.Restore(PackageOf(info), StudyFolder)).ToList();
        var faults = Faults.ToList();
        return faults.Count == 0 ? restored : throw new InputException(string.Join('\n', faults));
    }

    private static PackageInfo ToInfo(PackageContent content) => new(content.Id, content.Version, content.Hash);

    private static IEnumerable<(string Id, string Hash)> Hashes(PackageInfo info) =>
        (info.Dependencies ?? []).Prepend(info).Select(each => (each.Id, each.Hash));

    private PluginPackage PackageOf(PackageInfo info) =>
        PluginPackage.Of(info.Id, info.Version, new SourceLocation(DisplayPath.Of(folder.Manifest)));

    private RestoredPackage? Find(PackageInfo info) => RestoredPackage.Find(PackageOf(info), StudyFolder);

    private string? Fault(PackageInfo info)
    {
        var package = PackageOf(info);
        if (Find(info) is not { } restored)
            return $"{package.Location}: {package.NotRestored(DisplayPath.Of(folder.Root))}";
        var changed = Hashes(info).Except(Hashes(ToInfo(restored))).Select(each => each.Id).ToList();
        return changed.Count == 0
            ? null
            : $"{package.Location}: these results were made with other content of {string.Join(", ", changed)} "
                + $"than is in {DisplayPath.Of(restored.Folder)}. Delete that, and restore from the original source.";
    }
}
