using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// One run that the manifest lists. <c>Algorithm</c> is an index into the manifest's algorithms. <c>Record</c> is null
/// unless the run has ended and has the manifest's fingerprints.
/// </summary>
internal sealed record ListedRun(RunKey Key, int Algorithm, RunRecord? Record, int Solutions)
{
    /// <summary>What a costly run has found, if it has started and is not done.</summary>
    public FrontHistory? SoFar { get; init; }

    public RunState State => Record switch
    {
        null => RunState.Missing,
        { Error: null } => RunState.Done,
        _ => RunState.Failed,
    };
}

/// <summary>
/// The stored runs on one problem. Fronts are read when asked for, so memory does not grow with the study.
/// </summary>
internal sealed class ProblemRuns
{
    private readonly ResultsFolder folder;

    public ProblemRuns(ResultsFolder folder, Manifest manifest, int problem)
    {
        this.folder = folder;
        Info = manifest.Problems[problem];
        var runs = new List<ListedRun>();
        var hasCostlyRuns = folder.HasCostlyRuns;
        foreach (var (index, algorithm) in manifest.Algorithms.Index())
        {
            foreach (var number in Enumerable.Range(1, manifest.RunCount(problem, algorithm)))
            {
                var run = ReadRun(algorithm, index, number);
                var isPartial = hasCostlyRuns && run.State != RunState.Done;
                runs.Add(isPartial ? run with { SoFar = PaidEvaluations.Read(folder, run.Key, Info, algorithm) } : run);
            }
        }

        Runs = runs;
    }

    public ProblemInfo Info { get; }

    /// <summary>Every run, algorithm by algorithm.</summary>
    public IReadOnlyList<ListedRun> Runs { get; }

    /// <summary>A run's objectives, minimised; empty unless it is done.</summary>
    public PointSet Front(ListedRun run) => run.State == RunState.Done
        ? Flip(Csv.ReadNumbers(folder.ReadNewest(folder.Front(run.Key)), Info.Objectives.Count))
        : new PointSet(Info.Objectives.Count, []);

    /// <summary>What a run has found, in the user's signs. An imported front has empty designs.</summary>
    public IEnumerable<(double[] Objectives, double[] Design)> Solutions(ListedRun run)
    {
        var outputs = Info.Objectives.Count + Info.Constraints.Count;
        var front = run.State == RunState.Done
            ? DesignCsv.Read(folder.ReadNewest(folder.Front(run.Key)), outputs, Info.Variables)
            : new PointSet(outputs + Info.Variables.Count, run.SoFar?.Front ?? []);
        return front.Values.ToArray().Chunk(front.Dimension)
            .Select(row => (row[..Info.Objectives.Count], row[Math.Min(outputs, row.Length)..]));
    }

    /// <summary>A run's objectives, minimised, at each of the problem's snapshots.</summary>
    public IEnumerable<PointSet> Snapshots(ListedRun run)
    {
        var rows = run is { State: RunState.Done, Record.SnapshotsDigest: not null } && Info.Snapshots.Count > 0
            ? Csv.ReadNumbers(folder.ReadNewest(folder.Snapshots(run.Key)))
            : new PointSet(1, []);

        // Each row has an evaluation count, and then the objectives of one point.
        var pointsAt = Enumerable.Range(0, rows.Count).ToLookup(i => (long)rows[i][0], i => rows[i][1..].ToArray());
        return Info.Snapshots.Select(count => Flip(PointSet.Of(Info.Objectives.Count, pointsAt[count])));
    }

    /// <summary>Turns the user's signs into minimised ones, or back.</summary>
    public PointSet Flip(PointSet points) => Info.Flip(points);

    private ListedRun ReadRun(AlgorithmInfo algorithm, int algorithmIndex, int number)
    {
        var key = new RunKey(Info.Name, algorithm.Name, number);
        var stored = folder.ReadRun(key);
        if (stored is null || !stored.Record.HasFingerprints(Info.FingerprintId, algorithm.FingerprintId))
            return new ListedRun(key, algorithmIndex, Record: null, Solutions: 0);

        // Every line but the header is a solution.
        var solutions = stored.Front is { } front ? front.AsSpan().Count((byte)'\n') - 1 : 0;
        return new ListedRun(key, algorithmIndex, stored.Record, solutions);
    }
}
