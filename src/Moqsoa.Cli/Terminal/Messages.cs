namespace Moqsoa.Cli.Terminal;

/// <summary>Writes notes, warnings, errors and the status line to standard error, from any thread.</summary>
internal static class Messages
{
    private static readonly Lock WriteLock = new();
    private static readonly HashSet<string> ShownNotes = [];
    private static int statusLength;

    // A Windows console prints an escape sequence as it is, unless its mode is changed.
    private static string ClearLine => OperatingSystem.IsWindows() ? $"\r{new string(' ', statusLength)}\r" : "\r\e[K";

    public static void Note(string text)
    {
        lock (WriteLock)
        {
            ClearStatus();
            Console.Error.WriteLine(Printable(text));
        }
    }

    /// <summary>Draws a line that the next status or message replaces, such as a progress bar.</summary>
    public static void Status(string line)
    {
        lock (WriteLock)
        {
            Console.Error.Write(ClearLine + line);
            statusLength = line.Length;
        }
    }

    public static void ClearStatus()
    {
        lock (WriteLock)
        {
            if (statusLength > 0)
                Console.Error.Write(ClearLine);
            statusLength = 0;
        }
    }

    public static void Error(string text) => Note("error: " + text);

    /// <summary>Shows each note once, though a command may come upon it again.</summary>
    public static void NoteOnce(IEnumerable<string> notes)
    {
        lock (WriteLock)
        {
            foreach (var note in notes.Where(ShownNotes.Add))
                Note("note: " + note);
        }
    }

    public static void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
            Note("warning: " + warning);
    }

    /// <summary>
    /// Replaces control characters with spaces, so that text from a file or a simulator cannot send escape sequences
    /// to the terminal.
    /// </summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? ' ' : letter));

    public static string FormatDuration(TimeSpan span) => span switch
    {
        { TotalSeconds: < 10 } => $"{span.TotalSeconds:0.0} s",
        { TotalMinutes: < 1 } => $"{span.Seconds} s",
        { TotalHours: < 1 } => $"{span.Minutes} min {span.Seconds} s",
        _ => $"{(long)span.TotalHours} h {span.Minutes} min",
    };
}
