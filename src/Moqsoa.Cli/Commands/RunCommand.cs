using System.CommandLine;
using Moqsoa.Cli.Terminal;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Running;
using Moqsoa.Studies.Scoring;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

internal static class RunCommand
{
    private static readonly Option<string?> ShardOption = new("--shard") { Description = "Runs only share I of N, counting from 1. The last to finish reports.", HelpName = "I/N" };

    public static Command Create() => Invocation.Handle(
        new Command("run", "Runs what is missing of a study, then reports.") { Shared.File, Shared.Out, Shared.Workers, Shared.Plugins, Shared.Set, ShardOption, Shared.Fresh },
        Run);

    /// <summary>The study that FILE names, which may be a results folder's own.</summary>
    public static Study ReadStudy(Invocation call) => Blueprint.WithFamilies(call.ReadStudy(call.Get(Shared.File)), call.Get(Shared.File));

    private static int Run(Invocation call)
    {
        using var display = new ProgressDisplay();
        var options = new RunnerOptions(call.WorkerCount()) { Shard = ReadShard(call), Fresh = call.Get(Shared.Fresh), Progress = display.Show, Note = Messages.Note };
        var study = ReadStudy(call);
        var folder = StudyRunner.FolderOf(study, call.Get(Shared.Out));
        var scorer = new Scorer(folder, call.Services, options.Workers, call.Stopping);

        bool? scored = null;
        var failures = call.Service<StudyRunner>().Run(study, folder, options, () => scored = Summary.Report(scorer.Score(study), scorer), call.Stopping);
        if (scored is null)
            Messages.Note($"This shard is done; others are not. `moqsoa status {NamedFiles.Shown(folder.Root)}` shows the whole study.");
        Summary.Failures(failures);
        return failures.Count > 0 || scored == false ? ExitCodes.SomeFailed : ExitCodes.Done;
    }

    private static Shard? ReadShard(Invocation call) => call.Get(ShardOption) is not { } text ? null
        : call.Get(Shared.Fresh) ? throw new InputException("--fresh cannot go with --shard, since it would remove the other shards' results.")
        : Shard.Parse(text) ?? throw new InputException($"--shard must be I/N with I from 1 to N, such as 2/8, but is '{text}'.");
}
