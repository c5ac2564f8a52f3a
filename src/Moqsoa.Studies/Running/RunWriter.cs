using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Running;

/// <summary>
/// Writes the files of a run that has ended. The <see cref="RunRecord"/> always comes last, since it makes the run
/// count as ended. Each method throws a <see cref="StorageException"/> if the folder cannot be written.
/// </summary>
internal sealed class RunWriter(ResultsFolder folder)
{
    public void WriteFinished(PlannedRun planned, RunOutput output, long seed, double seconds)
    {
        var record = NewRecord(planned) with { Seed = seed, Seconds = seconds };
        Write(planned.Key, planned.Problem.RunSettings, output, record);
    }

    /// <summary>Writes what a run found, and then its record, completed from that.</summary>
    public void Write(RunKey key, RunSettings settings, RunOutput output, RunRecord record)
    {
        byte[] Designs(PointSet rows) => DesignCsv.Write(settings.Encoding.Columns, rows, settings.Encoding.Shape);

        record = record with
        {
            Evaluations = output.Evaluations,
            FailedEvaluations = output.FailedEvaluations,
            MostBrokenConstraint = output.MostBrokenConstraint,
            EarlyEnd = output.EarlyEnd,
            Diagnostics = output.Diagnostics,
            Stages = output.Stages,
            FrontDigest = WriteCsv(folder.Front(key), Designs(output.Front)),
        };
        if (output.LeastInfeasible.Count > 0)
        {
            var digest = WriteCsv(folder.Infeasible(key), Designs(output.LeastInfeasible));
            record = record with { InfeasibleDigest = digest };
        }

        if (settings.Snapshots.Count > 0)
        {
            var snapshotColumns = ObjectiveNames(settings).Prepend("evaluations");
            var digest = WriteCsv(folder.Snapshots(key), Csv.WriteNumbers(snapshotColumns, output.Snapshots));
            record = record with { Snapshots = settings.Snapshots, SnapshotsDigest = digest };
        }

        WriteRecord(key, record);
    }

    /// <summary>Writes a front from another tool, which has objectives only.</summary>
    public void WriteImported(PlannedRun planned, PointSet front)
    {
        var content = Csv.WriteNumbers(ObjectiveNames(planned.Problem.RunSettings), front);
        var digest = WriteCsv(folder.Front(planned.Key), content);
        WriteRecord(planned.Key, NewRecord(planned) with { FrontDigest = digest });
    }

    public void WriteFailed(PlannedRun planned, long seed, string error, string? trace) =>
        WriteRecord(planned.Key, NewRecord(planned) with { Seed = seed, Error = error, Trace = trace });

    public static RunRecord NewRecord(PlannedRun planned) =>
        new(planned.Problem.Fingerprint.Id, planned.Algorithm.Fingerprint.Id);

    private static IEnumerable<string> ObjectiveNames(RunSettings settings) =>
        settings.Encoding.Shape.Objectives.Select(objective => objective.Name);

    /// <summary>Returns the digest of the file.</summary>
    private string WriteCsv(string path, byte[] content)
    {
        StorageException.Guard(() => folder.StandIns.Write(path, content));
        return Digest.Of(content);
    }

    private void WriteRecord(RunKey key, RunRecord record) => StorageException.Guard(
        () => AtomicFile.Write(folder.Record(key), ResultsJson.Line(record, ResultsJson.Indented.RunRecord)));
}
