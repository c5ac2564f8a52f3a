using Microsoft.Extensions.Logging;
using Moqsoa.Hosting;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Running;
using Moqsoa.Toolkit;

namespace Moqsoa;

/// <summary>A program's shape and options, checked and turned into what a run needs. It owns the algorithm.</summary>
internal sealed partial class PreparedOptimization : IDisposable
{
    private readonly ProblemShape shape;
    private readonly ComponentFactory factory;
    private readonly string[] warnings;

    /// <exception cref="InputException">The shape or the options have errors.</exception>
    public PreparedOptimization(
        ProblemShape shape,
        OptimizationOptions options,
        Catalog catalog,
        IServiceProvider services,
        CancellationToken stopping)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Evaluations);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Workers);
        this.shape = shape;
        var location = new SourceLocation(nameof(options.Algorithm)) { IsShipped = options.GivenAlgorithm is null };
        var yaml = YamlReader.ReadInline(options.Algorithm, location);
        var component = ComponentBinder.Parse(catalog, yaml, Role.Algorithm);
        if (options.Asynchronous && !shape.IsCostly)
            throw new InputException("Asynchronous needs a shape with IsCostly = true.");
        var encoding = new ProblemEncoding(shape);
        var logger = services.CreateLogger<Optimizer>();
        warnings = [.. ShapeValidator.Warnings(shape)];
        foreach (var warning in warnings)
            LogWarning(logger, warning);

        Settings = new RunSettings(encoding, options.Evaluations)
        {
            TimeLimit = options.TimeLimit,
            IsNoisy = options.Noisy,
            IsAsynchronous = options.Asynchronous,
            Known = options.Known.Count == 0 ? null : ToKnownDesigns(options.Known),
        };
        Seed = Study.SeedOf(options.Seed, 1);
        Watcher = new RunWatcher(
            options.Observer is { } observer ? [SafeCallback.Of(observer, "the observer", logger)] : []);
        View = RunWatcher.Blank("function", options.Algorithm, 1, shape, Settings.Budget);
        factory = new ComponentFactory(services, Environment.CurrentDirectory, stopping);
        try
        {
            Algorithm = factory.Build<IAlgorithm>(component);
            if (AlgorithmReader.SizeError(Algorithm, encoding.Space) is { } error)
                throw new InputException(error);
            if (factory.SpaceErrors(encoding.Space).ToList() is [var (setting, message), ..])
                throw new InputException($"{setting}: {message}");
        }
        catch
        {
            factory.Dispose();
            throw;
        }
    }

    public RunSettings Settings { get; }

    public IAlgorithm Algorithm { get; }

    public long Seed { get; }

    public RunWatcher Watcher { get; }

    /// <summary>What stands for the run in <see cref="Watcher"/>.</summary>
    public RunView View { get; }

    public OptimizationResult ToResult(RunOutput output) => new(
        ToSolutions(output.Front.Values.ToArray()),
        ToSolutions(output.LeastInfeasible.Values.ToArray()),
        output.Evaluations,
        output.FailedEvaluations)
    {
        Warnings = [.. warnings, .. DiagnosticWarnings(output.Diagnostics)],
    };

    /// <summary>The different designs among the rows of a front, best first in the first objective.</summary>
    public Solution[] ToSortedSolutions(double[] rows)
    {
        var sign = shape.Objectives[0].Maximize ? -1 : 1;
        var sorted = ToSolutions(rows).OrderBy(solution => sign * solution.Objectives[0]);
        return [.. sorted.DistinctBy(solution => Digest.Of([.. solution.Variables]))];
    }

    public void Dispose() => factory.Dispose();

    private static IEnumerable<string> DiagnosticWarnings(RunDiagnostics? diagnostics)
    {
        if (RunDiagnostics.IsStillImproving(diagnostics?.LateGain ?? 0))
            yield return $"The result was still improving at the end. {RunDiagnostics.StillImprovingCure}";
        if (RunDiagnostics.IsHardlyFeasible(diagnostics?.FeasibleShare ?? 1))
            yield return $"Hardly any design was feasible. {RunDiagnostics.HardlyFeasibleCure}";
    }

    /// <summary>Splits each row of a front into its objectives, constraints and variables.</summary>
    private Solution[] ToSolutions(double[] rows)
    {
        var objectives = shape.Objectives.Count;
        var outputs = objectives + shape.Constraints.Count;
        return
        [
            .. rows.Chunk(outputs + shape.Variables.Count)
                .Select(row => new Solution(row[outputs..], row[..objectives], row[objectives..outputs])),
        ];
    }

    private KnownDesigns ToKnownDesigns(IReadOnlyList<Solution> known)
    {
        foreach (var (index, solution) in known.Index())
        {
            if (ErrorsIn(solution).FirstOrDefault() is { } error)
                throw new InputException($"Known[{index}]: {error}.");
        }

        return new KnownDesigns(
            new PointSet(shape.Variables.Count, [.. known.SelectMany(solution => solution.Variables)]),
            new PointSet(
                shape.Objectives.Count + shape.Constraints.Count,
                [.. known.SelectMany(solution => solution.Objectives.Concat(solution.Constraints))]));
    }

    private IEnumerable<string> ErrorsIn(Solution solution)
    {
        (string Name, int Given, int Expected)[] lengths =
        [
            ("variables", solution.Variables.Count, shape.Variables.Count),
            ("objectives", solution.Objectives.Count, shape.Objectives.Count),
            ("constraints", solution.Constraints.Count, shape.Constraints.Count),
        ];
        foreach (var (name, given, expected) in lengths.Where(length => length.Given != length.Expected))
            yield return $"the number of {name} is {given}, but the shape has {expected}";
        foreach (var (variable, value) in shape.Variables.Zip(solution.Variables))
        {
            if (!double.IsFinite(value))
                yield return $"{variable.Name} is not a finite number";
            else if (variable.UnmetRequirement(value) is { } requirement)
                yield return FormattableString.Invariant($"{variable.Name} is {value}, but must be {requirement}");
        }

        // Only the first error is asked for, so each value is allowed by now.
        if (shape.ListError([.. solution.Variables]) is { } error)
            yield return error;
    }

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private static partial void LogWarning(ILogger logger, string warning);
}
