using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>Reads a journal in little memory, also while another process is adding to it.</summary>
internal static class JournalReader
{
    /// <summary>An entry that this many later ones have overtaken is taken to be lost.</summary>
    private const int MaxWaiting = 100_000;

    /// <summary>Null if there is no journal, or it is empty.</summary>
    public static JournalHeader? Header(string path)
    {
        foreach (var line in Lines(path))
            return ResultsJson.Parse(line.Span, ResultsJson.Compact.JournalHeader);
        return null;
    }

    /// <summary>The entries in the order in which they ended. A damaged line is passed over.</summary>
    public static IEnumerable<JournalEntry> Entries(string path)
    {
        foreach (var line in Lines(path).Skip(1))
        {
            if (Parse(line.Span) is { } entry)
                yield return entry;
        }
    }

    /// <summary>Null for a line that is damaged, or that <see cref="Journal.Remove"/> has blanked.</summary>
    public static JournalEntry? Parse(ReadOnlySpan<byte> line)
    {
        var entry = line.Trim((byte)' ').IsEmpty ? null : ResultsJson.Parse(line, ResultsJson.Compact.JournalEntry);
        return entry is { Design: not null } and ({ Outputs: not null } or { Error: not null }) ? entry : null;
    }

    /// <summary>The entries by number, from <paramref name="first"/>. Those of lost evaluations are missing.</summary>
    public static IEnumerable<JournalEntry> EntriesByNumber(string path, long first)
    {
        // Workers end nearly in order, so few entries wait here for an earlier one.
        var waiting = new PriorityQueue<JournalEntry, long>();
        var next = first;
        foreach (var entry in Entries(path))
        {
            waiting.Enqueue(entry, entry.Number);
            while (waiting.TryPeek(out _, out var number) && (number <= next || waiting.Count > MaxWaiting))
            {
                next = Math.Max(next, number + 1);
                yield return waiting.Dequeue();
            }
        }

        while (waiting.Count > 0)
            yield return waiting.Dequeue();
    }

    /// <summary>
    /// The lines that the file had when it was opened, each valid until the next. A last line without its end was cut
    /// off while it was written, and is left out.
    /// </summary>
    public static IEnumerable<ReadOnlyMemory<byte>> Lines(string path)
    {
        using var stream = TryOpen(path);
        if (stream is null)
            yield break;

        var buffer = new byte[1 << 16];
        var filled = 0;
        for (var unread = stream.Length; unread > 0;)
        {
            if (filled == buffer.Length)
                Array.Resize(ref buffer, 2 * buffer.Length);
            var count = stream.Read(buffer, filled, (int)Math.Min(unread, buffer.Length - filled));
            if (count == 0)
                yield break;
            unread -= count;
            filled += count;

            var start = 0;
            for (int end; (end = Array.IndexOf(buffer, (byte)'\n', start, filled - start)) >= 0; start = end + 1)
                yield return buffer.AsMemory(start, end - start);
            Array.Copy(buffer, start, buffer, 0, filled - start);
            filled -= start;
        }
    }

    private static FileStream? TryOpen(string path)
    {
        try
        {
            return File.Exists(path) ? SharedFile.OpenRead(path) : null;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }
}
