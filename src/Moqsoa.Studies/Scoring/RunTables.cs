using System.Text;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Scoring;

/// <summary>
/// Writes runs.csv, with a row for each run that has ended, and snapshots.csv where the study has snapshots.
/// </summary>
internal static class RunTables
{
    public static void Write(StudyResults results)
    {
        var metrics = results.Manifest.Metrics.Select(metric => metric.Name).ToList();
        var runTable = new StringBuilder(
            Csv.Header(["problem", "algorithm", "run", "seed", "evaluations", "solutions", "seconds", .. metrics]));
        var snapshotTable = new StringBuilder(Csv.Header(["problem", "algorithm", "run", "evaluations", .. metrics]));
        foreach (var problem in results.Problems)
        {
            foreach (var (algorithm, runs) in results.Manifest.Algorithms.Zip(problem.Runs))
            {
                var nameCells = $"{Csv.Text(problem.Info.Name)},{Csv.Text(algorithm.Name)}";
                foreach (var run in runs.Where(run => run.State != RunState.Missing))
                {
                    AppendRow(runTable, nameCells, RunCells(run));
                    foreach (var (snapshot, evaluations) in problem.Info.Snapshots.Index())
                        AppendRow(snapshotTable, nameCells, SnapshotCells(run, snapshot, evaluations));
                }
            }
        }

        results.Folder.StandIns.Write(results.Folder.Runs, runTable.ToString());
        if (results.Manifest.Problems.Any(problem => problem.Snapshots.Count > 0))
            results.Folder.StandIns.Write(results.Folder.SnapshotScores, snapshotTable.ToString());
        else
            results.Folder.StandIns.Delete(results.Folder.SnapshotScores);
    }

    private static double?[] RunCells(RunResult run)
    {
        int? solutions = run.State == RunState.Done ? run.Solutions : null;
        return [run.Run, run.Seed, run.Evaluations, solutions, run.Seconds, .. run.Scores.Select(score => score.Value)];
    }

    private static double?[] SnapshotCells(RunResult run, int snapshot, long evaluations) =>
        [run.Run, evaluations, .. run.SnapshotScores.Select(scores => scores[snapshot])];

    private static void AppendRow(StringBuilder table, string nameCells, double?[] numbers) =>
        table.Append(nameCells).Append(',').AppendJoin(',', numbers.Select(Csv.Number)).Append('\n');
}
