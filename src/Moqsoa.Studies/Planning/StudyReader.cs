using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Moqsoa.Hosting;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>
/// Turns a pipeline file into a <see cref="Study"/>, building every component once to check it. It starts no program
/// and writes no file.
/// </summary>
internal sealed partial class StudyReader(IServiceProvider services)
{
    public const string DefaultAlgorithm = "hybrid";

    private const int MaxNamesShown = 20;

    /// <summary>The columns of runs.csv that come before those of the metrics.</summary>
    private static readonly string[] ReservedMetricNames =
        ["problem", "algorithm", "run", "seed", "evaluations", "solutions", "seconds"];

    private readonly ILogger logger = services.CreateLogger<StudyReader>();

    /// <exception cref="InputException">Lists every error in the file.</exception>
    public Study Read(StudyFile file)
    {
        var context = file.StartPlanning(services);
        var root = file.Root;
        var errors = file.Errors;
        CheckListSizes(root, errors);

        // These come first, since a hidden name may be the cause of an error.
        foreach (var note in file.Notes)
            LogNote(note);

        var problemNames = new EntryNameRegistry("problems", errors);
        var problems = ReadProblems(root, context, problemNames);

        var algorithmNames = new EntryNameRegistry("algorithms", errors);
        var algorithmNodes = AlgorithmNodes(root, errors);
        var algorithmReader = new AlgorithmReader(context, algorithmNames, problems);
        var errorsBefore = errors.Count;
        var algorithms = algorithmNodes.SelectMany(algorithmReader.Read).ToList();
        var comparison = ReadComparison(root, context, algorithms, allAlgorithmsRead: errors.Count == errorsBefore);

        var metricNames = new EntryNameRegistry("metrics", errors);
        var metrics = ReadMetrics(root, context, metricNames, problems);
        var observers = ReadObservers(root, context);
        var sections = ReadSections(file, context, problems, metrics);
        context.Binder.CheckUnusedPresets(ProblemReader.EntryKeys);

        long RunsOf(AlgorithmEntry algorithm) =>
            algorithm.Imported?.Values.Sum(fronts => fronts.Count) ?? (long)problems.Count * context.Settings.Runs;
        CheckTotalRuns(algorithms.Sum(RunsOf), root, errors);
        var name = context.Settings.Name ?? Path.GetFileNameWithoutExtension(file.Path);
        if (string.IsNullOrWhiteSpace(name))
            errors.Add((root["name"] ?? root).Location, "the study's name must not be blank.");

        var published = ReadPublished(
            root,
            context,
            path => PublishedMeansFile.Read(path, problemNames, algorithmNames, metricNames, context.Warnings.Add));
        errors.ThrowIfAny();

        var study = new Study(
            context.Settings,
            name,
            file.Folder,
            file.Catalog,
            file.PluginPaths,
            problems,
            algorithms,
            metrics,
            comparison,
            published,
            [.. context.Warnings.Distinct()])
        {
            Observers = observers,
            Packages = file.Packages,
            Sections = sections,
        };
        LogStudy(study);
        return study;
    }

    /// <summary>The name of a default. Only a preset of the study itself can take its place, and no plugin.</summary>
    public static Scalar ShippedName(string name, SourceLocation location) =>
        new(location with { IsShipped = true }, name);

    /// <summary>Reports an error if a study of this many runs passes the limit.</summary>
    public static void CheckTotalRuns(long runs, Mapping root, ErrorList errors)
    {
        if (runs > Limits.TotalRuns)
        {
            errors.Add(
                (root["runs"] ?? root).Location,
                $"the study has {runs} runs, but the total runs limit is {Limits.TotalRuns}.");
        }
    }

    /// <summary>Returns null, after reporting why, if the metric cannot be built.</summary>
    public static MetricEntry? ReadMetric(Node node, PlanningContext context, EntryNameRegistry names)
    {
        var component = context.Binder.BindEntry(node, [Role.Metric], ["name"]);
        var name = names.Register(node, component);
        if (component is not null && ReservedMetricNames.Contains(name))
        {
            context.Errors.Add(
                node.Location, $"runs.csv has a column '{name}' of its own. Give this metric another 'name'.");
        }

        using var factory = context.NewFactory();
        if (component is null || factory.TryBuild<IMetric>(component, context.Errors) is not { } metric)
            return null;
        var info = new MetricInfo(
            name,
            YamlWriter.Inline(component.Resolved),
            Fingerprint.Of(component, factory, context.Errors).Id,
            metric.HigherIsBetter,
            metric.NeedsReferenceFront,
            metric.NeedsReferencePoint)
        {
            OwnPlugin = component.Definition.Plugin is { IsShipped: false } own ? own.Name : null,
        };
        return new MetricEntry(component, info);
    }

    /// <summary>Throws at a list that is too long, before any time is spent on building its entries.</summary>
    private static void CheckListSizes(Mapping root, ErrorList errors)
    {
        Node?[] lists = [root["problems"], root["algorithms"], root["metrics"], (root["tune"] as Mapping)?["test"]];
        foreach (var list in lists.OfType<Node>())
        {
            var entries = list.AsList().Sum(entry => (long)Variants.Count(entry));
            if (entries > Limits.Entries)
            {
                throw errors.Fatal(
                    list.Location, $"this list makes {entries} entries, but the entries limit is {Limits.Entries}.");
            }
        }
    }

