using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Packages;

/// <summary>A plugin's package with its dependencies, laid out in a folder as a build would be.</summary>
internal sealed record RestoredPackage(string Folder, PackageContent Main, IReadOnlyList<PackageContent> Dependencies)
{
    /// <summary>Has a line of id, version and hash for each package, with the plugin's own first.</summary>
    private const string ListName = "packages.txt";

    /// <summary>
    /// The folder of a study's packages. It lies beside the study, so that a cluster's nodes see it too, and so that no
    /// study gets a package from another's NuGet sources.
    /// </summary>
    public static string StoreOf(string studyFolder) => Path.Join(studyFolder, ".moqsoa");

    public static string FolderOf(PluginPackage package, string studyFolder) =>
        Path.Join(StoreOf(studyFolder), "packages", package.Id.ToLowerInvariant(), package.Version.ToLowerInvariant());

    /// <summary>Null if it has not been restored.</summary>
    public static RestoredPackage? Find(PluginPackage package, string studyFolder)
    {
        var folder = FolderOf(package, studyFolder);
        var list = Path.Join(folder, ListName);
        if (!File.Exists(list))
            return null;
        var lines = SharedFile.ReadLines(list).Select(line => line.Split(' ')).ToList();
        if (lines.Count == 0 || lines.Exists(words => words.Length != 3))
            return null;
        var contents = lines.ConvertAll(words => new PackageContent(words[0], words[1], words[2]));
        return new RestoredPackage(folder, contents[0], contents[1..]);
    }

    public void WriteList() => File.WriteAllLines(
        Path.Join(Folder, ListName),
        Dependencies.Prepend(Main).Select(each => $"{each.Id} {each.Version} {each.Hash}"));
}
