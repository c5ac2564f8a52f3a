using System.CommandLine;
using Moqsoa.Cli.Execution;
using Moqsoa.Hosting.Describing;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa describe</c>: prints a component's or preset's settings, or a suite's members.</summary>
internal static class DescribeCommand
{
    private static readonly Argument<string> Name = new("NAME") { Description = "A component, preset or suite." };

    public static Command Create() => CommandHost.HandleWithoutHost(
        new Command("describe", "Prints a component's settings as YAML to paste and change.")
        {
            Name, CommonOptions.Plugins, CommonOptions.Study,
        },
        Run);

    private static int Run(CommandArguments arguments)
    {
        Console.Write(new CatalogDescriber(arguments.OpenCatalog()).Describe(arguments.Get(Name)));
        return ExitCodes.Done;
    }
}
