using System.Collections.Concurrent;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>The layout of a results folder: the path of each of its files.</summary>
internal sealed class ResultsFolder(string path)
{
    /// <summary>A cache of <see cref="FileNames.Of"/>, since every run of a study needs several paths.</summary>
    private readonly ConcurrentDictionary<string, string> folderNames = new();

    public string Root { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>Reads and writes the tables, fronts and other files that a user may have open.</summary>
    public StandInFiles StandIns { get; } = new();

    public string Study => At("study.yaml");

    public string Manifest => At("manifest.json");

    public string Runs => At("runs.csv");

    public string SnapshotScores => At("snapshots.csv");

    public string Summary => At("summary.csv");

    public string Report => At("report.html");

    public string Tables => At("tables");

    public string Figures => At("figures");

    public string Slurm => At("slurm");

    public string Fingerprints => At("origins");

    public bool HasCostlyRuns => Directory.Exists(At("journals"));

    public string Front(RunKey run) => RunFile("fronts", run, "csv");

    public string Record(RunKey run) => RunFile("records", run, "json");

    public string Snapshots(RunKey run) => RunFile("snapshots", run, "csv");

    public string Infeasible(RunKey run) => RunFile("infeasible", run, "csv");

    public string Journal(RunKey run) => RunFile("journals", run, "journal");

    public string Failures(RunKey run) => RunFile("failures", run, "jsonl");

    public string FailedFolders(RunKey run) => Path.ChangeExtension(Failures(run), null);

    public string Evaluations(RunKey run) => RunFile("evaluations", run, "csv");

    /// <summary>The journal of a stage that has ended, counting from 1.</summary>
    public string StageJournal(RunKey run, int stage) => RunFile("journals", run, $"stage-{stage}.journal");

    public string StageStart(RunKey run) => RunFile("journals", run, "start.json");

    /// <summary>The file that a process locks while it works on a costly run.</summary>
    public string RunLock(RunKey run) => RunFile("journals", run, "lock" + AtomicFile.TemporarySuffix);

    /// <summary>The study.yaml that the folder held before <c>--continue</c> changed it, counting from 1.</summary>
    public string EarlierStudy(int number) => At($"study-{number}.yaml");

    public string Reference(string problem) => At("references", FileNames.Of(problem) + ".csv");

    public string Observations(string problem) => At("observations", FileNames.Of(problem) + ".csv");

    public string Scores(string problem) => At("scores", FileNames.Of(problem) + ".json");

    public string Fingerprint(string id) => Path.Join(Fingerprints, id + ".json");

    public string At(params ReadOnlySpan<string> parts) => Path.Join([Root, .. parts]);

    /// <summary>
    /// A run's front in the user's signs: objectives, constraints, then variables. An imported front has objectives
    /// only.
    /// </summary>
    public PointSet ReadFront(RunKey run) => Csv.ReadNumbers(ReadNewest(Front(run)));

    /// <summary>The front that a problem was scored against, in the user's signs, or null if there is none.</summary>
    public PointSet? ReadReference(string problem) =>
        File.Exists(Reference(problem)) ? Csv.ReadNumbers(ReadNewest(Reference(problem))) : null;

    public byte[] ReadNewest(string file) => SharedFile.ReadAllBytes(StandIns.Newest(file));

    private string RunFile(string kind, RunKey run, string extension) =>
        At(kind, FolderName(run.Problem), FolderName(run.Algorithm), $"{run.Run}.{extension}");

    private string FolderName(string name) => folderNames.GetOrAdd(name, FileNames.Of);
}
