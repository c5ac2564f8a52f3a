using System.CommandLine;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Reporting;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

internal static class CheckCommand
{
    private static readonly Argument<string?> File = new("FILE") { Description = Shared.File.Description, Arity = ArgumentArity.ZeroOrOne };
    private static readonly Option<string?> Plugin = new("--plugin") { Description = "Tests a plugin against the contract, in place of a study.", HelpName = "PATH" };

    public static Command Create() => Invocation.Handle(
        new Command("check", "Reports every error in a study, or prints its plan and size; or tests a plugin.") { File, Plugin, Shared.Plugins, Shared.Set },
        call => (call.Get(File), call.Get(Plugin)) switch
        {
            ({ } study, null) => PrintPlan(call.ReadStudy(study)),
            (null, { } plugin) => PluginCheck.Run(call, plugin),
            (null, null) => throw new InputException("check needs a study FILE, or --plugin PATH."),
            _ => throw new InputException("--plugin tests a plugin by itself. To check a study that uses one, write --plugins."),
        });

    private static int PrintPlan(Study study)
    {
        Tables.Print(
            ["problem", "variables", "objectives", "constraints", "evaluations", "reference"],
            study.Problems.Select(problem => new[]
            {
                problem.Name, $"{problem.Shape.Variables.Count}", $"{problem.Shape.Objectives.Count}", $"{problem.Shape.Constraints.Count}", $"{problem.Terms.Budget:N0}",
                problem.ReferenceKind switch { ReferenceKind.TrueFront => "true front", ReferenceKind.File => problem.Options.Reference!, _ => "pooled best" },
            }));
        Tables.Print(["algorithm", "as written"], study.Algorithms.Select(algorithm => new[] { algorithm.Name, YamlWriter.Inline(algorithm.Written) }));
        var computed = study.Runs.Where(run => run.Algorithm.Imported is null).ToList();
        Console.WriteLine($"Metrics: {string.Join(", ", study.Metrics.Select(metric => metric.Info.Name).DefaultIfEmpty("none"))}");
        Console.WriteLine(
            $"{study.Name}: {Words.Count(study.Problems.Count, "problem")}, {Words.Count(study.Algorithms.Count, "algorithm")}, "
            + $"{Words.Count(computed.Count, "run")}, {Words.Count(computed.Sum(run => run.Problem.Terms.Budget), "evaluation")} in all.");
        TuneCommand.PrintPlan(study);
        return ExitCodes.Done;
    }
}
