using System.CommandLine;
using Moqsoa.Cli;
using Moqsoa.Cli.Commands;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;

Cultures.SetUp();
using var console = new ConsoleSetup();
var root = new Command("moqsoa", "Multi-objective optimisation studies from a YAML file. Start with: moqsoa init")
{
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
    InitCommand.Create(),
    CheckCommand.Create(),
    RestoreCommand.Create(),
    RunCommand.Create(),
    ReportCommand.Create(),
    SubmitCommand.Create(),
    StatusCommand.Create(),
    PickCommand.Create(),
    SuggestCommand.Create(),
    TuneCommand.Create(),
    ListCommand.Create(),
    DescribeCommand.Create(),
    SchemaCommand.Create(),
    EvaluateCommand.Create(),
    FrontCommand.Create(),
    ScoreCommand.Create(),
};

string[] words = args switch
{
    [] => ["--help"],
    ["help", .. var command] => [.. command, "--help"],
    _ => args,
};

// Arguments that start with @ are paths like any other, not files of further arguments.
var parsed = root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
    return UsageErrors.Report(parsed);
return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
