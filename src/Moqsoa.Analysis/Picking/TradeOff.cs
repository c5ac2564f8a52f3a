using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Picking;

/// <summary>The pooled front of all runs on a user's own problem, and the design that is recommended from it.</summary>
internal sealed class TradeOff
{
    private readonly DesignPool pool;
    private readonly string partialNote;

    public TradeOff(StudyResults results, ProblemResults problem)
    {
        Problem = problem;
        var info = problem.Info;
        var runs = new List<(RunKey Key, RunResult Result)>();
        foreach (var (algorithm, runsOfAlgorithm) in results.Manifest.Algorithms.Zip(problem.Runs))
        {
            foreach (var result in runsOfAlgorithm)
                runs.Add((new RunKey(info.Name, algorithm.Name, result.Run), result));
        }

        var finished = runs.Where(run => run.Result is { State: RunState.Done, Solutions: > 0 }).Select(run => run.Key);
        var partial = runs
            .Where(run => run.Result.SoFar is not null)
            .SelectMany(run => PartialRuns.Designs(run.Key, run.Result.SoFar!, info, problem.Penalties));
        var stored = DesignPool.Read(results.Folder, info, finished, problem.Penalties);
        pool = new DesignPool(stored.Concat(partial), info, penalties: problem.Penalties);
        partialNote = PartialRuns.Note(runs.Select(run => run.Result.SoFar), info);
        Recommendation = Designs.Count > 0 ? Recommendation.Knee(Designs, info) : null;
    }

    public ProblemResults Problem { get; }

    /// <summary>The non-dominated designs.</summary>
    public List<Design> Designs => pool.Designs;

    /// <summary>Null if there are no designs.</summary>
    public Recommendation? Recommendation { get; }

    /// <summary>A sentence or two on what was found.</summary>
    public string Headline
    {
        get
        {
            var info = Problem.Info;
            if (Recommendation is null)
            {
                var finished = Problem.Runs.SelectMany(runs => runs).Where(run => run.State == RunState.Done);
                return NoDesignMessage(info, [.. finished.Select(run => run.MostBrokenConstraint)], partialNote);
            }

            if (info.Objectives.Count == 1 || Designs.Count == 1)
                return $"{info.Name}: the best design has {DescribeObjectives(Recommendation)}.{partialNote}";

            var objectives = TextFormat.List(info.Objectives.Select(objective => objective.Name));
            var sentence = $"{info.Name}: {TextFormat.Count(Designs.Count, "design")} trade off {objectives}.";
            return (pool.ThinningNote is null ? sentence : $"{sentence} {pool.ThinningNote}") + partialNote;
        }
    }

    /// <summary>Says why there is no design, given the constraint that each finished run broke most often.</summary>
    public static string NoDesignMessage(
        ProblemInfo problem, IReadOnlyList<string?> mostBrokenByRun, string partialNote)
    {
        if (partialNote.Length > 0)
            return $"{problem.Name}: no feasible design has been found yet.{partialNote}";
        if (mostBrokenByRun.Count == 0)
            return $"{problem.Name}: no run has finished.";

        var message = $"{problem.Name}: no feasible design was found.";
        var mostBroken = StudyWarnings.MostBrokenSentence(mostBrokenByRun);
        if (mostBroken.Length == 0)
            return problem.IsMeasured ? $"{problem.Name}: its sheet has no successful experiment yet." : message;
        return $"{message}{mostBroken} The least infeasible designs are in the results folder, "
            + $"under infeasible/{FileNames.Of(problem.Name)}/.";
    }

    /// <summary>Such as "gain = 45 dB and power = 0.002 W".</summary>
    private string DescribeObjectives(Recommendation best) => TextFormat.List(Problem.Info.Objectives.Zip(
        best.Designs[0].Values,
        (objective, value) => $"{objective.Name} = {TextFormat.Rounded(value)} {objective.Unit}".TrimEnd()));
}
