using System.Globalization;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Describing;
using Moqsoa.Hosting.Packages;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Makes the two forms in which a results folder keeps its study: study.yaml to run again, and the manifest to report
/// from.
/// </summary>
internal static class StudySerializer
{
    public static string ProductVersion { get; } = typeof(StudySerializer).Assembly.GetName().Version!.ToString(3);

    public static string ToYaml(Study study, ResultsFolder folder)
    {
        var settings = study.Settings;
        Node?[] plugins =
        [
            .. study.PluginPaths.Select(path => Text(RelativePath(study.Folder, path))),
            .. study.Packages.Select(package => PackageNode(package.Main)),
        ];
        var yaml = YamlWriter.Block(Map(
            ("name", Text(study.Name)),
            ("directory", NeedsFolder(study) ? Text(RelativePath(folder.Root, study.Folder)) : null),
            ("seed", Text(settings.Seed)),
            ("runs", Text(settings.Runs)),
            ("evaluations", Text(settings.Evaluations)),
            ("time-limit", Duration(settings.TimeLimit)),
            ("snapshots", List(settings.Snapshots?.Select(count => Text(count)))),
            ("plugins", plugins.Length == 0 ? null : List(plugins)),
            ("published", Text(settings.Published)),
            ("problems", List(study.Problems.Select(ProblemNode))),
            ("algorithms", List(study.Algorithms.Select(algorithm => EntryNode(algorithm.Name, algorithm.Component)))),
            ("metrics", List(study.Metrics.Select(metric => EntryNode(metric.Info.Name, metric.Component)))),
            ("observers", study.Observers.Count == 0 ? null : List(study.Observers.Select(item => item.Resolved))),
            ("compare", Map(
                ("against", Text(study.Compare.Against)),
                ("test", Text(Setting.ToKebabCase(study.Compare.Test.ToString()))),
                ("correction", Text(Setting.ToKebabCase(study.Compare.Correction.ToString()))),
                ("alpha", Text(study.Compare.Alpha))))));
        return "# The study with every default filled in. Running it gives the same results.\n"
            + CatalogDescriber.NullNote(yaml)
            + yaml;
    }

    public static Manifest ToManifest(Study study, ResultsFolder folder) => new()
    {
        Format = study.Problems.Any(HasChoices) ? Manifest.CurrentFormat : Manifest.FormatWithoutChoices,
        Version = ProductVersion,
        Name = study.Name,
        Seed = study.Settings.Seed,
        Runs = study.Settings.Runs,
        Plugins = [.. PluginsUsedBy(study)],
        Directory = NeedsFolder(study) ? RelativePath(folder.Root, study.Folder) : ".",
        PluginPaths = [.. study.PluginPaths.Select(path => RelativePath(folder.Root, path))],
        Packages = study.Packages.Count == 0 ? null : [.. study.Packages.Select(StoredPackages.ToInfo)],
        Problems = [.. study.Problems.Select(ToProblemInfo)],
        Algorithms = [.. study.Algorithms.Select(algorithm => ToAlgorithmInfo(algorithm, study.Problems))],
        Metrics = [.. study.Metrics.Select(metric => metric.Info)],
        Compare = study.Compare,
        Published = study.Published,
    };

    /// <summary>
    /// Whether the study reads a file or may start a program. If not, its folder is left out of both forms, and they
    /// work wherever the results are moved.
    /// </summary>
    private static bool NeedsFolder(Study study) =>
        study.PluginPaths.Count > 0
        || study.Packages.Count > 0
        || study.Observers.Count > 0
        || study.Settings.Published is not null
        || study.Algorithms.Any(algorithm => algorithm.Imported is not null || algorithm.Fingerprint.DependsOnFiles)
        || study.Problems.Any(problem =>
            problem.Shape.IsCostly || problem.Options.Reference is not null || problem.Fingerprint.DependsOnFiles);

    private static bool HasChoices(ProblemEntry problem) =>
        problem.Shape.Variables.Any(variable => variable.Choices is not null);

    private static IEnumerable<PluginInfo> PluginsUsedBy(Study study) =>
        study.Components
            .SelectMany(component => component.Components)
            .Select(component => component.Definition.Plugin)
            .Distinct()
            .SelectMany(plugin => study.Catalog.Plugins.Where(plugin.BuildsOn).Prepend(plugin))
            .Distinct()
            .Select(plugin => new PluginInfo(plugin.Name, plugin.Version, plugin.Hash))
            .OrderBy(plugin => plugin.Name, StringComparer.Ordinal);

