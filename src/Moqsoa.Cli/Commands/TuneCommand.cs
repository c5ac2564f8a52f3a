using System.CommandLine;
using System.Diagnostics;
using Moqsoa.Analysis.Text;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Studies.Scoring;
using Moqsoa.Toolkit;
using Moqsoa.Tuning;
using Moqsoa.Tuning.Planning;
using Moqsoa.Tuning.Racing;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa tune</c>: tunes an algorithm by iterated racing, and then tests the winner.</summary>
internal static class TuneCommand
{
    private const int MaxCausesShown = 5;

    public static Command Create() => CommandHost.Handle(
        new Command("tune", "Searches an algorithm's settings by racing, and tests the winner.")
        {
            CommonOptions.File,
            CommonOptions.Out,
            CommonOptions.Workers,
            CommonOptions.Plugins,
            CommonOptions.Set,
            CommonOptions.Fresh,
        },
        Run);

    /// <summary>Prints what a study's tune block will do, if it has one.</summary>
    public static void PrintPlan(Study study)
    {
        if (study.Tuning is not { } plan)
            return;
        var rows = plan.Space.Settings.Zip(
            plan.Space.ValuesOf(plan.Space.Untuned),
            (setting, untunedValue) => new[] { setting.Path.Text, untunedValue, setting.Description });
        Console.WriteLine();
        TablePrinter.Print(["tuned setting", "untuned", "tried"], rows);

        // The test runs the baselines and the winner.
        var testRuns = plan.TestProblems.Count * (plan.Baselines.Count + 1L) * plan.TestRuns;
        var testProblems = string.Join(", ", plan.TestProblems.Select(problem => problem.Name));
        Console.WriteLine(Messages.Printable(
            $"tune: {plan.Space.Untuned.Name} by {plan.Metric.Info.Name} "
            + $"in at most {TextFormat.Count(plan.Settings.Budget, "run")}, "
            + $"then a test of {TextFormat.Count(testRuns, "run")} on {testProblems}."));
    }

    private static int Run(CommandContext context)
    {
        var options = new RunnerOptions(context.WorkerCount());
        var path = context.Get(CommonOptions.File);
        var study = context.ReadStudy(path);
        var problems = study.Problems.Concat(study.Tuning?.TestProblems ?? []);
        if (problems.FirstOrDefault(problem => problem.IsMeasured) is { } measured)
        {
            throw new InputException(
                $"{measured.Name} is measured by hand, but tuning takes many whole runs. "
                + "Tune on problems that can be computed, such as a formula that resembles it.");
        }

        var plan = study.Tuning ?? throw new InputException(
            $"{path}:1:1: the study has no 'tune' block. Add one such as\n"
            + "  tune: { algorithm: nsga2, vary: [population, initializer], test: [zdt2], budget: 500 }");
        var folder = StudyRunner.FolderOf(study, context.Get(CommonOptions.Out));
        var tuner = new Tuner(study, plan, folder, context.Services);

        // Only the races get --fresh. They clear the whole folder, and the test must not clear it again.
        var raceOptions = options with { Fresh = context.Get(CommonOptions.Fresh) };
        var outcome = RunRaces(tuner, plan, raceOptions, context.Stopping);
        if (outcome.Test is not { } test)
        {
            StudySummary.PrintFailures(outcome.Failures);
            Messages.Error(
                $"no candidate has any {plan.Metric.Info.Name} to be ranked by: "
                + "the runs failed, or found nothing feasible.");
            return ExitCodes.SomeFailed;
        }

        PrintOutcome(outcome);
        return RunTest(context, test, folder, options, tuner.PresetFile);
    }

    private static TuningOutcome RunRaces(
        Tuner tuner,
        TuningPlan plan,
        RunnerOptions options,
        CancellationToken stopping)
    {
        using var display = new ProgressDisplay();
        var clock = Stopwatch.StartNew();
        var budget = plan.Settings.Budget;
        var runsBeforeBatch = 0;

        // The races run in many small batches, which are shown as one bar over the whole budget. The count stays below
        // the budget, since the display would take that for the end.
        void ShowProgress(StudyProgress batch)
        {
            var finished = Math.Min(runsBeforeBatch + batch.Finished, budget - 1);
            var share = (runsBeforeBatch + batch.Share * batch.Total) / budget;
            display.Show(new StudyProgress(finished, 0, budget, share, clock.Elapsed));
        }

        return tuner.Tune(
            options with { Progress = ShowProgress },
            onBatchStarting: runsDone => runsBeforeBatch = runsDone,
            onRaceEnded: race => PrintRace(race, plan),
            stopping);
    }

    private static void PrintRace(RaceResult race, TuningPlan plan) => Messages.Note(
        $"Race {race.Number}: {race.CandidateCount} candidates, {race.BlockCount} blocks, "
        + $"{race.RunsUsed:N0} of {plan.Settings.Budget:N0} runs used. Best: {Describe(race.Elites[0], plan.Space)}");

    private static string Describe(Candidate candidate, SettingSpace space)
    {
        if (candidate.IsUntuned)
            return "the untuned settings";
        var assignments = space.Settings
            .Zip(space.ValuesOf(candidate.Algorithm), (setting, value) => (Path: setting.Path.Text, Value: value))
            .Where(setting => setting.Value != "")
            .Select(setting => $"{setting.Path}={setting.Value}");
        return string.Join(", ", assignments);
    }

    private static void PrintOutcome(TuningOutcome outcome)
    {
        if (outcome.RunsReused > 0)
            Messages.Note($"{outcome.RunsReused} of the races' {outcome.RunsUsed} runs were already done.");
        var failuresByCause = outcome.Failures.GroupBy(failure => failure.Error).Take(MaxCausesShown);
        Messages.Warn(failuresByCause.Select(failures =>
            $"{TextFormat.Count(failures.Count(), "run")} failed and ranked last, "
            + $"such as {failures.First().Algorithm} on {failures.First().Problem}: {failures.Key}"));
        Console.WriteLine(Messages.Printable(outcome.Preset));
    }

    private static int RunTest(
        CommandContext context,
        Study test,
        ResultsFolder folder,
        RunnerOptions options,
        string presetFile)
    {
        using var display = new ProgressDisplay();
        var scorer = new Scorer(folder, context.Services, options.Workers, context.Stopping);
        var allMetricsWorked = false;
        void Report() => allMetricsWorked = StudySummary.WriteAndPrintReport(scorer.Score(test), scorer);

        var runner = context.Service<StudyRunner>();
        var failures = runner.Run(test, folder, options with { Progress = display.Show }, Report, context.Stopping);
        Console.WriteLine($"Preset:  {DisplayPath.Of(presetFile)}");
        StudySummary.PrintFailures(failures);
        return failures.Count == 0 && allMetricsWorked ? ExitCodes.Done : ExitCodes.SomeFailed;
    }
}
