namespace Moqsoa.Problems;

/// <summary>A solver's standard output, kept in a file of the design's folder. It is thread-safe.</summary>
internal sealed class OutputLog(string folder) : IDisposable
{
    public const string FileName = "moqsoa-output.txt";

    private const int MaxGigabytes = 1;

    // It stays open, so that it can be read even after the solver has tidied its folder.
    private readonly FileStream file = new(
        Path.Join(folder, FileName), FileMode.Create, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete, 0);

    private readonly Lock writing = new();
    private bool isClosed;
    private string? fault;

    /// <summary>Why the system refused a write, or null if it has not.</summary>
    public IOException? WriteError { get; private set; }

    public void Append(ReadOnlySpan<byte> bytes)
    {
        lock (writing)
        {
            if (isClosed || fault is not null)
                return;

            try
            {
                file.Write(bytes);
                if (file.Position > (long)MaxGigabytes << 30)
                    fault = $"It is past the limit of {MaxGigabytes} GB.";
            }
            catch (IOException error)
            {
                (fault, WriteError) = (error.Message, error);
            }
        }
    }

    /// <summary>Ends the log, and returns it from its start. The stream must be left open.</summary>
    /// <exception cref="IOException">Its end is missing, so its last match would not be the solver's last.</exception>
    public Stream Rewind()
    {
        lock (writing)
        {
            isClosed = true;
            file.Position = 0;
            return fault is null ? file : throw new IOException(fault);
        }
    }

    public void Dispose()
    {
        lock (writing)
        {
            isClosed = true;
            file.Dispose();
        }
    }
}