    private static List<ProblemEntry> ReadProblems(Mapping root, PlanningContext context, EntryNameRegistry names)
    {
        var nodes = root["problems"]?.AsList() ?? [];
        if (nodes.Count == 0)
        {
            context.Errors.Add(
                (root["problems"] ?? root).Location,
                "a study needs 'problems': a list of at least one, such as [zdt1].");
        }

        return [.. nodes.Select(new ProblemReader(context, names).Read).OfType<ProblemEntry>()];
    }

    /// <summary>The entries of <c>algorithms</c>; without that key, the tuned algorithm or else the default.</summary>
    private static IReadOnlyList<Node> AlgorithmNodes(Mapping root, ErrorList errors)
    {
        if (root["algorithms"] is null && (root["tune"] as Mapping)?["algorithm"] is { } tuned)
            return [tuned];
        var nodes = ListOrDefault(root, "algorithms", DefaultAlgorithm);
        if (nodes.Count == 0)
        {
            errors.Add(
                root["algorithms"]!.Location,
                $"'algorithms' is an empty list. Name one, or remove the key to run {DefaultAlgorithm}.");
        }

        return nodes;
    }

    private static List<MetricEntry> ReadMetrics(
        Mapping root, PlanningContext context, EntryNameRegistry names, List<ProblemEntry> problems)
    {
        var allHaveReference = problems.All(problem => problem.Reference is not null);
        string[] defaults = allHaveReference ? ["igd", "hypervolume"] : ["hypervolume"];
        var nodes = ListOrDefault(root, "metrics", defaults);
        return [.. nodes.Select(node => ReadMetric(node, context, names)).OfType<MetricEntry>()];
    }

    /// <summary>An observer is not built until the study runs, since it may open a file or a connection.</summary>
    private static List<BoundComponent> ReadObservers(Mapping root, PlanningContext context) =>
    [
        .. ListOrDefault(root, "observers")
            .Select(node => context.Binder.BindEntry(node, [Role.Observer], []))
            .OfType<BoundComponent>(),
    ];

    private static IReadOnlyList<Node> ListOrDefault(Mapping root, string key, params string[] defaults) =>
        root[key] is { IsNull: false } given
            ? given.AsList()
            : [.. defaults.Select(name => ShippedName(name, root.Location))];

    private static Comparison ReadComparison(
        Mapping root, PlanningContext context, List<AlgorithmEntry> algorithms, bool allAlgorithmsRead)
    {
        var settings = context.Settings.Compare;
        var baseline = FindBaseline(algorithms, settings.Against);

        // If an algorithm had errors, it may be the one that is named, and a second error would mislead.
        if (baseline is null && settings.Against is not null && allAlgorithmsRead)
        {
            var names = algorithms.ConvertAll(entry => entry.Name);
            var advice = Names.Suggestion(settings.Against, names);
            if (string.IsNullOrEmpty(advice))
                advice = $" It has: {string.Join(", ", names.Take(MaxNamesShown))}.";
            context.Errors.Add(
                NodePaths.Locate(root, ["compare", "against"], 0),
                $"the study has no algorithm named '{settings.Against}'.{advice}");
        }

        return new Comparison(baseline?.Name ?? "", settings.Test, settings.Correction, settings.Alpha);
    }

    /// <summary>The algorithm of that name, or the first variant of that family. By default it is the first.</summary>
    private static AlgorithmEntry? FindBaseline(List<AlgorithmEntry> algorithms, string? name)
    {
        if (name is null)
            return algorithms.FirstOrDefault();
        var key = Names.Key(name);
        return algorithms.Find(entry => entry.Name == name)
            ?? algorithms.Find(entry => Names.Key(entry.Name) == key)
            ?? algorithms.Find(entry => entry.Family is { } family && Names.Key(family) == key);
    }

    private static List<PublishedMean> ReadPublished(
        Mapping root, PlanningContext context, Func<string, List<PublishedMean>> read)
    {
        if (root["published"] is not Scalar { IsNull: false } path)
            return [];
        var means = NamedFiles.Read(path, context, read);
        if (means is [])
        {
            context.Warnings.Add(
                $"{path.Location}: no row of this file names a problem, an algorithm and a metric of the study.");
        }

        return means ?? [];
    }

    private List<object> ReadSections(
        StudyFile file, PlanningContext context, List<ProblemEntry> problems, List<MetricEntry> metrics)
    {
        var sections = new List<object>();
        foreach (var section in services.GetServices<IStudySection>())
        {
            if (file.Root[section.Key] is { } node && section.Read(node, context, file, problems, metrics) is { } value)
                sections.Add(value);
        }

        return sections;
    }

    private void LogStudy(Study study)
    {
        foreach (var warning in study.Warnings)
            LogWarning(warning);
        LogPlan(study.Name, study.Problems.Count, study.Algorithms.Count, study.Metrics.Count, study.Settings.Runs);
        foreach (var path in study.PluginPaths)
            LogPluginPath(path);
    }

    [LoggerMessage(LogLevel.Information, "note: {Note}")]
    private partial void LogNote(string note);

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private partial void LogWarning(string warning);

    [LoggerMessage(
        LogLevel.Debug,
        "Planned {Study}. Problems: {Problems}, algorithms: {Algorithms}, metrics: {Metrics}, runs of each: {Runs}.")]
    private partial void LogPlan(string study, int problems, int algorithms, int metrics, int runs);

    [LoggerMessage(LogLevel.Debug, "Plugins were looked for in {Path}.")]
    private partial void LogPluginPath(string path);
}
