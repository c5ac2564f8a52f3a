using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Moqsoa.Hosting;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Packages;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Studies.Scoring;
using Moqsoa.Toolkit;

namespace Moqsoa;

/// <summary>
/// Runs studies and single optimisations from a program. Get it from the services after
/// <see cref="MoqsoaServices.AddMoqsoa"/>.
/// </summary>
public sealed partial class Optimizer
{
    private readonly IServiceProvider services;
    private readonly IReadOnlyList<string> plugins;
    private readonly ConcurrentDictionary<string, bool> loggedNotes = new();
    private readonly ILogger logger;

    internal Optimizer(IServiceProvider services, IReadOnlyList<string> plugins)
    {
        this.services = services;
        this.plugins = plugins;
        logger = services.CreateLogger<Optimizer>();
    }

    /// <summary>Fixed at the first use, so that the program may change its working directory later.</summary>
    private string[] FullPluginPaths =>
        field ??= [.. plugins.Select(path => Path.Exists(path) ? Path.GetFullPath(path) : path)];

    /// <summary>Runs what is missing of a pipeline file and scores it, as <c>moqsoa run</c> does.</summary>
    /// <exception cref="InputException">
    /// The file has errors, or the folder holds results that were made differently.
    /// </exception>
    public Task<StudyOutcome> RunStudyAsync(
        string file,
        StudyOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        OnOwnThread(() => RunStudy(file, options ?? new(), progress, cancellationToken), cancellationToken);

    /// <summary>
    /// Optimises a function. Nothing is written to disk. The result is that of the first run of a study with the same
    /// seed.
    /// </summary>
    /// <exception cref="InputException">The shape or the algorithm's settings have errors.</exception>
    /// <exception cref="InvalidOperationException">
    /// The algorithm broke the contract, or every evaluation failed.
    /// </exception>
    public Task<OptimizationResult> OptimizeAsync(
        ProblemShape shape,
        ObjectiveFunction function,
        OptimizationOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        OnOwnThread(
            () => Optimize(new FunctionProblem(shape, function), options ?? new(), progress, cancellationToken),
            cancellationToken);

    /// <summary>
    /// Starts an optimisation by ask and tell, for a program that evaluates the designs itself. Unless it is
    /// <see cref="OptimizationOptions.Asynchronous"/>, its result is that of <see cref="OptimizeAsync"/>, in whatever
    /// order the trials are told.
    /// </summary>
    /// <exception cref="InputException">The shape or the options have errors.</exception>
    public OptimizationSession Start(ProblemShape shape, OptimizationOptions? options = null) =>
        new(stopping => new PreparedOptimization(shape, options ?? new(), OpenCatalog(), services, stopping));

    private static Task<T> OnOwnThread<T>(Func<T> work, CancellationToken stopping) =>
        Task.Factory.StartNew(work, stopping, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>The plugins are looked at for each call, since their files may have changed.</summary>
    private Catalog OpenCatalog()
    {
        if (plugins.Count == 0)
            return Catalog.Shipped;
        var opened = new Catalog(FullPluginPaths);
        foreach (var note in opened.Notes.Where(note => loggedNotes.TryAdd(note, true)))
            LogNote(note);
        return opened;
    }

    private StudyOutcome RunStudy(
        string file, StudyOptions options, IProgress<StudyProgress>? progress, CancellationToken stopping)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Workers);
        if (options.Workers > Limits.Workers)
            throw new InputException($"Workers is {options.Workers}, but the workers limit is {Limits.Workers}.");
        var restorer = options.Restore ? new PackageRestorer(services, stopping) : null;
        var studyFile = StudyFile.Open(file, options.Set, FullPluginPaths, restorer);
        var study = StudyMetadata.WithFamilies(services.GetRequiredService<StudyReader>().Read(studyFile), file);
        var folder = StudyRunner.FolderOf(study, options.Out);
        var scorer = new Scorer(folder, services, options.Workers, stopping);
        List<string> penaltyWarnings = [];
        var runnerOptions = new RunnerOptions(options.Workers)
        {
            Fresh = options.Fresh,
            Continue = options.Continue,
            Progress = state => progress?.Report(state),
            Observer = options.Observer,
            RefreshReport = () => ScoreAndWrite(new Scorer(folder, services, workers: 1, stopping)),
        };
        var runner = services.GetRequiredService<StudyRunner>();
        var failures = runner.Run(study, folder, runnerOptions, () => ScoreAndWrite(scorer), stopping);
        return new StudyOutcome(folder.Root, failures, [.. study.Warnings, .. scorer.Errors, .. penaltyWarnings]);

        void ScoreAndWrite(Scorer by)
        {
            var results = by.Score(study);
            penaltyWarnings = [.. results.PenaltyWarnings];
            foreach (var writer in services.GetServices<IResultsWriter>())
                writer.Write(results);
        }
    }

    private OptimizationResult Optimize(
        IProblem problem, OptimizationOptions options, IProgress<StudyProgress>? progress, CancellationToken stopping)
    {
        using var prepared = new PreparedOptimization(problem.Shape, options, OpenCatalog(), services, stopping);
        var (settings, algorithm, watcher) = (prepared.Settings, prepared.Algorithm, prepared.Watcher);
        var usesWorkers = options.Workers > 1 || problem.Shape.IsCostly || options.Observer is not null;
        using var pool = usesWorkers ? new WorkerPool(options.Workers, () => (() => problem, null)) : null;
        using var dispatcher = pool is null ? null : new Dispatcher(pool, journal: null, failedFolders: null, stopping);
        var history = new RunHistory(settings, failureLogPath: null);
        RunBase run = dispatcher is null
            ? new Run(settings, new DirectEvaluator(problem), prepared.Seed, failureLogPath: null, stopping)
            : CostlyRun.For(algorithm, settings, history, dispatcher, prepared.Seed);
        watcher.Start(prepared.View, history.Tracker);
        RunOutput output;
        using (options.Observer is null ? null : new PeriodicCallback(watcher.ShowChanges))
            output = progress is null ? run.Execute(algorithm) : ExecuteWithProgress(run, algorithm, progress);
        watcher.End(prepared.View, output);
        return prepared.ToResult(output);
    }

    private RunOutput ExecuteWithProgress(RunBase run, IAlgorithm algorithm, IProgress<StudyProgress> progress)
    {
        var clock = Stopwatch.StartNew();
        var report = SafeCallback.Of<StudyProgress>(progress.Report, "the progress handler", logger);
        void Report(int finished, double share) =>
            report(new StudyProgress(finished, Failed: 0, Total: 1, share, clock.Elapsed));

        RunOutput output;
        using (new PeriodicCallback(() => Report(finished: 0, run.Progress)))
            output = run.Execute(algorithm);
        Report(finished: 1, share: 1);
        return output;
    }

    [LoggerMessage(LogLevel.Information, "note: {Note}")]
    private partial void LogNote(string note);

    /// <summary>Presents the caller's function as a problem.</summary>
    private sealed class FunctionProblem(ProblemShape shape, ObjectiveFunction function) : IProblem
    {
        public ProblemShape Shape => shape;

        public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
            function(x, objectives, constraints);
    }
}
