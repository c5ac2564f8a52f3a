using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// What <c>--continue</c> does to a folder whose runs were made under another study: each costly run begins a new
/// stage, and each cheap one is to be run again. The caller holds the exclusive lock.
/// </summary>
internal sealed class Continuation(ResultsFolder folder)
{
    private const int MaxObstaclesShown = 8;

    private readonly Manifest? oldManifest = folder.TryReadManifest();

    /// <summary>Returns the runs that have changed.</summary>
    /// <exception cref="InputException">Some stored evaluations do not hold any more. Nothing was changed.</exception>
    public List<PlannedRun> Apply(Study study, StudyMetadata metadata)
    {
        var changed = MissingRuns.Changed(study.Runs, folder).ToList();
        var succession = new AlgorithmSuccession(folder, oldManifest, study);
        var successors = study.Runs.Select(planned => (Run: planned, From: succession.Predecessors(planned)))
            .Where(successor => successor.From.Count > 0)
            .ToList();
        var obstacles = changed.SelectMany(planned => Obstacles(planned, planned.Key))
            .Concat(successors.SelectMany(successor => Obstacles(successor.Run, successor.From)))
            .Distinct()
            .ToList();
        if (obstacles.Count > 0)
        {
            throw new InputException(
                $"{DisplayPath.Of(folder.Root)} cannot be continued, as its evaluations may not hold any more:\n  "
                + string.Join("\n  ", obstacles.Take(MaxObstaclesShown))
                + "\nNothing was changed. To keep them, give the problem a new name or choose another folder with "
                + "--out. If they do hold, name their file in evaluations/ or fronts/ as that problem's 'known'.");
        }

        // A journal must never name a fingerprint that the folder lacks, however soon the process is killed.
        metadata.WriteFingerprints();
        foreach (var (planned, from) in successors)
            succession.Copy(from[0], planned.Key);
        changed.AddRange(successors.Select(successor => successor.Run));

        var keptStudy = new Lazy<string?>(KeepStudyFile);
        foreach (var planned in changed)
        {
            SharedFile.Delete(folder.Record(planned.Key));
            folder.StandIns.Delete(folder.Infeasible(planned.Key));
            if (RunStages.LatestHeader(folder, planned.Key) is not { } header || header.BelongsTo(planned))
                continue;
            if (header.Variables is null)
            {
                var named = WithNames(header, planned)!;
                FirstReleaseJournal.Migrate(folder, planned.Key, named, planned.Problem.Simulator);
            }

            RunStages.Begin(folder, planned.Key, JournalHeader.Of(planned) with { Continues = keptStudy.Value });
        }

        return changed;
    }

    private IEnumerable<string> Obstacles(PlannedRun successor, List<RunKey> predecessors)
    {
        var names = string.Join(" or ", predecessors.Select(key => key.Algorithm));
        return predecessors is [var only]
            ? Obstacles(successor, only)
            : [$"{successor.Algorithm.Name}: it could go on from {names}. To choose, give it that 'name'"];
    }

    /// <summary>What keeps a run from going on from the evaluations that are stored under a key.</summary>
    private IEnumerable<string> Obstacles(PlannedRun planned, RunKey key)
    {
        var problem = planned.Problem;
        if (RunStages.LatestHeader(folder, key) is not { } header)
        {
            var record = problem.Shape.IsCostly ? folder.ReadRecord(key) : null;
            var wasPaidFor = record is { Evaluations: > 0 }
                && folder.ReadFingerprint(record.Problem)?.Differs("use", problem.Fingerprint) != true;
            return wasPaidFor ? [$"{problem.Name}: the journals of {key.Algorithm} have been deleted"] : [];
        }

        if (planned.Algorithm.Imported is not null)
            return [$"{key.Algorithm}: it is now imported"];
        if (folder.ReadFingerprint(header.Problem) is not { } old)
            return [$"{problem.Name}: {DisplayPath.Of(folder.Fingerprint(header.Problem))} is missing or damaged"];

        var changes = SimulatorChanges.Between(old, problem).ToList();
        if (changes.Count == 0)
        {
            changes.AddRange(WithNames(header, planned) is { } named
                ? SimulatorChanges.InLayout(named, old, problem)
                : ["the manifest no longer names its stored values; continue once under its former settings"]);
        }

        return changes.Select(change => $"{problem.Name}: {change}");
    }

    /// <summary>The header with its names, which for release 1.0 are in the manifest. Null if they are lost.</summary>
    private JournalHeader? WithNames(JournalHeader header, PlannedRun planned)
    {
        if (header.Variables is not null)
            return header;
        if (oldManifest?.Problems.FirstOrDefault(info => info.FingerprintId == header.Problem) is { } old)
        {
            return header with
            {
                Variables = [.. old.Variables.Select(variable => variable.Name)],
                Columns = [.. old.Objectives.Select(item => item.Name), .. old.Constraints.Select(item => item.Name)],
            };
        }

        var current = JournalHeader.Of(planned);
        return SimulatorChanges.IsRatingUnchanged(folder.ReadFingerprint(header.Problem)!, planned.Problem)
            ? header with { Variables = current.Variables, Columns = current.Columns }
            : null;
    }

    /// <summary>Copies study.yaml, before it is replaced, to the next study-N.yaml, and returns that name.</summary>
    private string? KeepStudyFile()
    {
        if (AtomicFile.Read(folder.Study) is not { } content)
            return null;
        var path = Enumerable.Range(1, int.MaxValue)
            .Select(folder.EarlierStudy)
            .First(candidate => !File.Exists(candidate) || AtomicFile.HasContent(candidate, content));
        AtomicFile.Write(path, content);
        return Path.GetFileName(path);
    }
}
