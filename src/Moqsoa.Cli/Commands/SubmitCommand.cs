using System.CommandLine;
using System.CommandLine.Parsing;
using Microsoft.Extensions.Logging;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting;
using Moqsoa.Slurm;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa submit</c>: submits the missing runs of a study to Slurm as a job array.</summary>
internal static class SubmitCommand
{
    private static readonly Option<int> Shards = new("--shards")
    {
        Description = "The number of array tasks that share the runs.",
        HelpName = "N",
        Required = true,
    };

    private static readonly Option<int?> Workers = new("--workers")
    {
        Description = "Runs, or costly evaluations, at once in each task; as many as its CPUs by default.",
        HelpName = "N",
    };

    private static readonly Option<bool> Wait = new("--wait")
    {
        Description = "Waits for the jobs, and exits with 0 only if every run is done.",
    };

    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Prints the sbatch commands and scripts, and writes nothing.",
    };

    private static readonly Argument<string[]> SbatchOptions = new("SBATCH OPTIONS")
    {
        Description = "After --, options for sbatch, such as --time=2:00:00 --cpus-per-task=8.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public static Command Create() => CommandHost.Handle(
        new Command("submit", "Runs what is missing of a study on Slurm: a job array, then a report job.")
        {
            CommonOptions.File,
            Shards,
            CommonOptions.Out,
            Workers,
            CommonOptions.Plugins,
            CommonOptions.Restore,
            CommonOptions.Set,
            CommonOptions.Fresh,
            CommonOptions.Continue,
            Wait,
            DryRun,
            SbatchOptions,
        },
        Run);

    private static int Run(CommandContext context)
    {
        var options = ReadOptions(context);
        if (context.Get(DryRun) && context.Get(CommonOptions.Restore))
            throw new InputException("--restore cannot go with --dry-run, which writes nothing. Use `moqsoa restore`.");
        var study = RunCommand.ReadStudy(context);
        if (study.Problems.FirstOrDefault(problem => problem.IsMeasured) is { } measured)
        {
            throw new InputException(
                $"{measured.Name} is measured by hand, so a cluster cannot run it. `moqsoa suggest` gives its next "
                + "designs. To submit other problems, give them a study of their own.");
        }

        var folder = StudyRunner.FolderOf(study, context.Get(CommonOptions.Out));
        var logger = context.Services.CreateLogger<JobSubmitter>();
        var submitter = new JobSubmitter(study, folder, options, logger);
        if (context.Get(DryRun))
        {
            foreach (var job in submitter.Preview())
                Console.WriteLine($"{job.CommandLine}\n\n{job.Script}");
            return ExitCodes.Done;
        }

        submitter.Submit(context.Service<StudyRunner>(), context.Stopping);
        if (context.Get(Wait))
            return WaitForJobs(folder, logger, context.Stopping);
        Messages.Note($"See how it stands with: moqsoa status {ShellQuoting.Quote(DisplayPath.Of(folder.Root))}");
        return ExitCodes.Done;
    }

    private static int WaitForJobs(ResultsFolder folder, ILogger logger, CancellationToken stopping)
    {
        var lastLine = "";
        void ShowIfChanged(IReadOnlyList<JobState> states)
        {
            var parts = states.Where(state => !state.HasEnded).SelectMany(StatusPrinter.DescribeJob);
            var line = string.Join("; ", parts.Select(part => $"{part.Work}: {part.State}"));
            if (line != lastLine)
                Messages.Note(line);
            lastLine = line;
        }

        using var onInterrupt = stopping.Register(() => Messages.Note("The jobs go on; scancel stops them."));
        var jobs = JobMonitor.WaitUntilEnded(folder, ShowIfChanged, logger, stopping);
        var status = StudyStatus.Read(folder);
        StatusPrinter.Print(folder, status, jobs, measured: []);
        var succeeded = status.IsDone && !JobState.LastReportFailed(jobs) && File.Exists(folder.Report);
        return succeeded ? ExitCodes.Done : ExitCodes.SomeFailed;
    }

    private static SubmitOptions ReadOptions(CommandContext context)
    {
        var shards = Shards.RequireCount(context.Get(Shards), Limits.TotalRuns);
        return new SubmitOptions(shards, ToolCommand(), ReadSbatchOptions(context))
        {
            Workers = context.Get(Workers) is { } workers ? Workers.RequireCount(workers, Limits.Workers) : null,
            Fresh = context.Get(CommonOptions.Fresh),
            Continue = context.Continues(),
        };
    }

    /// <summary>
    /// The words after the --. The parser also gives this argument any unknown word from before the --, such as a
    /// mistyped option, which must be reported and not passed to sbatch.
    /// </summary>
    private static string[] ReadSbatchOptions(CommandContext context)
    {
        var words = context.Get(SbatchOptions);
        var afterDashes = context.Parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1);
        if (words.Length <= afterDashes.Count())
            return words;
        var optionNames = context.Parsed.CommandResult.Command.Options.Select(option => option.Name);
        throw new InputException(
            $"submit does not know '{words[0]}'.{Names.Suggestion(words[0], [.. optionNames])} "
            + "Options for sbatch go after --.");
    }

    /// <summary>The command that started this process: the tool's launcher, or dotnet and the assembly.</summary>
    private static string[] ToolCommand()
    {
        var program = Environment.ProcessPath!;
        return Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? [program, typeof(SubmitCommand).Assembly.Location]
            : [program];
    }
}
