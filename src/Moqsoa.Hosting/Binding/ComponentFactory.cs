using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Binding;

/// <summary>
/// Builds components by dependency injection, in a service scope of its own. Disposing of the factory disposes of all
/// that it built.
/// </summary>
internal sealed partial class ComponentFactory(IServiceProvider services, string folder, CancellationToken stopping)
    : IServiceProvider, IStudyContext, IDisposable
{
    private readonly IServiceScope scope = services.CreateScope();
    private readonly List<IDisposable> disposables = [];
    private readonly List<(BoundComponent Component, ISpaceValidator Validator)> validators = [];
    private readonly List<IVariation> variations = [];
    private readonly SortedSet<string> files = new(StringComparer.Ordinal);
    private readonly SortedSet<string> ratingFiles = new(StringComparer.Ordinal);

    public string Folder => folder;

    public CancellationToken Stopping => stopping;

    /// <summary>The full paths of the files that the components built here depend on.</summary>
    public IReadOnlyCollection<string> Files => files;

    /// <summary>As <see cref="Files"/>, for those that change only how a simulator's outputs are rated.</summary>
    public IReadOnlyCollection<string> RatingFiles => ratingFiles;

    /// <summary>The variation operators that have been built here, at any depth.</summary>
    public IReadOnlyList<IVariation> Variations => variations;

    /// <summary>Receives the components' warnings. Runs leave it null, since checking the study showed them.</summary>
    public Action<string>? OnWarning { get; init; }

    public void Warn(string message) => OnWarning?.Invoke(message.ReplaceLineEndings(" "));

    public string UseFile(string path) => Use(path, files);

    public string UseRatingFile(string path) => Use(path, ratingFiles);

    public object? GetService(Type serviceType)
    {
        if (serviceType == typeof(IStudyContext))
            return this;

        // ActivatorUtilities would ask this service whether IStudyContext is available, and the container would say no.
        if (serviceType == typeof(IServiceProviderIsService))
            return null;
        return scope.ServiceProvider.GetService(serviceType);
    }

    /// <exception cref="InputException">A component's constructor threw, as it does for invalid settings.</exception>
    public T Build<T>(BoundValue bound)
        where T : class
    {
        var errors = new ErrorList();
        var built = TryBuild<T>(bound, errors);
        errors.ThrowIfAny();
        return built!;
    }

    /// <summary>Builds a value, or returns null after reporting what the constructors within it threw.</summary>
    public T? TryBuild<T>(BoundValue bound, ErrorList errors)
        where T : class
    {
        try
        {
            return (T?)bound.Create(this);
        }
        catch (ConstructionException exception)
        {
            foreach (var (component, cause) in exception.Failures)
                ReportException(component, cause, errors);
            return null;
        }
    }

    /// <summary>Adds what a component threw to <paramref name="errors"/>, at the setting that it names.</summary>
    public static void ReportException(BoundComponent component, Exception exception, ErrorList errors)
    {
        switch (exception)
        {
            case SettingException invalid:
                foreach (var error in invalid.Errors)
                    errors.Add(NodePaths.Locate(component.Resolved, error.Path, error.Offset), error.Message);
                break;
            case InputException:
                errors.Add(component.Location, exception.Message);
                break;
            default:
                errors.Add(component.Location, DescribeThrow(component, exception));
                break;
        }
    }

    /// <summary>Builds each value. It goes on after one fails, so that all failures are reported together.</summary>
    public List<object?> CreateAll(IEnumerable<BoundValue> values)
    {
        var built = new List<object?>();
        var failures = new List<ConstructionFailure>();
        foreach (var value in values)
        {
            try
            {
                built.Add(value.Create(this));
            }
            catch (ConstructionException exception)
            {
                failures.AddRange(exception.Failures);
            }
        }

        return failures.Count == 0 ? built : throw new ConstructionException(failures);
    }

    private string Use(string path, SortedSet<string> used)
    {
        var fullPath = Path.GetFullPath(StudyPath.Native(path, folder), folder);
        used.Add(fullPath);
        return fullPath;
    }

    /// <summary>Builds a component's settings, and then calls its constructor.</summary>
    public object Construct(BoundComponent component)
    {
        try
        {
            var settings = component.Settings.Create(this);
            object[] arguments = settings is null ? [] : [settings];
            var built = ActivatorUtilities.CreateInstance(this, component.Definition.Type, arguments);
            if (built is IDisposable disposable)
                disposables.Add(disposable);
            if (built is ISpaceValidator validator)
                validators.Add((component, validator));
            if (built is IVariation variation)
                variations.Add(variation);
            return built;
        }
        catch (Exception exception) when (exception is not (ConstructionException or OperationCanceledException))
        {
            var cause = exception is TargetInvocationException { InnerException: { } inner } ? inner : exception;
            throw new ConstructionException([new ConstructionFailure(component, cause)]);
        }
    }

    /// <summary>The settings that do not fit a search space, in all components built here at any depth.</summary>
    public IEnumerable<(SourceLocation Location, string Message)> SpaceErrors(SearchSpace space)
    {
        foreach (var (component, validator) in validators)
        {
            SettingError? error;
            try
            {
                error = validator.Validate(space);
            }
            catch (Exception exception) when (exception is not (OutOfMemoryException or OperationCanceledException))
            {
                throw new InputException($"{component.Location}: {DescribeThrow(component, exception)}");
            }

            if (error is not null)
                yield return (NodePaths.Locate(component.Resolved, error.Path, error.Offset), error.Message);
        }
    }

    /// <summary>A component's results are complete by now, so an error in its cleaning up is only a warning.</summary>
    public void Dispose()
    {
        foreach (var disposable in Enumerable.Reverse(disposables).Append(scope))
        {
            try
            {
                disposable.Dispose();
            }
            catch (Exception error)
            {
                var logger = services.CreateLogger<ComponentFactory>();
                LogDisposeThrew(logger, disposable.GetType().Name, error.GetType().Name, error.Message);
            }
        }
    }

    private static string DescribeThrow(BoundComponent component, Exception exception) =>
        $"{component.Definition.Name} ({component.Definition.Plugin.Path}) "
        + $"threw {exception.GetType().Name}: {exception.Message}";

    [LoggerMessage(LogLevel.Warning, "{Type}.Dispose threw {Exception}: {Message}")]
    private static partial void LogDisposeThrew(ILogger logger, string type, string exception, string message);

    /// <summary>A component that could not be built, with what it threw.</summary>
    private sealed record ConstructionFailure(BoundComponent Component, Exception Cause);

    /// <summary>Carries the failures of nested components up to <see cref="TryBuild"/>.</summary>
    private sealed class ConstructionException(List<ConstructionFailure> failures)
        : Exception(failures[0].Cause.Message, failures[0].Cause)
    {
        public List<ConstructionFailure> Failures { get; } = failures;
    }
}
