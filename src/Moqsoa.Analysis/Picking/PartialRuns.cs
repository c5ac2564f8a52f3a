using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Picking;

/// <summary>Takes designs from costly runs that have not finished, and says so.</summary>
internal static class PartialRuns
{
    public static IEnumerable<Design> Designs(
        RunKey run, FrontHistory history, ProblemInfo problem, Penalties penalties) =>
        history.Front
            .Chunk(problem.Objectives.Count + problem.Constraints.Count + problem.Variables.Count)
            .Select(values => new Design(run, values))
            .Where(design => !design.HasPenalty(penalties, problem));

    /// <summary>
    /// Such as " This is partial: 1 unfinished run has made 84 of 200 evaluations.", or "" if there is no such run.
    /// </summary>
    public static string Note(IEnumerable<FrontHistory?> histories, ProblemInfo problem)
    {
        var runs = histories.OfType<FrontHistory>().ToList();
        if (runs.Count == 0)
            return "";
        var subject = runs.Count == 1 ? "1 unfinished run has" : $"{TextFormat.Whole(runs.Count)} unfinished runs have";
        return $" This is partial: {subject} made {TextFormat.Whole(runs.Sum(run => run.Evaluations))} "
            + $"of {TextFormat.Whole(runs.Count * problem.Evaluations)} evaluations.";
    }
}
