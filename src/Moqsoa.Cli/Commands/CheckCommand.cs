using System.CommandLine;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;

namespace Moqsoa.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create() => Invocation.Handle(
        new Command("check", "Reports every error in a study, or prints its plan and size.") { Shared.File, Shared.Plugins, Shared.Set },
        call => PrintPlan(call.ReadStudy(call.Get(Shared.File))));

    private static int PrintPlan(Study study)
    {
        Tables.Print(
            ["problem", "variables", "objectives", "constraints", "evaluations", "scored against"],
            study.Problems.Select(problem => new[]
            {
                problem.Name, $"{problem.Shape.Variables.Count}", $"{problem.Shape.Objectives.Count}", $"{problem.Shape.Constraints.Count}", $"{problem.Terms.Budget:N0}",
                problem.ReferenceKind switch { ReferenceKind.TrueFront => "its true front", ReferenceKind.File => problem.Options.Reference!, _ => "the pooled best" },
            }));
        Tables.Print(["algorithm", "settings"], study.Algorithms.Select(algorithm => new[] { algorithm.Name, YamlWriter.Inline(algorithm.Recipe.Resolved) }));
        var computed = study.Runs.Where(run => run.Algorithm.Imported is null).ToList();
        Console.WriteLine($"Metrics: {string.Join(", ", study.Metrics.Select(metric => metric.Info.Name).DefaultIfEmpty("none"))}");
        Console.WriteLine(
            $"{study.Name}: {Messages.Count(study.Problems.Count, "problem")}, {Messages.Count(study.Algorithms.Count, "algorithm")}, "
            + $"{Messages.Count(computed.Count, "run")}, {Messages.Count(computed.Sum(run => run.Problem.Terms.Budget), "evaluation")} in all.");
        return ExitCodes.Done;
    }
}
