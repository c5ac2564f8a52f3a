using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Conformance;
using Moqsoa.Hosting.Loading;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa check --plugin</c>: runs the conformance checks on the plugins at a path.</summary>
internal static class PluginCheck
{
    public static int Run(CommandContext context, string path)
    {
        var catalog = new Catalog([path, .. context.PluginPaths()]);
        var checker = new PluginChecker(catalog, context.Services, context.Stopping);
        var plugins = checker.PluginsAt(path);

        // If one of the checked plugins cannot be loaded, that is shown below as a failure and not as a warning.
        Messages.Warn(catalog.Warnings.Except(plugins.Select(Catalog.UnusableMessage)));
        Messages.NoteOnce(catalog.Notes);
        if (plugins.Count == 0)
        {
            throw new InputException(
                $"{path}: there is no plugin here. Build the project, and give its DLL or its build folder.");
        }

        var outcomes = new List<CheckOutcome>();
        foreach (var result in plugins.SelectMany(checker.Check))
        {
            outcomes.Add(result.Outcome);
            Print(result);
        }

        var passed = outcomes.Count(outcome => outcome == CheckOutcome.Passed);
        var failed = outcomes.Count(outcome => outcome == CheckOutcome.Failed);
        var notTested = outcomes.Count(outcome => outcome == CheckOutcome.NotTested);
        if (passed + failed == 0)
        {
            Messages.Error($"nothing at {path} could be tested.");
            return ExitCodes.SomeFailed;
        }

        Console.WriteLine($"{passed} passed, {failed} failed, {notTested} not tested.");
        return failed > 0 ? ExitCodes.SomeFailed : ExitCodes.Done;
    }

    private static void Print(CheckResult result)
    {
        var outcome = result.Outcome switch
        {
            CheckOutcome.Passed => "passed",
            CheckOutcome.Failed => "FAILED",
            _ => "not tested",
        };
        var indent = new string(' ', 14);
        var remarks = string.Concat(result.Remarks.Select(remark => $"\n{indent}{remark}"));
        Console.WriteLine(Messages.Printable($"{outcome,-10}  {result.Role} {result.Name}{remarks}"));
    }
}
