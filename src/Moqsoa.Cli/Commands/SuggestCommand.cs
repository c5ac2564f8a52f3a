using System.CommandLine;
using Moqsoa.Analysis.Text;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting.Binding;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa suggest</c>: prints the next designs to try, as rows for a problem's sheet.</summary>
internal static class SuggestCommand
{
    private const int MaxCount = 10_000;

    private static readonly Option<string?> Problem = new("--problem")
    {
        Description = "The problem, if the study has several.",
        HelpName = "NAME",
    };

    private static readonly Option<string?> Algorithm = new("--algorithm")
    {
        Description = "The algorithm that chooses; the study's first by default.",
        HelpName = "NAME",
    };

    private static readonly Option<int> Count = new("--count")
    {
        Description = "How many designs to print.",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };

    public static Command Create() => CommandHost.Handle(
        new Command("suggest", "Prints the next designs to try as CSV, given 'known'. It evaluates and stores nothing.")
        {
            CommonOptions.File, Problem, Count, Algorithm, CommonOptions.Plugins, CommonOptions.Set,
        },
        Run);

    private static int Run(CommandContext context)
    {
        var count = Count.RequireCount(context.Get(Count), MaxCount);
        var changes = context.Get(CommonOptions.Set) ?? [];
        var file = StudyFile.Open(context.Get(CommonOptions.File), changes, context.PluginPaths());
        var study = context.Service<StudyReader>().Read(file with { IsForSuggesting = true });
        var problem = ChooseProblem(study, context.Get(Problem));
        var algorithm = ChooseAlgorithm(study, context.Get(Algorithm));
        if (problem.Sheet!.Exists)
            Messages.Note(SheetSummary.Of(problem));

        // Reading the study has shown the components' warnings already.
        using var factory = new ComponentFactory(context.Services, study.Folder, context.Stopping);
        try
        {
            var designs = new Suggester(study, problem, algorithm, factory, Note).Suggest(count);
            Console.Write(SheetRows.Of(problem.Sheet, problem.Shape, designs));
            return designs.Count > 0 ? ExitCodes.Done : ExitCodes.SomeFailed;
        }
        catch (RunFailedException failure)
        {
            Messages.Error(failure.Message);
            return ExitCodes.SomeFailed;
        }
    }

    private static void Note(string text) => Messages.Note("note: " + text);

    private static ProblemEntry ChooseProblem(Study study, string? name)
    {
        if (name is not null)
            return Find(study.Problems, problem => problem.Name, name, "problem");
        if (study.Problems is [var only])
            return only;
        if (study.Problems.Where(problem => problem.IsMeasured).ToList() is [var measured])
        {
            Note($"these designs are for {measured.Name}, the only measured problem. --problem chooses another.");
            return measured;
        }

        throw new InputException(
            $"The study has {TextFormat.Count(study.Problems.Count, "problem")}: "
            + $"{TextFormat.List(study.Problems.Select(problem => problem.Name))}. Choose one with --problem.");
    }

    private static AlgorithmEntry ChooseAlgorithm(Study study, string? name)
    {
        var chosen = name is null
            ? study.Algorithms.FirstOrDefault(algorithm => algorithm.Imported is null, study.Algorithms[0])
            : Find(study.Algorithms, algorithm => algorithm.Name, name, "algorithm");
        if (chosen.Imported is not null)
            throw new InputException($"{chosen.Name} is an imported front, and cannot suggest designs.");
        if (name is null && study.Algorithms.Count > 1)
            Note($"these designs come from {chosen.Name}. --algorithm chooses another of the study's.");
        return chosen;
    }

    /// <summary>Finds the exact name, or else the only one that has the same <see cref="Names.Key"/>.</summary>
    private static T Find<T>(IReadOnlyList<T> entries, Func<T, string> nameOf, string name, string kind)
        where T : class
    {
        if (entries.FirstOrDefault(entry => nameOf(entry) == name) is { } exact)
            return exact;
        if (entries.Where(entry => Names.Key(nameOf(entry)) == Names.Key(name)).ToList() is [var similar])
            return similar;
        var names = entries.Select(nameOf).ToList();
        throw new InputException(
            $"--{kind}: the study has no {kind} '{name}'.{Names.Suggestion(name, names)} "
            + $"It has {TextFormat.List(names)}.");
    }
}
