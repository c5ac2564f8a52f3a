using System.CommandLine;
using Moqsoa.Analysis.Text;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa check</c>: validates a study and prints its plan, or checks a plugin.</summary>
internal static class CheckCommand
{
    private static readonly Argument<string?> File = new("FILE")
    {
        Description = CommonOptions.File.Description,
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string?> Plugin = new("--plugin")
    {
        Description = "Tests a plugin against the contract, in place of a study.",
        HelpName = "PATH",
    };

    public static Command Create() => CommandHost.Handle(
        new Command("check", "Reports every error in a study, or prints its plan and size; or tests a plugin.")
        {
            File, Plugin, CommonOptions.Plugins, CommonOptions.Set,
        },
        Run);

    private static int Run(CommandContext context) => (context.Get(File), context.Get(Plugin)) switch
    {
        ({ } studyPath, null) => PrintPlan(context.ReadStudy(studyPath)),
        (null, { } pluginPath) => PluginCheck.Run(context, pluginPath),
        (null, null) => throw new InputException("check needs a study FILE, or --plugin PATH."),
        _ => throw new InputException(
            "--plugin tests a plugin by itself. To check a study that uses one, write --plugins."),
    };

    private static int PrintPlan(Study study)
    {
        TablePrinter.Print(
            ["problem", "variables", "objectives", "constraints", "evaluations", "reference"],
            study.Problems.Select(ProblemRow));
        if (study.Problems.SelectMany(VariableSummary.Rows).ToList() is [_, ..] variables)
            TablePrinter.Print(["problem", "variable", "values"], variables);
        TablePrinter.Print(
            ["algorithm", "as written"],
            study.Algorithms.Select(algorithm => new[] { algorithm.Name, YamlWriter.Inline(algorithm.AsWritten) }));

        var metricNames = study.Metrics.Select(metric => metric.Info.Name).DefaultIfEmpty("none");
        Console.WriteLine($"Metrics: {string.Join(", ", metricNames)}");

        var computedRuns = study.Runs.Where(run => run.IsComputed).ToList();
        var evaluations = computedRuns.Sum(run => run.Problem.RunSettings.Budget);
        Console.WriteLine(
            $"{study.Name}: {TextFormat.Count(study.Problems.Count, "problem")}, "
            + $"{TextFormat.Count(study.Algorithms.Count, "algorithm")}, "
            + $"{TextFormat.Count(computedRuns.Count, "run")}, "
            + $"{TextFormat.Count(evaluations, "evaluation")} in all.");
        foreach (var problem in study.Problems.Where(problem => problem.IsMeasured))
            Console.WriteLine(SheetSummary.Of(problem));
        TuneCommand.PrintPlan(study);
        return ExitCodes.Done;
    }

    private static string[] ProblemRow(ProblemEntry problem) =>
    [
        problem.Name,
        $"{problem.Shape.Variables.Count}",
        $"{problem.Shape.Objectives.Count}",
        $"{problem.Shape.Constraints.Count}",
        $"{problem.RunSettings.Budget:N0}",
        problem.ReferenceKind switch
        {
            ReferenceKind.TrueFront => "true front",
            ReferenceKind.File => problem.Options.Reference!,
            _ when problem.PublishedRange is not null => "published range",
            _ => "pooled best",
        },
    ];
}
