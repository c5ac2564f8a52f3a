using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>
/// The evaluations of one problem that a results folder holds, without the failed ones. Journals are preferred to the
/// files of evaluations, because those have the simulator's outputs but not the objectives computed from them. The
/// evaluations of a measured problem are its known designs.
/// </summary>
internal sealed class StoredObservations
{
    private readonly ResultsFolder folder;
    private readonly ProblemInfo problem;
    private readonly Fingerprint? fingerprint;
    private readonly List<RunKey> runsWithJournal = [];
    private readonly List<string> filesWithoutJournal = [];

    public StoredObservations(ResultsFolder folder, Manifest manifest, ProblemInfo problem)
    {
        (this.folder, this.problem) = (folder, problem);
        if (!folder.HasCostlyRuns && !Directory.Exists(folder.At("evaluations")))
            return;

        fingerprint = folder.ReadFingerprint(problem.FingerprintId);
        var runs =
            from algorithm in manifest.Algorithms
            from run in Enumerable.Range(1, manifest.Runs)
            select new RunKey(problem.Name, algorithm.Name, run);
        foreach (var run in runs)
        {
            // A run that has not been continued under today's problem may have had another simulator.
            var header = RunStages.LatestHeader(folder, run);
            if (header?.Problem == problem.FingerprintId)
                runsWithJournal.Add(run);
            else if (header is null && File.Exists(folder.Evaluations(run)))
                filesWithoutJournal.Add(folder.StandIns.Newest(folder.Evaluations(run)));
        }
    }

    /// <summary>False for a problem that is not costly.</summary>
    public bool Exist => runsWithJournal.Count + filesWithoutJournal.Count > 0;

    /// <summary>Evaluations without a journal are measurements, which always scatter.</summary>
    public bool AreNoisy => filesWithoutJournal.Count > 0 || HasPart(Fingerprint.NoisyKey);

    /// <summary>Reads them one by one, in an order that does not depend on the workers.</summary>
    public IEnumerable<Observation> Read() => runsWithJournal.SelectMany(FromJournals)
        .Concat(Known())
        .Concat(problem.IsMeasured ? [] : filesWithoutJournal.SelectMany(FromFile));

    private static ModelDefinitions Definitions(Fingerprint? source) =>
        new(source ?? new Fingerprint([]), StringComparer.Ordinal);

    private bool HasPart(string key) => fingerprint?.Parts.ContainsKey(key) == true;

    private IEnumerable<Observation> FromFile(string path) =>
        EvaluationsCsv.Read(path, problem, Definitions(fingerprint));

    private IEnumerable<Observation> FromJournals(RunKey run)
    {
        JournalHeader? stage = null;
        int[] columns = [];
        string[] journals = [.. RunStages.Earlier(folder, run), folder.Journal(run)];
        foreach (var (header, entry) in RunStages.Evaluations(journals, problem.Variables.Select(item => item.Choices)))
        {
            if (!ReferenceEquals(header, stage))
                (stage, columns) = (header, ObjectiveColumns(header));
            if (entry is not { Error: null, Outputs: { } outputs })
                continue;
            var objectives = new double[columns.Length];
            for (var m = 0; m < columns.Length; m++)
                objectives[m] = columns[m] >= 0 && columns[m] < outputs.Length ? outputs[columns[m]] : double.NaN;
            yield return new Observation(entry.Number, entry.Design, objectives);
        }
    }

    /// <summary>Each objective's place in a stage's outputs, or -1 if its formula was another one then.</summary>
    private int[] ObjectiveColumns(JournalHeader stage)
    {
        if (stage.Problem == problem.FingerprintId)
            return [.. Enumerable.Range(0, problem.Objectives.Count)];

        var old = folder.ReadFingerprint(stage.Problem);
        if (old is null || fingerprint is null || stage.Columns is null)
            return [.. Enumerable.Repeat(-1, problem.Objectives.Count)];

        var stored = stage.Columns.ToList();
        var (before, now) = (Definitions(old), Definitions(fingerprint));
        var names = problem.Objectives.Select(objective => objective.Name);
        return [.. names.Select(name => before.MeansTheSame(name, now) ? stored.IndexOf(name) : -1)];
    }

    /// <summary>The file may be left from a study that had known designs, so the fingerprint decides.</summary>
    private IEnumerable<Observation> Known()
    {
        var path = folder.StandIns.Newest(folder.Observations(problem.Name));
        if (!(problem.IsMeasured || HasPart(Fingerprint.KnownKey)) || !File.Exists(path))
            return [];
        var rows = ObservationsFile.Read(path, problem);
        var objectives = problem.Objectives.Count;
        return Enumerable.Range(0, rows.Count)
            .Select(i => new Observation(i + 1, [.. rows[i][objectives..]], [.. rows[i][..objectives]]));
    }
}
