using System.CommandLine;
using Moqsoa.Studies.Planning;

namespace Moqsoa.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create() => Invocation.Handle(new Command("schema", "Prints the JSON Schema by which an editor completes and checks a study.") { Shared.Plugins }, call =>
    {
        Console.Write(StudySchema.Of(call.OpenCatalog()));
        return ExitCodes.Done;
    });
}
