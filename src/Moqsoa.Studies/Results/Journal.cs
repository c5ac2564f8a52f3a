using System.Diagnostics;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// The append-only file of the costly evaluations in a run's current stage, one line of JSON each, in the order in
/// which they ended. Its owner holds the run's lock. Workers on several threads may add to it.
/// </summary>
internal sealed class Journal : IDisposable
{
    private readonly Lock writing = new();
    private readonly JournalHeader header;
    private readonly bool isFirstStage;
    private readonly IEnumerator<JournalEntry> stored;
    private readonly FileStream stream;
    private bool hasStored;
    private long end;
    private long lastSync = Stopwatch.GetTimestamp();

    /// <param name="path">The file, which is made if need be.</param>
    /// <param name="header">What to write first, unless the file has a header already.</param>
    /// <param name="evaluationsBefore">The evaluations of the run's earlier stages.</param>
    /// <exception cref="InputException">The file has evaluations, but no header that can be read.</exception>
    public Journal(string path, JournalHeader header, long evaluationsBefore)
    {
        Path = path;
        var storedHeader = JournalReader.Header(path);
        this.header = storedHeader ?? header;
        isFirstStage = evaluationsBefore == 0;
        LastNumber = JournalReader.Entries(path).Select(entry => entry.Number).DefaultIfEmpty().Max();
        if (storedHeader is null && LastNumber > 0)
        {
            throw new InputException(
                $"{path}:1: the header is damaged, so nothing says which simulator gave these evaluations. "
                + "Restore that line, or move the journal away to start the run over.");
        }

        stored = JournalReader.EntriesByNumber(path, evaluationsBefore + 1).GetEnumerator();
        hasStored = LastNumber > 0 && stored.MoveNext();
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        stream = OpenAfterLastLine();
    }

    public string Path { get; }

    /// <summary>The highest evaluation that it held when it was opened, or 0.</summary>
    public long LastNumber { get; }

    /// <summary>Writes a whole journal in place of any other.</summary>
    public static void Write(string path, JournalHeader header, IEnumerable<JournalEntry> entries) =>
        AtomicFile.Write(path, stream =>
        {
            stream.Write(ResultsJson.Line(header, ResultsJson.Compact.JournalHeader));
            foreach (var entry in entries)
                stream.Write(ResultsJson.Line(entry, ResultsJson.Compact.JournalEntry));
        });

    /// <summary>The stored evaluation of that number, if there is one. Numbers must be asked for in order.</summary>
    public JournalEntry? Take(long number)
    {
        while (hasStored && stored.Current.Number < number)
            hasStored = stored.MoveNext();
        return hasStored && stored.Current.Number == number ? stored.Current : null;
    }

    public void Append(JournalEntry entry) => StorageException.Guard(() =>
    {
        var line = ResultsJson.Line(entry, ResultsJson.Compact.JournalEntry);
        lock (writing)
        {
            // A write that a full disk cut short leaves the end where it was, so the next one covers its remains.
            byte[] bytes = end == 0 ? [.. ResultsJson.Line(header, ResultsJson.Compact.JournalHeader), .. line] : line;
            stream.Position = end;
            stream.Write(bytes);
            end += bytes.Length;

            // A killed process loses nothing that was written; this bounds what a power cut loses.
            if (Stopwatch.GetElapsedTime(lastSync).TotalSeconds >= 1)
            {
                stream.Flush(flushToDisk: true);
                lastSync = Stopwatch.GetTimestamp();
            }
        }
    });

    /// <summary>
    /// Removes evaluations that must never be replayed. Their lines are blanked or cut off, because Windows lets nobody
    /// replace a file that is being read, as this one is by the replay and by <c>status</c>.
    /// </summary>
    public void Remove(Func<JournalEntry, bool> isUnsound) => StorageException.Guard(() =>
    {
        lock (writing)
        {
            // A worker may withdraw answers after their run has failed and closed its journal.
            using var reopened = stream.CanWrite ? null : SharedFile.OpenWrite(Path, FileMode.Open, FileShare.Read);
            var file = reopened ?? stream;
            long start = 0, keptEnd = 0;
            foreach (var line in JournalReader.Lines(Path))
            {
                var entry = start == 0 ? null : JournalReader.Parse(line.Span);
                var lineEnd = start + line.Length + 1;
                if (entry is not null && isUnsound(entry))
                    Blank(file, start, line.Length);
                else if (entry is not null || (start == 0 && !isFirstStage))
                    keptEnd = lineEnd;
                start = lineEnd;
            }

            end = keptEnd;
            file.SetLength(end);
        }
    });

    public void Dispose()
    {
        stored.Dispose();
        lock (writing)
            stream.Dispose();
    }

    private static void Blank(FileStream file, long start, int length)
    {
        var spaces = new byte[length];
        Array.Fill(spaces, (byte)' ');
        file.Position = start;
        file.Write(spaces);
    }

    private FileStream OpenAfterLastLine()
    {
        var lines = 0;
        end = 0;
        foreach (var line in JournalReader.Lines(Path))
        {
            lines++;
            end += line.Length + 1;
        }

        // A header alone would tie the run to its fingerprints although nothing was paid for.
        if (lines == 1 && isFirstStage)
            end = 0;
        var opened = SharedFile.OpenWrite(Path, FileMode.OpenOrCreate, FileShare.Read);
        opened.SetLength(end);
        return opened;
    }
}
