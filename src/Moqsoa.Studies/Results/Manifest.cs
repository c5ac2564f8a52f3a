using System.Text.Json.Serialization;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// The content of manifest.json: all that scoring and reporting need to know without the study's plugins or files.
/// </summary>
internal sealed record Manifest
{
    /// <summary>Format 2 has the texts of choices in its fronts. Release 1.0 would read the choice 007 as 7.</summary>
    public const int CurrentFormat = 2;

    /// <summary>A study without choices keeps this format, so that release 1.0 still opens its results.</summary>
    public const int FormatWithoutChoices = 1;

    public required int Format { get; init; }

    public required string Version { get; init; }

    public required string Name { get; init; }

    public required long Seed { get; init; }

    public required int Runs { get; init; }

    public required IReadOnlyList<PluginInfo> Plugins { get; init; }

    /// <summary>The folder that the study's paths are relative to, itself relative to the results folder.</summary>
    public string Directory { get; init; } = ".";

    /// <summary>Where the study found plugins of its own, relative to the results folder.</summary>
    public required IReadOnlyList<string> PluginPaths { get; init; }

    /// <summary>The plugin packages that the study names, or null if it names none.</summary>
    public IReadOnlyList<PackageInfo>? Packages { get; init; }

    public required IReadOnlyList<ProblemInfo> Problems { get; init; }

    public required IReadOnlyList<AlgorithmInfo> Algorithms { get; init; }

    public required IReadOnlyList<MetricInfo> Metrics { get; init; }

    public required Comparison Compare { get; init; }

    public required IReadOnlyList<PublishedMean> Published { get; init; }

    /// <summary>The algorithm under whose name the sheet of a measured problem is stored, as run 1.</summary>
    public AlgorithmInfo? SheetAlgorithm() => Algorithms.FirstOrDefault(algorithm => algorithm.ImportedRuns is null);

    /// <summary>The number of runs of an algorithm on the problem with this index.</summary>
    public int RunCount(int problem, AlgorithmInfo algorithm)
    {
        if (algorithm.ImportedRuns is { } imported)
            return imported[problem];
        if (Problems[problem].IsMeasured)
            return algorithm.Name == SheetAlgorithm()!.Name ? 1 : 0;
        return Runs;
    }
}

/// <summary>A plugin that the study uses.</summary>
internal sealed record PluginInfo(string Name, string Version, string Hash);

/// <summary>A NuGet package, with NuGet's hash of its content.</summary>
internal sealed record PackageInfo(string Id, string Version, string Hash)
{
    /// <summary>For a package that the study names, all that it needs, directly or not.</summary>
    public IReadOnlyList<PackageInfo>? Dependencies { get; init; }
}

/// <summary>
/// A problem of the study. <c>Snapshots</c> are ascending evaluation counts. <c>IsBenchmark</c> is false for a user's
/// own problem, which is one that can state neither its true front nor its range.
/// </summary>
internal sealed record ProblemInfo(
    string Name,
    long Evaluations,
    IReadOnlyList<long> Snapshots,
    IReadOnlyList<ObjectiveInfo> Objectives,
    IReadOnlyList<ConstraintInfo> Constraints,
    IReadOnlyList<VariableInfo> Variables,
    ReferenceKind Reference,
    bool IsBenchmark)
{
    /// <summary>The <see cref="Fingerprint.Id"/> that a run must have been made with to count.</summary>
    [JsonPropertyName("origin")]
    public string FingerprintId { get; init; } = "";

    /// <summary>The digest of its file in references/, unless that is the pooled front.</summary>
    public string? ReferenceDigest { get; init; }

    /// <summary>If it is given, metrics are scaled by this and not by the reference front.</summary>
    public PublishedRange? PublishedRange { get; init; }

    /// <summary>Whether a person measures it, so that its only run is a copy of their sheet.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsMeasured { get; init; }

    /// <summary>Turns the user's signs into minimised ones, or back.</summary>
    public PointSet Flip(PointSet points) => ObjectiveSigns.Flip(points, objective => Objectives[objective].Maximize);

    /// <summary>Null if there are no penalties.</summary>
    public string? WarningAbout(Penalties penalties) =>
        penalties.Warning([.. Objectives.Select(item => new Objective(item.Name, item.Maximize))]) is { } warning
            ? $"On {Name}, {warning}"
            : null;
}

/// <summary>An objective of a problem.</summary>
internal sealed record ObjectiveInfo(string Name, bool Maximize, string? Unit);

/// <summary>A constraint of a problem. A limit that it does not have is null.</summary>
internal sealed record ConstraintInfo(string Name, double? Min, double? Max, string? Unit);

/// <summary>
/// An algorithm of the study. Those that one <c>vary:</c> made share a <c>Family</c>, and <c>Varied</c> gives each
/// one's value of each varied setting. An imported one has <c>ImportedRuns</c>, its number of runs on each problem.
/// </summary>
internal sealed record AlgorithmInfo(
    string Name,
    string Settings,
    string? Family,
    IReadOnlyDictionary<string, string> Varied,
    IReadOnlyList<int>? ImportedRuns)
{
    /// <summary>Its <see cref="IAlgorithm.IsSensitiveToScale"/>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsSensitiveToScale { get; init; }

    /// <summary>The <see cref="Fingerprint.Id"/> that a run must have been made with to count.</summary>
    [JsonPropertyName("origin")]
    public string FingerprintId { get; init; } = "";
}
