using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// The stages of a costly run, each with a journal of its own. Within a stage, a run resumes by replay. Where replay is
/// not possible, because the study has changed or the run is asynchronous, a new stage starts the algorithm afresh
/// from all that the earlier ones paid for.
/// </summary>
internal static class RunStages
{
    /// <summary>The journals of the stages that have ended, oldest first.</summary>
    public static List<string> Earlier(ResultsFolder folder, RunKey run) =>
        [.. Enumerable.Range(1, int.MaxValue).Select(stage => folder.StageJournal(run, stage)).TakeWhile(File.Exists)];

    /// <summary>The header of the latest stage, or null if the run has paid for nothing.</summary>
    public static JournalHeader? LatestHeader(ResultsFolder folder, RunKey run) =>
        JournalReader.Header(folder.Journal(run))
        ?? (Earlier(folder, run) is [.., var last] ? JournalReader.Header(last) : null);

    /// <summary>
    /// Every evaluation that the run has paid for, with the header of its stage. They are in order, and numbered
    /// without the gaps that an interrupted stage leaves.
    /// </summary>
    public static IEnumerable<(JournalHeader Stage, JournalEntry Entry)> Evaluations(IEnumerable<string> journals)
    {
        var count = 0L;
        foreach (var journal in journals)
        {
            if (JournalReader.Header(journal) is not { } header)
                continue;
            foreach (var entry in JournalReader.EntriesByNumber(journal, count + 1))
                yield return (header, ++count == entry.Number ? entry : entry with { Number = count });
        }
    }

    /// <summary>As above, with each design in terms of the choices that its variables have now.</summary>
    public static IEnumerable<(JournalHeader Stage, JournalEntry Entry)> Evaluations(
        IEnumerable<string> journals, IEnumerable<IReadOnlyList<string>?> choices)
    {
        (JournalHeader Stage, StoredDesigns Designs)? current = null;
        foreach (var (stage, entry) in Evaluations(journals))
        {
            if (!ReferenceEquals(current?.Stage, stage))
                current = (stage, new StoredDesigns(stage, choices));
            yield return (stage, entry with { Design = current!.Value.Designs.Translate(entry.Design) });
        }
    }

    /// <summary>Ends the current stage, if it has paid for anything, and begins one with the given header.</summary>
    public static void Begin(ResultsFolder folder, RunKey run, JournalHeader header)
    {
        var current = folder.Journal(run);
        var earlier = Earlier(folder, run).Count;
        if (JournalReader.Entries(current).Any())
        {
            var ended = folder.StageJournal(run, ++earlier);
            SharedFile.Change(current, () => File.Move(current, ended));
        }
        else if (JournalReader.Header(current)?.Continues is { } study)
        {
            header = header with { Continues = study };
        }

        SharedFile.Delete(folder.StageStart(run));
        if (earlier > 0)
            Journal.Write(current, header, []);
        else
            SharedFile.Delete(current);
    }
}
