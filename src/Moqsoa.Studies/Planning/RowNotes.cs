namespace Moqsoa.Studies.Planning;

/// <summary>Tells the user of the rows of a table that were not taken as they are written.</summary>
internal static class RowNotes
{
    private const int MaxShown = 20;

    public static void Report(string path, IReadOnlyList<(int Line, string Text)> notes, Action<string> warn)
    {
        foreach (var (line, text) in notes.Take(MaxShown))
            warn($"{path}:{line}: {text}.");
        if (notes.Count > MaxShown)
            warn($"{path}: {notes.Count - MaxShown} more notes on its rows are not shown.");
    }
}
