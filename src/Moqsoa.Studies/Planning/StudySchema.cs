using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Describing;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Packages;
using Moqsoa.Studies.Model;
using static Moqsoa.Hosting.Describing.ValueSchemas;

namespace Moqsoa.Studies.Planning;

/// <summary>The JSON Schema of a pipeline file, in draft 7, which editors' YAML servers know.</summary>
internal static class StudySchema
{
    public const string FileName = "moqsoa.schema.json";

    /// <summary>The schemas of settings that hold no components.</summary>
    public static readonly ValueSchemas Plain = new(_ => []);

    private static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(Catalog catalog, IEnumerable<IStudySection> sections)
    {
        var definitions = new JsonObject();
        var schema = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "Moqsoa study",
            ["type"] = "object",

            // A study with presets or plugins, perhaps merged in, may use names that the catalog does not have.
            ["if"] = AnyOf(Requiring("presets"), Requiring("plugins"), Requiring(MergeKey)),
            ["then"] = Root(new ComponentSchemas(catalog, definitions, isOpen: true, EntryKeys), sections),
            ["else"] = Root(new ComponentSchemas(catalog, definitions, isOpen: false, EntryKeys), sections),
            ["definitions"] = definitions,
        };
        return schema.ToJsonString(Indented) + "\n";
    }

    public static JsonObject Problems(ComponentSchemas components) => OneOrMore(components.ProblemOrSuite());

    public static JsonObject Metric(ComponentSchemas components) => components.Entry(Role.Metric.Name, Role.Metric);

    private static JsonObject Root(ComponentSchemas components, IEnumerable<IStudySection> sections)
    {
        var keys = Plain.Properties(Setting.AllOf(typeof(StudySettings)));
        keys["plugins"] = Described(
            OrNull(OneOrMore(AnyOf(Typed("string", "number", "boolean"), Package()))),
            (string)keys["plugins"]!["description"]!);
        keys["problems"] = Described(Problems(components), "The problems to solve, or suites of them.");
        keys["algorithms"] = Described(
            OrNull(OneOrMore(components.Entry("contender", Role.Algorithm, Role.Source))),
            $"The algorithms to run on each problem; {StudyReader.DefaultAlgorithm} by default.");
        keys["metrics"] = Described(
            OrNull(OneOrMore(Metric(components))),
            "How fronts are scored: by default hypervolume, and igd if every problem has a known front.");
        keys["observers"] = Described(
            OrNull(OneOrMore(components.Entry("observers-entry", Role.Observer))),
            "Plugins that are shown each run's front, also while a costly run goes on.");
        keys["presets"] = Described(
            OrNull(MapOf(components.AnyComponent)), "New names for components with settings of your own.");
        foreach (var section in sections)
            keys[section.Key] = section.Schema(components);

        var root = ClosedObject(keys);
        root["patternProperties"] = new JsonObject
        {
            [@"^(x-|\.)"] = new JsonObject { ["description"] = "Not read: a place for anchors." },
        };

        // 'problems' is required, unless a merge key may bring it in.
        root["if"] = Requiring(MergeKey);
        root["else"] = Requiring("problems");
        return root;
    }

    private static JsonObject Package()
    {
        static JsonObject Text(string pattern, string description) =>
            Described(new JsonObject { ["type"] = "string", ["pattern"] = pattern }, description);

        var package = ClosedObject(new JsonObject
        {
            [PluginPackage.IdKey] = Text(PluginPackage.IdPattern, "The id of a NuGet package with a plugin."),
            [PluginPackage.VersionKey] = Text(PluginPackage.VersionPattern, "Its exact version, such as 1.2.0."),
        });
        package["if"] = Requiring(MergeKey);
        package["else"] = Requiring(PluginPackage.IdKey, PluginPackage.VersionKey);
        return package;
    }

    /// <summary>The keys that an entry of this role takes beside the settings of its component.</summary>
    private static JsonObject EntryKeys(Role role)
    {
        if (role == Role.Observer)
            return [];
        var keys = role == Role.Problem ? Plain.Properties(Setting.AllOf(typeof(ProblemOptions))) : [];
        keys["name"] = Described(
            Typed("string", "number", "boolean"), "Its label in the results; the name of what it uses by default.");
        if (role == Role.Algorithm || role == Role.Source)
        {
            keys["vary"] = Described(
                MapOf([]), "Paths such as migration.fc, each with a list of values. The study runs every combination.");
        }

        return keys;
    }
}
