using System.Text.RegularExpressions;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Removes files that the tool wrote from a results folder. It knows them by their location and the form of their
/// name, and leaves the user's own files alone.
/// </summary>
internal static partial class FolderCleaner
{
    // Journals and records go last: should the removal be interrupted, they still tell which folders are the tool's.
    private static readonly (string Name, string Extension)[] RunFolders =
    [
        ("fronts", ".csv"),
        ("snapshots", ".csv"),
        ("infeasible", ".csv"),
        ("evaluations", ".csv"),
        ("failures", ".jsonl"),
        ("journals", ".json"),
        ("journals", ".journal"),
        ("records", ".json"),
    ];

    /// <summary>Removes the results of all runs, as <c>--fresh</c> asks.</summary>
    public static void RemoveResults(ResultsFolder folder)
    {
        var scoreFiles = Directory.Exists(folder.At("scores")) ? Directory.GetFiles(folder.At("scores"), "*.json") : [];
        RemoveEarlierStudies(folder);
        RemoveRunFiles(folder);
        var observations = (folder.TryReadManifest()?.Problems ?? []).Select(info => folder.Observations(info.Name));
        Remove(folder, folder.At("observations"), depth: 0, observations.ToHashSet().Contains);
        Remove(folder, folder.Fingerprints, depth: 0, file => FingerprintFileName().IsMatch(Path.GetFileName(file)));

        // Even when empty, this folder marks the results folder as the tool's, in case the manifest is damaged.
        Directory.CreateDirectory(folder.Fingerprints);

        // A file of scores shows that the reference front of the same name is the tool's too.
        foreach (var scoreFile in scoreFiles.Where(HoldsScores))
        {
            var referenceName = Path.GetFileNameWithoutExtension(scoreFile) + ".csv";
            Remove(folder, folder.At("references"), depth: 0, file => Path.GetFileName(file) == referenceName);
            SharedFile.Delete(scoreFile);
        }

        foreach (var file in new[] { folder.Runs, folder.SnapshotScores, folder.Summary, folder.Report })
            folder.StandIns.Delete(file);
        Bibliography.Remove(folder);
    }

    /// <summary>Removes what a killed process left half-written. The caller must hold the exclusive lock.</summary>
    public static void RemoveTemporaries(ResultsFolder folder)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 3,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var file in Directory.GetFiles(folder.Root, "*" + AtomicFile.TemporarySuffix, options))
        {
            // The slurm folder has a lock of its own, so `moqsoa submit` may be writing there now.
            if (Path.GetDirectoryName(file) != folder.Slurm)
                AtomicFile.DeleteTemporary(file);
        }
    }

    /// <summary>Only a journal that names it shows that a file such as study-1.yaml is the tool's.</summary>
    private static void RemoveEarlierStudies(ResultsFolder folder)
    {
        var journals = folder.At("journals");
        if (!File.Exists(folder.EarlierStudy(1)) || !Directory.Exists(journals))
            return;
        var named = Directory.GetFiles(journals, "*.journal", SearchOption.AllDirectories)
            .Select(journal => JournalReader.Header(journal)?.Continues)
            .ToHashSet();
        Remove(folder, folder.Root, depth: 0, file => named.Contains(Path.GetFileName(file)));
    }

    /// <summary>Removes each KIND/PROBLEM/ALGORITHM/RUN file whose problem and algorithm the tool has known.</summary>
    private static void RemoveRunFiles(ResultsFolder folder)
    {
        HashSet<string> ownPairs =
        [
            .. PairsIn(folder.TryReadManifest()),
            .. PairsBelow(folder.At("records")),
            .. PairsBelow(folder.At("journals")),
        ];
        foreach (var pair in ownPairs.Select(pair => folder.At("failures", pair)).Where(Directory.Exists))
        {
            foreach (var run in Directory.GetDirectories(pair).Where(run => RunName().IsMatch(Path.GetFileName(run))))
                SharedFile.Change(run, () => Directory.Delete(run, recursive: true));
        }

        foreach (var (name, extension) in RunFolders)
        {
            var root = folder.At(name);
            bool IsRunFile(string file) =>
                Path.GetExtension(file) == extension
                && RunName().IsMatch(Path.GetFileNameWithoutExtension(file))
                && ownPairs.Contains(Path.GetRelativePath(root, Path.GetDirectoryName(file)!));
            Remove(folder, root, depth: 2, IsRunFile);
        }
    }

    /// <summary>The relative paths PROBLEM/ALGORITHM that a manifest lists.</summary>
    private static IEnumerable<string> PairsIn(Manifest? manifest) =>
        from problem in manifest?.Problems ?? []
        from algorithm in manifest!.Algorithms
        select Path.Join(FileNames.Of(problem.Name), FileNames.Of(algorithm.Name));

    /// <summary>The relative paths PROBLEM/ALGORITHM that exist below a folder.</summary>
    private static IEnumerable<string> PairsBelow(string path) =>
        from problem in Directory.Exists(path) ? Directory.GetDirectories(path) : []
        from algorithm in Directory.GetDirectories(problem)
        select Path.GetRelativePath(path, algorithm);

    private static bool HoldsScores(string file) =>
        ResultsJson.Read(file, ResultsJson.Compact.DictionaryStringStoredScores) is not null;

    /// <summary>
    /// Deletes the matching files that lie <paramref name="depth"/> folders below the path, and then each folder that
    /// is empty and is not a link.
    /// </summary>
    private static void Remove(ResultsFolder folder, string path, int depth, Func<string, bool> shouldRemove)
    {
        if (!Directory.Exists(path))
            return;
        if (depth > 0)
        {
            foreach (var child in Directory.GetDirectories(path))
                Remove(folder, child, depth - 1, shouldRemove);
        }
        else
        {
            foreach (var file in Directory.GetFiles(path).Where(shouldRemove))
                Delete(folder, file);
        }

        if (!Directory.EnumerateFileSystemEntries(path).Any() && new DirectoryInfo(path).LinkTarget is null)
            DeleteEmptyFolder(path);
    }

    /// <summary>A table that is open may stay, since only a record or a journal makes a run count.</summary>
    private static void Delete(ResultsFolder folder, string file)
    {
        if (Path.GetExtension(file) is ".csv" or ".jsonl")
            folder.StandIns.Delete(file);
        else
            SharedFile.Delete(file);
    }

    private static void DeleteEmptyFolder(string path)
    {
        try
        {
            Directory.Delete(path);
        }
        catch (IOException) when (OperatingSystem.IsWindows())
        {
            // A terminal or a file dialog is in it.
        }
    }

    [GeneratedRegex(@"^[1-9][0-9]*(\.stage-[0-9]+|\.start)?$")]
    private static partial Regex RunName();

    [GeneratedRegex(@"^[0-9a-f]{24}\.json$")]
    private static partial Regex FingerprintFileName();
}
