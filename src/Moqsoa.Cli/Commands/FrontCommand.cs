using System.CommandLine;
using System.Text;
using Moqsoa.Cli.Execution;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa front</c>: prints a problem's reference front, a sample of its true Pareto front.</summary>
internal static class FrontCommand
{
    private static readonly Argument<string> Problem = new("PROBLEM") { Description = ProblemArgument.Description };

    public static Command Create() => CommandHost.Handle(
        new Command("front", "Prints a problem's reference front as CSV.") { Problem, CommonOptions.Plugins },
        Run);

    private static int Run(CommandContext context)
    {
        var (component, folder) = ProblemArgument.Resolve(context, context.Get(Problem));
        using var factory = context.NewFactory(folder);
        var problem = factory.Build<IProblem>(component);
        var front = problem.ReferenceFront() ?? throw new InputException(
            $"{context.Get(Problem)} has no known front. "
            + "A study scores it against 'reference', or else the best of all its runs.");
        var csv = Csv.WriteNumbers(problem.Shape.Objectives.Select(objective => objective.Name), front);
        Console.Write(Encoding.UTF8.GetString(csv));
        return ExitCodes.Done;
    }
}
