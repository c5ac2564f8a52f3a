using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Running;

/// <summary>
/// Stores the sheet of a measured problem as a finished run, so that it is scored and reported as any other. The files
/// are only a copy, which is replaced whenever the sheet is read.
/// </summary>
internal sealed class SheetWriter(ResultsFolder folder)
{
    /// <summary><paramref name="ids"/> has the fingerprint ids that the folder's manifest expects of the run.</summary>
    public void Write(ProblemEntry problem, RunKey key, RunRecord ids) => StorageException.Guard(() =>
    {
        RemoveOtherCopies(key);
        var settings = problem.RunSettings;
        var table = new EvaluationTable(settings with { Known = null });
        var failures = new FailureLog(problem.Shape, folder.Failures(key));
        var entries = new List<JournalEntry>();
        foreach (var experiment in problem.Sheet!.Experiments.Where(experiment => experiment.HasEnded))
        {
            var entry = new JournalEntry(entries.Count + 1, experiment.Design, experiment.Values, experiment.Failure)
            {
                Raw = new OrderedDictionary<string, double>(
                    problem.Simulator!.Outputs.Zip(experiment.Outputs, KeyValuePair.Create)),
            };
            entries.Add(entry);
            table.AddGiven(entry.Design, experiment.Values, entry.Number);
            if (entry.Error is not null)
                failures.Add(entry, experiment.Values);
        }

        var output = OutputOf(settings, table, entries.Count, failures.Count);
        if (failures.Count == 0)
            folder.StandIns.Delete(folder.Failures(key));
        if (output.LeastInfeasible.Count == 0)
            folder.StandIns.Delete(folder.Infeasible(key));
        EvaluationsFile.Write(folder, key, problem.Shape, entries);
        var observations = ObservationsFile.ContentOf(problem.Shape, problem.Sheet.ToKnownDesigns(problem.Shape));
        folder.StandIns.Write(folder.Observations(problem.Name), observations);
        new RunWriter(folder).Write(key, settings, output, ids with { IsMeasured = true });
    });

    private static RunOutput OutputOf(RunSettings settings, EvaluationTable table, long evaluations, long failed)
    {
        FrontExtractor After(long count) => new(settings, BestRows.Front(table, count), skipInvalid: true);

        var snapshotRows = new List<double>();
        foreach (var count in settings.Snapshots)
            After(count).AppendSnapshot(snapshotRows, count);
        var extractor = After(evaluations);
        var front = extractor.Front();
        return new RunOutput(
            front,
            extractor.LeastInfeasible(),
            new PointSet(1 + settings.Encoding.Space.ObjectiveCount, [.. snapshotRows]),
            evaluations,
            failed,
            front.Count == 0 ? table.MostBrokenConstraint() : null,
            Seconds: 0);
    }

    /// <summary>The sheet goes by the name of the study's first algorithm, which may have been another.</summary>
    private void RemoveOtherCopies(RunKey key)
    {
        var algorithms = folder.TryReadManifest()?.Algorithms ?? [];
        var runs = algorithms.Select(algorithm => key with { Algorithm = algorithm.Name });
        foreach (var other in runs.Where(other => other != key && folder.ReadRecord(other)?.IsMeasured == true))
        {
            string[] files =
            [
                folder.Evaluations(other), folder.Front(other), folder.Infeasible(other), folder.Snapshots(other),
                folder.Failures(other),
            ];
            foreach (var file in files)
                folder.StandIns.Delete(file);
            SharedFile.Delete(folder.Record(other));
        }
    }
}
