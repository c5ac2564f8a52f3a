using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Scoring;

/// <summary>A problem's reference front in references/. It is returned with all objectives minimised.</summary>
internal static class StoredReference
{
    /// <summary>The true front or the user's reference front, from its copy in the folder.</summary>
    public static PointSet Read(ResultsFolder folder, ProblemRuns runs)
    {
        var path = folder.Reference(runs.Info.Name);
        var digest = runs.Info.ReferenceDigest;
        var content = digest is null
            ? AtomicFile.Read(folder.StandIns.Newest(path))
            : folder.ReadVerified(path, digest);
        if (content is null)
        {
            throw new InputException(
                $"{path} is missing or damaged. Run the study again to restore it; finished runs are kept.");
        }

        return runs.Flip(Csv.ReadNumbers(content));
    }

    /// <summary>Pools the fronts of all runs, and stores the result in the folder.</summary>
    public static PointSet WritePooled(ResultsFolder folder, ProblemRuns runs, Penalties penalties)
    {
        var objectives = runs.Info.Objectives;
        var path = folder.Reference(runs.Info.Name);
        var pooled = PooledFront.Of(objectives.Count, runs.Runs.Select(runs.Front), penalties);
        var names = objectives.Select(objective => objective.Name);
        if (pooled.Count > 0)
            folder.StandIns.Write(path, Csv.WriteNumbers(names, runs.Flip(pooled)));
        else
            folder.StandIns.Delete(path);
        return pooled;
    }

    /// <summary>The penalties in a study's runs. A benchmark is taken at its word, as its scale is given.</summary>
    public static Penalties FindPenalties(ResultsFolder folder, ProblemRuns runs)
    {
        if (runs.Info.IsBenchmark)
            return Penalties.None;
        var objectives = runs.Info.Objectives.Count;
        var fronts = runs.Runs.Select(
            run => run.SoFar is { } soFar ? new PointSet(objectives, soFar.Fronts[^1].Objectives) : runs.Front(run));
        var reference = runs.Info.Reference == ReferenceKind.File ? Read(folder, runs) : null;
        var solutions = runs.Runs.SelectMany(runs.Solutions);
        return PenaltyDetector.Find(
            objectives, fronts, reference, jump => FixedCosts.Explain(jump, runs.Info, solutions));
    }
}
