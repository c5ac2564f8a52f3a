using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Reads what a costly run has found so far from its journal. It needs no plugin and no lock, so it works while the run
/// goes on and after it was interrupted.
/// </summary>
internal static class PaidEvaluations
{
    /// <summary>Null unless the run has started, and has the manifest's fingerprints.</summary>
    public static FrontHistory? Read(ResultsFolder folder, RunKey run, ProblemInfo problem, AlgorithmInfo algorithm)
    {
        (string, string) current = (problem.FingerprintId, algorithm.FingerprintId);
        var header = JournalReader.Header(folder.Journal(run));
        if (header is null || (header.Problem, header.Algorithm) != current)
            return null;

        var stored = ResultsJson.Read(folder.StageStart(run), ResultsJson.Compact.StageStart);
        var start = stored is not null && (stored.Problem, stored.Algorithm) == current ? stored.History : null;
        var tracker = new FrontTracker(problem, start);
        if (start is null)
        {
            // The stage is waiting for its turn, and the earlier ones are not rated yet.
            foreach (var _ in RunStages.Evaluations(RunStages.Earlier(folder, run)))
                tracker.Add([], []);
        }

        foreach (var entry in JournalReader.EntriesByNumber(folder.Journal(run), tracker.Evaluations + 1))
            tracker.Add(entry.Design, entry.Outputs);
        var history = tracker.Read();
        return history is { Evaluations: 0, Front: [] } ? null : history;
    }

    /// <summary>Stores what a stage starts from, for <see cref="Read"/>.</summary>
    public static void WriteStart(ResultsFolder folder, PlannedRun planned, FrontHistory history)
    {
        var path = folder.StageStart(planned.Key);
        var start = new StageStart(planned.Problem.Fingerprint.Id, planned.Algorithm.Fingerprint.Id, history);
        if (history is not { Evaluations: 0, Front: [] })
            AtomicFile.Write(path, ResultsJson.Line(start, ResultsJson.Compact.StageStart));
        else
            SharedFile.Delete(path);
    }
}
