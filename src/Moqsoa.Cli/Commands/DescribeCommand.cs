using System.CommandLine;
using Moqsoa.Hosting.Describing;

namespace Moqsoa.Cli.Commands;

internal static class DescribeCommand
{
    private static readonly Argument<string> Name = new("NAME") { Description = "A component or a preset." };

    public static Command Create() => Invocation.Handle(new Command("describe", "Prints a component's settings as YAML to paste and change.") { Name, Shared.Plugins }, call =>
    {
        Console.Write(new Descriptions(call.OpenCatalog()).Describe(call.Get(Name)));
        return ExitCodes.Done;
    });
}
