using System.Globalization;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Running;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Conformance;

/// <summary>Builds fresh instances of one component tree for its trials, and collects what goes wrong in them.</summary>
internal sealed class Bench : IDisposable
{
    private readonly List<(string Trial, string Cause)> faults = [];
    private readonly Catalog catalog;
    private readonly Mapping tree;
    private readonly Role role;
    private readonly Workshop workshop;

    public Bench(Catalog catalog, IServiceProvider services, Mapping tree, Role role, CancellationToken stopping)
    {
        (this.catalog, this.tree, this.role) = (catalog, tree, role);
        Recipe = (Recipe)ComponentBinder.Parse(catalog, tree, role);
        workshop = new Workshop(services, Environment.CurrentDirectory, stopping);
    }

    public Recipe Recipe { get; }

    public CancellationToken Stopping => workshop.Stopping;

    /// <summary>One line for each cause, with the first trial that showed it.</summary>
    public IEnumerable<string> Faults => faults.GroupBy(fault => fault.Cause)
        .Select(group => $"{group.First().Trial}{(group.Count() > 1 ? $" (and in {group.Count() - 1} more)" : "")}: {group.Key}");

    public static void Require(bool condition, string cause)
    {
        if (!condition)
            throw new InputException(cause);
    }

    /// <summary>The tree with one whole-number setting changed; null if it has no such setting or declines the value, which is no fault.</summary>
    public Recipe? With(string key, int value)
    {
        if (Recipe.Component.Settings.FirstOrDefault(setting => setting.Key == key)?.Type is not { Kind: SettingKind.Integer } type || value < type.Min || value > type.Max)
            return null;
        var changed = (Recipe)ComponentBinder.Parse(catalog, tree.With(new Entry(key, new Scalar(tree.Place, value.ToString(CultureInfo.InvariantCulture)))), role);
        return Refusal(changed) is null ? changed : null;
    }

    /// <summary>What a constructor says against its settings, if anything. Any other exception is left for the trials to meet.</summary>
    public string? Refusal(Recipe recipe)
    {
        try
        {
            recipe.Create(workshop);
            return null;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return (error.InnerException as SettingException)?.Errors[0].Message;
        }
    }

    public T Build<T>(Recipe recipe)
        where T : class => workshop.Build<T>(recipe);

    /// <summary>Runs one trial, and says whether it passed.</summary>
    public bool Try(string trial, Action check)
    {
        Stopping.ThrowIfCancellationRequested();
        try
        {
            check();
            return true;
        }
        catch (Exception error) when (!Stopping.IsCancellationRequested)
        {
            faults.Add((trial, error is RunFailedException ? error.Message : Blame.For(error, Recipe, null).ReplaceLineEndings(" ")));
            return false;
        }
    }

    /// <summary>
    /// Requires that two instances give the same numbers side by side as alone. Each piece of work calls the action that it is
    /// given between steps, which holds the two in step, so that shared state shows even on one core.
    /// </summary>
    public void TryInParallel<T>(Recipe recipe, Func<T, int, Action, double[]> work)
        where T : class => Try("two at once", () =>
        {
            double[][] alone = [work(Build<T>(recipe), 0, () => { }), work(Build<T>(recipe), 1, () => { })];
            T[] instances = [Build<T>(recipe), Build<T>(recipe)];
            using var step = new Barrier(2);
            Threads.ForEach([0, 1], workers: 2, which =>
            {
                try
                {
                    step.SignalAndWait(Stopping);
                    Require(
                        work(instances[which], which, () => step.SignalAndWait(Stopping)).SequenceEqual(alone[which]),
                        "the result differs from that of one alone. Keep state in instance fields, never in static ones.");
                }
                finally
                {
                    step.RemoveParticipant();
                }
            });
        });

    public void Dispose() => workshop.Dispose();
}
