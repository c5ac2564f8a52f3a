using System.CommandLine;
using Moqsoa.Cli.Terminal;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli;

internal static class Usage
{
    /// <summary>Says what is wrong with a command line, on standard error and without the whole help text.</summary>
    public static int Refuse(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Select(child => child.Name).Concat(command.Options.Select(option => option.Name)).ToList();

        // The parser takes an unknown option for an argument, and then complains of what follows it.
        var unknown = parsed.Tokens.Select(token => token.Value).TakeWhile(word => word != "--")
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !known.Contains(word))
            ?? (parsed.UnmatchedTokens is [var first, ..] ? first : null);
        if (unknown is not null)
            Messages.Error($"{command.Name} does not know '{unknown}'.{Names.Suggestion(unknown, known)}");
        foreach (var error in unknown is null ? parsed.Errors : [])
            Messages.Error(error.Message);
        Messages.Note($"See: moqsoa {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help");
        return ExitCodes.BadInput;
    }
}
