using System.Text.Json;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>A stored run. <c>Front</c> is the content of its front file, or null if it failed.</summary>
internal sealed record StoredRun(RunRecord Record, byte[]? Front);

/// <summary>Reads the runs and the manifest of a results folder. A damaged file counts as missing.</summary>
internal static class RunStore
{
    private const int MaxSuggestions = 5;

    /// <summary>Null if its file is missing or damaged.</summary>
    public static Fingerprint? ReadFingerprint(this ResultsFolder folder, string id) =>
        ResultsJson.Read(folder.Fingerprint(id), ResultsJson.Indented.DictionaryStringString) is { } parts
            ? new Fingerprint(parts)
            : null;

    public static RunRecord? ReadRecord(this ResultsFolder folder, RunKey run) =>
        ResultsJson.Read(folder.Record(run), ResultsJson.Indented.RunRecord);

    /// <summary>Null if the run has not ended, or one of its files is missing or not as it was written.</summary>
    public static StoredRun? ReadRun(this ResultsFolder folder, RunKey run)
    {
        if (folder.ReadRecord(run) is not { } record)
            return null;
        if (record.Error is not null)
            return new StoredRun(record, Front: null);
        if (folder.ReadVerified(folder.Front(run), record.FrontDigest) is not { } front)
            return null;
        if (record.SnapshotsDigest is { } snapshots && folder.ReadVerified(folder.Snapshots(run), snapshots) is null)
            return null;
        if (record.InfeasibleDigest is { } digest && folder.ReadVerified(folder.Infeasible(run), digest) is null)
            return null;
        return new StoredRun(record, front);
    }

    /// <summary>Null if there is none, or it is damaged.</summary>
    /// <exception cref="InputException">The folder is of a newer format.</exception>
    public static Manifest? TryReadManifest(this ResultsFolder folder)
    {
        if (!File.Exists(folder.Manifest))
            return null;
        var content = SharedFile.ReadAllBytes(folder.Manifest);
        RefuseNewerFormat(folder, content);
        return ResultsJson.Parse(content, ResultsJson.Indented.Manifest);
    }

    /// <exception cref="InputException">The manifest is missing, damaged or of a newer format.</exception>
    public static Manifest ReadManifest(this ResultsFolder folder) =>
        folder.TryReadManifest() ?? throw new InputException(NoManifestMessage(folder));

    /// <summary>The file's content; null if it is missing or has another digest.</summary>
    public static byte[]? ReadVerified(this ResultsFolder folder, string path, string? digest)
    {
        if (AtomicFile.Read(folder.StandIns.Newest(path)) is not { } content)
            return null;
        if (Digest.Of(content) == digest)
            return content;

        // Git on Windows turns line ends into CRLF, which changes no number.
        return Digest.Of([.. content.Where(letter => letter != '\r')]) == digest ? content : null;
    }

    private static string NoManifestMessage(ResultsFolder folder)
    {
        if (File.Exists(folder.Manifest))
            return $"{folder.Manifest} is damaged. Run the study again to restore it; finished runs are kept.";
        if (Directory.Exists(folder.Root))
            return $"{folder.Root} is not a results folder: it has no manifest.json.{SuggestSubfolders(folder)}";
        if (File.Exists(folder.Root))
        {
            return $"{folder.Root} is a file. "
                + "Give the results folder that `moqsoa run` wrote, which is results/NAME by default.";
        }

        return $"{folder.Root}: there is no such results folder.";
    }

    /// <summary>Advice for a user who named a parent of the results folder; empty if there is none.</summary>
    private static string SuggestSubfolders(ResultsFolder folder)
    {
        var found = new[] { folder.Root, folder.At("results") }
            .Where(Directory.Exists)
            .SelectMany(parent => Directory.EnumerateDirectories(parent, "*", new EnumerationOptions()))
            .Where(child => File.Exists(new ResultsFolder(child).Manifest))
            .Order(StringComparer.Ordinal)
            .Take(MaxSuggestions)
            .Select(DisplayPath.Of)
            .ToList();
        return found.Count > 0 ? $" Did you mean {string.Join(" or ", found)}?" : "";
    }

    /// <summary>Reads the format on its own, since a newer manifest may not parse as a whole.</summary>
    private static void RefuseNewerFormat(ResultsFolder folder, byte[] content)
    {
        try
        {
            var root = JsonElement.Parse(ResultsJson.WithoutByteOrderMark(content));
            if (root.ValueKind == JsonValueKind.Object
                && root.TryGetProperty("format", out var format)
                && format.ValueKind == JsonValueKind.Number
                && format.GetDouble() > Manifest.CurrentFormat)
            {
                var version = root.TryGetProperty("version", out var stated) ? stated.ToString() : "of a later version";
                throw new InputException(
                    $"{folder.Root} has results format {format}, from Moqsoa {version}, which is newer than "
                    + $"format {Manifest.CurrentFormat} that this version knows. Update Moqsoa to open it.");
            }
        }
        catch (JsonException)
        {
            // A damaged manifest states no format. The caller will find that it cannot be parsed.
        }
    }
}
