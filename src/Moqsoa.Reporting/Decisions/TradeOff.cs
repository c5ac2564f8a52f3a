using Moqsoa.Reporting.Analysis;
using Moqsoa.Reporting.Tables;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Decisions;

/// <summary>What all runs together found for a user's own problem.</summary>
internal sealed class TradeOff
{
    private const int MostListed = 20;

    private readonly DesignPool pool;

    public TradeOff(StudyResults results, ProblemResults problem)
    {
        Problem = problem;
        var runs = new List<RunKey>();
        for (var a = 0; a < problem.Runs.Count; a++)
        {
            foreach (var run in problem.Runs[a].Where(run => run is { State: RunState.Done, Solutions: > 0 }))
                runs.Add(new RunKey(problem.Info.Name, results.Manifest.Algorithms[a].Name, run.Run));
        }

        pool = new DesignPool(DesignPool.Read(results.Folder, problem.Info, runs), problem.Info);
        Choice = Designs.Count > 0 ? Choice.Knee(Designs, problem.Info) : null;
    }

    public ProblemResults Problem { get; }

    /// <summary>Those that no other dominates.</summary>
    public List<Design> Designs => pool.Designs;

    /// <summary>Null if there are no designs.</summary>
    public Choice? Choice { get; }

    public string Headline
    {
        get
        {
            var (name, objectives) = (Problem.Info.Name, Problem.Info.Objectives);
            if (Choice is null)
                return NothingFound(Problem.Info, [.. Problem.Runs.SelectMany(runs => runs).Where(run => run.State == RunState.Done).Select(run => run.MostBrokenConstraint)]);
            return objectives.Count == 1 || Designs.Count == 1
                ? $"{name}: the best design has {Words.List(objectives.Select((o, m) => $"{o.Name} = {Words.Rounded(Choice.Designs[0].Values[m])} {o.Unit}".TrimEnd()))}."
                : $"{name}: {Words.Count(Designs.Count, "design")} trade off {Words.List(objectives.Select(objective => objective.Name))}. {pool.Caveat}".TrimEnd();
        }
    }

    /// <summary>Says why there is no design, given the constraint that each finished run broke most often.</summary>
    public static string NothingFound(ProblemInfo problem, IReadOnlyList<string?> mostBroken) => mostBroken.Count == 0
        ? $"{problem.Name}: no run has finished."
        : $"{problem.Name}: no feasible design was found." + (Caveats.MostBroken(mostBroken) is { Length: > 0 } sentence
            ? $"{sentence} The least infeasible designs are in the results folder, under infeasible/{FileNames.Of(problem.Name)}/."
            : "");

    /// <summary>The recommended design beside the range of each quantity, or null if there are no designs.</summary>
    public Table? ToTable()
    {
        if (Choice is null)
            return null;
        var rows = Column.Shown(Problem.Info, MostListed).ConvertAll(column =>
        {
            var range = new Extent();
            foreach (var design in Designs)
                range.Include(design.Values[column.Index]);
            Cell[] ends = range.Low <= range.High ? [new(Words.Rounded(range.Low)), new(Words.Rounded(range.High))] : [new(""), new("")];
            return (Cell[])[new(column.Label), new(column.Demand), new(Words.Rounded(Choice.Designs[0].Values[column.Index])), .. Designs.Count > 1 ? ends : []];
        });
        string[] header = ["quantity", "role", Choice.Label, "lowest", "highest"];
        var title = Designs.Count > 1 ? $"the {Choice.Label}, and the range of the {Words.Whole(Designs.Count)} best designs" : "the best design";
        return new Table($"designs-{FileNames.Of(Problem.Info.Name)}", $"{Problem.Info.Name}: {title}", header[..rows[0].Length], rows)
        {
            NameColumns = 2,
            Notes = [$"The design shown is {Choice.Reason}."],
        };
    }
}