    private static ProblemInfo ToProblemInfo(ProblemEntry problem) => ToProblemInfo(problem.RunSettings) with
    {
        Name = problem.Name,
        Reference = problem.ReferenceKind,
        IsBenchmark = problem.IsBenchmark,
        FingerprintId = problem.Fingerprint.Id,
        PublishedRange = problem.PublishedRange,
        IsMeasured = problem.IsMeasured,
    };

    /// <summary>Describes a problem that belongs to no study.</summary>
    public static ProblemInfo ToProblemInfo(RunSettings settings)
    {
        var shape = settings.Encoding.Shape;
        var objectives = shape.Objectives.Select(item => new ObjectiveInfo(item.Name, item.Maximize, item.Unit));
        var constraints = shape.Constraints.Select(item =>
            new ConstraintInfo(item.Name, FiniteOrNull(item.Min), FiniteOrNull(item.Max), item.Unit));
        return new ProblemInfo(
            Name: "",
            settings.Budget,
            settings.Snapshots,
            [.. objectives],
            [.. constraints],
            [.. shape.Variables.Select(VariableInfo.Of)],
            ReferenceKind.Pooled,
            IsBenchmark: false);
    }

    private static AlgorithmInfo ToAlgorithmInfo(AlgorithmEntry algorithm, IReadOnlyList<ProblemEntry> problems)
    {
        var settings = YamlWriter.Inline(algorithm.Component.Resolved);
        IReadOnlyList<int>? importedRuns =
            algorithm.Imported is { } imported ? [.. problems.Select(problem => imported[problem.Name].Count)] : null;
        return new AlgorithmInfo(algorithm.Name, settings, algorithm.Family, algorithm.Varied, importedRuns)
        {
            FingerprintId = algorithm.Fingerprint.Id,
            IsSensitiveToScale = algorithm.IsSensitiveToScale,
        };
    }

    private static Mapping ProblemNode(ProblemEntry problem)
    {
        var options = problem.Options;
        var entry = EntryNode(problem.Name, problem.Component);
        var optionKeys = Map(
            ("evaluations", Text(options.Evaluations)),
            ("time-limit", Duration(options.TimeLimit)),
            ("snapshots", List(options.Snapshots?.Select(count => Text(count)))),
            ("start", Text(options.Start)),
            ("reference", Text(options.Reference)),
            ("give-up-after", Text(options.GiveUpAfter)),
            ("known", Text(options.Known)),
            ("noisy", Text(options.Noisy ? "true" : null)),
            ("asynchronous", Text(options.Asynchronous ? "true" : null)));
        return entry with { Entries = [.. entry.Entries, .. optionKeys.Entries] };
    }

    private static Mapping PackageNode(PackageContent package) =>
        Map((PluginPackage.IdKey, Text(package.Id)), (PluginPackage.VersionKey, Text(package.Version)));

    private static Mapping EntryNode(string name, BoundComponent component)
    {
        // A component without settings is resolved to its bare name.
        var entries = (component.Resolved as Mapping)?.Entries ?? [new MappingEntry("use", component.Resolved)];
        return new Mapping(default, [new MappingEntry("name", Text(name)!), .. entries]);
    }

    private static double? FiniteOrNull(double limit) => double.IsFinite(limit) ? limit : null;

    private static string RelativePath(string from, string to) =>
        Path.GetRelativePath(from, to).Replace(Path.DirectorySeparatorChar, '/');

    private static Scalar? Text(object? value) =>
        value is null ? null : Scalar.OfText(default, Convert.ToString(value, CultureInfo.InvariantCulture)!);

    private static Scalar? Duration(TimeSpan? value) =>
        value is { } span ? Text(FormattableString.Invariant($"{span.TotalSeconds}s")) : null;

    private static Sequence? List(IEnumerable<Node?>? items) =>
        items is null ? null : new Sequence(default, [.. items.OfType<Node>()]);

    /// <summary>A mapping of the entries whose value is not null.</summary>
    private static Mapping Map(params (string Key, Node? Value)[] entries)
    {
        var present = entries.Where(entry => entry.Value is not null);
        return new Mapping(default, [.. present.Select(entry => new MappingEntry(entry.Key, entry.Value!))]);
    }
}
