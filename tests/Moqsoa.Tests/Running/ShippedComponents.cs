using Moqsoa.Hosting.Declarations;

namespace Moqsoa.Tests.Running;

/// <summary>The names of the components and presets that ship with the tool.</summary>
internal static class ShippedComponents
{
    /// <summary>Keys for the default algorithm, with which it uses models as usual, but only briefly.</summary>
    public const string SmallModels =
        "initializer: {evaluations: 24, training: 16}, screening: {training: 16, until: 300}";

    /// <summary>Every algorithm of the catalog, presets included.</summary>
    public static IReadOnlyList<string> Algorithms { get; } = Names(typeof(IAlgorithm));

    /// <summary>
    /// The keys that choose an algorithm, with any setting that it requires on a problem of that many objectives.
    /// </summary>
    public static string Use(string algorithm, int objectives) =>
        NeedsPoints(algorithm) ? $"use: {algorithm}, points: {Points(objectives)}" : $"use: {algorithm}";

    /// <summary>
    /// The keys that make an algorithm evaluate about so many designs at a time. Bayesian optimisation has batches in
    /// place of a population. It and the default get their smallest models, so that they are quick.
    /// </summary>
    public static string Size(string algorithm, int size) => algorithm switch
    {
        "bayes" or "parego" => $"batch: {size}, training: 16",
        "hybrid" => $"population: {size}, {SmallModels}",
        "augmented" => $"size: {size}",
        _ => $"population: {size}",
    };

    /// <summary>A value for the setting <c>points</c>.</summary>
    public static string Points(int objectives) => $"[[{string.Join(", ", Enumerable.Repeat("0.3", objectives))}]]";

    /// <summary>Such an algorithm cannot run on problems with different numbers of objectives in one study.</summary>
    public static bool NeedsPoints(string algorithm) => algorithm == "r-nsga2";

    public static IReadOnlyList<string> Names(Type role) =>
    [
        .. Installed.Catalog.All
            .Where(entry => Installed.Catalog.RolesOf(entry).Contains(Role.Of(role)))
            .Select(entry => entry.Name)
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The keys of an algorithm's entry, with the settings that it needs on two objectives.</summary>
    public static string OnTwoObjectives(string algorithm) => algorithm switch
    {
        "bayes" or "parego" => $"use: {algorithm}, training: 16",
        "hybrid" => $"use: hybrid, {SmallModels}",
        _ => $"use: {algorithm}" + (NeedsPoints(algorithm) ? ", points: [[0.5, 0.5]]" : ""),
    };
}
