using System.CommandLine;
using Moqsoa.Cli.Execution;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa schema</c>: prints the JSON Schema of a study.</summary>
internal static class SchemaCommand
{
    public static Command Create() => CommandHost.HandleWithoutHost(
        new Command("schema", "Prints the JSON Schema by which an editor completes and checks a study.")
        {
            CommonOptions.Plugins, CommonOptions.Study,
        },
        Run);

    private static int Run(CommandArguments arguments)
    {
        Console.Write(arguments.BuildSchema());
        return ExitCodes.Done;
    }
}
