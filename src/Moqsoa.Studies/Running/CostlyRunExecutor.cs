using Microsoft.Extensions.Logging;
using Moqsoa.Hosting.Binding;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Running;

/// <summary>Executes one costly run from its journals. The caller holds the run's lock.</summary>
internal sealed partial class CostlyRunExecutor(
    PlannedRun planned, ResultsFolder folder, WorkerPool pool, Action<FrontTracker> onStageStarted, ILogger logger)
{
    private readonly RunKey key = planned.Key;

    public RunOutput Execute(RunSettings settings, long seed, ComponentFactory factory)
    {
        try
        {
            return ExecuteStages(settings, seed, factory);
        }
        finally
        {
            WriteEvaluations();
        }
    }

    private RunOutput ExecuteStages(RunSettings settings, long seed, ComponentFactory factory)
    {
        // What an asynchronous run asks for depends on timing, so it cannot be replayed.
        var algorithm = factory.Build<IAlgorithm>(planned.Algorithm.Component);
        if (CostlyRun.IsAsynchronous(algorithm, settings))
            BeginStage();
        try
        {
            return ExecuteStage(algorithm, settings, seed, factory);
        }
        catch (ReplayMismatchException mismatch) when (mismatch.FollowsNewAnswer)
        {
            // A lost or withdrawn evaluation was made again, and its new answer has led the search elsewhere.
            BeginStage();
            var fresh = factory.Build<IAlgorithm>(planned.Algorithm.Component);
            return ExecuteStage(fresh, settings, seed, factory);
        }
    }

    /// <summary>The journal has it all, so a file that cannot be written must not fail the run.</summary>
    private void WriteEvaluations()
    {
        try
        {
            EvaluationsFile.Write(folder, key);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            LogNotWritten(DisplayPath.Of(folder.Evaluations(key)), error.Message);
        }
    }

    private void BeginStage() => StorageException.Guard(() => RunStages.Begin(folder, key, JournalHeader.Of(planned)));

    private RunOutput ExecuteStage(IAlgorithm algorithm, RunSettings settings, long seed, ComponentFactory factory)
    {
        var history = ReadHistory(settings, factory);
        using var journal = StorageException.Guard(
            () => new Journal(folder.Journal(key), JournalHeader.Of(planned), history.Evaluations));
        using var dispatcher = new Dispatcher(pool, journal, new FailedFolders(folder, key), factory.Stopping);

        // With the first stage's seed, a later one would ask for the same random designs again.
        var stageSeed = history.Stages.Count == 0 ? seed : Study.SeedOf(seed, history.Stages.Count + 1);
        var run = CostlyRun.For(algorithm, settings, history, dispatcher, stageSeed);
        onStageStarted(history.Tracker);
        try
        {
            return run.Execute(algorithm) with { Stages = StageRecords(history) };
        }
        catch (AllEvaluationsFailedException)
            when (journal.LastNumber <= history.Evaluations + settings.FailuresToGiveUp)
        {
            // Once the simulator is mended, it must be asked again. Answers stay where only a formula failed.
            // A journal that goes further was written with a higher give-up-after, and may hold successes.
            WriteEvaluations();
            journal.Remove(entry => entry.Error is not null || entry.Raw is null);
            throw;
        }
    }

    private RunHistory ReadHistory(RunSettings settings, ComponentFactory factory)
    {
        var history = RunHistory.Read(folder, planned, settings, factory);
        if (history.Stages.Count == 0)
            return history;

        LogGoingOn(key.Run, key.Algorithm, key.Problem, history.Evaluations);
        if (history.Evaluations > settings.Budget)
            LogOverBudget(key.Run, key.Algorithm, key.Problem, history.Evaluations);
        if (history.OutOfBounds > 0)
            LogOutOfBounds(key.Run, key.Algorithm, key.Problem, history.OutOfBounds);
        foreach (var (output, count) in history.Lacking)
            LogLacking(key.Run, key.Algorithm, key.Problem, count, output);
        return history;
    }

    /// <summary>A stage's study is named by the header of the first later stage that began with a change.</summary>
    private List<StageRecord>? StageRecords(RunHistory history)
    {
        var records = new List<StageRecord>();
        var study = JournalReader.Header(folder.Journal(key))?.Continues ?? Path.GetFileName(folder.Study);
        foreach (var (header, evaluations) in Enumerable.Reverse(history.Stages))
        {
            records.Insert(0, new StageRecord(study, evaluations));
            study = header.Continues ?? study;
        }

        return records.Count == 0 ? null : records;
    }

    [LoggerMessage(LogLevel.Information, "Run {Run} of {Algorithm} on {Problem} goes on from {Count} evaluations.")]
    private partial void LogGoingOn(int run, string algorithm, string problem, long count);

    [LoggerMessage(
        LogLevel.Warning,
        "run {Run} of {Algorithm} on {Problem}: the variables no longer allow {Count} of its evaluations. "
            + "They are kept and counted, but not used.")]
    private partial void LogOutOfBounds(int run, string algorithm, string problem, long count);

    [LoggerMessage(
        LogLevel.Warning,
        "run {Run} of {Algorithm} on {Problem}: {Count} of its evaluations have no stored '{Output}'. "
            + "They are kept and counted, but not used.")]
    private partial void LogLacking(int run, string algorithm, string problem, long count, string output);

    [LoggerMessage(
        LogLevel.Warning,
        "run {Run} of {Algorithm} on {Problem} has {Count} evaluations, more than its budget. Its result uses all.")]
    private partial void LogOverBudget(int run, string algorithm, string problem, long count);

    [LoggerMessage(LogLevel.Warning, "{Path} could not be written: {Cause} `moqsoa report` writes it again.")]
    private partial void LogNotWritten(string path, string cause);
}
