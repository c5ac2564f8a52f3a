using System.Text.RegularExpressions;

namespace Moqsoa.Studies.Results;

/// <summary>Removes files that the tool wrote, known by their place and the form of their name, and no others.</summary>
internal static partial class FolderCleaner
{
    private static readonly string[] RunFolders = ["records", "fronts", "snapshots", "infeasible", "journals", "failures"];

    public static void RemoveResults(ResultsFolder folder)
    {
        var problems = Directory.Exists(folder.At("scores")) ? Directory.GetFiles(folder.At("scores"), "*.json") : [];
        foreach (var kind in RunFolders)
            Remove(folder.At(kind), depth: 2, file => RunFile().IsMatch(Path.GetFileName(file)));
        Remove(folder.At("origins"), depth: 0, file => OriginFile().IsMatch(Path.GetFileName(file)));
        foreach (var scores in problems.Where(file => Json.Read(file, Json.Compact.DictionaryStringStoredScores) is not null))
        {
            Remove(folder.At("references"), depth: 0, file => Path.GetFileName(file) == Path.GetFileNameWithoutExtension(scores) + ".csv");
            File.Delete(scores);
        }

        foreach (var file in new[] { folder.Runs, folder.SnapshotScores, folder.Summary, folder.Report })
            File.Delete(file);
    }

    /// <summary>Removes what a killed process left half-written. The caller must have the folder to itself.</summary>
    public static void RemoveTemporaries(ResultsFolder folder)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3, AttributesToSkip = FileAttributes.ReparsePoint };
        foreach (var file in Directory.GetFiles(folder.Root, "*" + WholeFile.TemporarySuffix, options))
            File.Delete(file);
    }

    private static void Remove(string path, int depth, Func<string, bool> isOurs)
    {
        if (!Directory.Exists(path))
            return;
        foreach (var child in depth > 0 ? Directory.GetDirectories(path) : [])
            Remove(child, depth - 1, isOurs);
        foreach (var file in depth == 0 ? Directory.GetFiles(path).Where(isOurs) : [])
            File.Delete(file);
        if (!Directory.EnumerateFileSystemEntries(path).Any() && new DirectoryInfo(path).LinkTarget is null)
            Directory.Delete(path);
    }

    [GeneratedRegex(@"^[1-9][0-9]*\.(csv|json|jsonl|journal)$")]
    private static partial Regex RunFile();

    [GeneratedRegex(@"^[0-9a-f]{24}\.json$")]
    private static partial Regex OriginFile();
}
