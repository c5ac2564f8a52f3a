using System.CommandLine;
using Moqsoa.Cli.Terminal;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Studies.Scoring;

namespace Moqsoa.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create() =>
        Invocation.Handle(new Command("report", "Rebuilds the tables and the report of a results folder.") { Shared.Results, Shared.Plugins, Shared.Workers }, Run);

    private static int Run(Invocation call)
    {
        var folder = new ResultsFolder(call.Get(Shared.Results));
        folder.ReadManifest();
        using var alone = StudyRunner.Lock(folder, shared: false, Messages.Note, call.Stopping);
        var scorer = new Scorer(folder, call.Services, call.WorkerCount(), call.Stopping);
        var results = scorer.Score(call.Get(Shared.Plugins) ?? []);
        var scored = Summary.Report(results, scorer);
        Summary.Failures(results.Failures);
        return scored && !results.Failures.Any() ? ExitCodes.Done : ExitCodes.SomeFailed;
    }
}
