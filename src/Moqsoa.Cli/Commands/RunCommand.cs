using System.CommandLine;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting;
using Moqsoa.Reporting;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Studies.Scoring;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa run</c>: does the missing runs of a study, or of one shard of it, and then reports.</summary>
internal static class RunCommand
{
    private static readonly Option<string?> ShardOption = new("--shard")
    {
        Description = "Runs only share I of N, counting from 1. The last to finish reports.",
        HelpName = "I/N",
    };

    public static Command Create() => CommandHost.Handle(
        new Command("run", "Runs what is missing of a study, then reports.")
        {
            CommonOptions.File,
            CommonOptions.Out,
            CommonOptions.Workers,
            CommonOptions.Plugins,
            CommonOptions.Restore,
            CommonOptions.Set,
            ShardOption,
            CommonOptions.Fresh,
            CommonOptions.Continue,
        },
        Run);

    /// <summary>The study that FILE names. That may be the study.yaml that a results folder keeps.</summary>
    public static Study ReadStudy(CommandContext context)
    {
        var path = context.Get(CommonOptions.File);
        return StudyMetadata.WithFamilies(context.ReadStudy(path), path);
    }

    private static int Run(CommandContext context)
    {
        using var display = new ProgressDisplay();
        var options = new RunnerOptions(context.WorkerCount())
        {
            Shard = ReadShard(context),
            Fresh = context.Get(CommonOptions.Fresh),
            Continue = context.Continues(),
            Progress = display.Show,
            Observer = display.Observe,
        };
        var study = ReadStudy(context);
        var folder = StudyRunner.FolderOf(study, context.Get(CommonOptions.Out));
        void Refresh() => ReportWriter.Write(new Scorer(folder, context.Services, 1, context.Stopping).Score(study));
        options = options with { RefreshReport = Refresh };
        var scorer = new Scorer(folder, context.Services, options.Workers, context.Stopping);

        // The runner does not ask for the report while other shards still have runs to do.
        var hasReported = false;
        var allMetricsWorked = true;
        void Report()
        {
            allMetricsWorked = StudySummary.WriteAndPrintReport(scorer.Score(study), scorer);
            hasReported = true;
        }

        var failures = context.Service<StudyRunner>().Run(study, folder, options, Report, context.Stopping);
        if (!hasReported)
        {
            Messages.Note(
                "This shard is done; others are not. "
                + $"`moqsoa status {CommandAdvice.Quote(DisplayPath.Of(folder.Root))}` shows the whole study.");
        }

        SheetSummary.PrintWithAdvice(study, context.Get(CommonOptions.File));
        StudySummary.PrintFailures(failures);
        return failures.Count == 0 && allMetricsWorked ? ExitCodes.Done : ExitCodes.SomeFailed;
    }

    private static Shard? ReadShard(CommandContext context)
    {
        if (context.Get(ShardOption) is not { } text)
            return null;
        if (context.Get(CommonOptions.Fresh))
        {
            throw new InputException(
                "--fresh cannot go with --shard, since it would remove the other shards' results.");
        }

        return Shard.Parse(text)
            ?? throw new InputException($"--shard must be I/N with I from 1 to N, such as 2/8, but is '{text}'.");
    }
}
