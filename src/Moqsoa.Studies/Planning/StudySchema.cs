using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Describing;
using Moqsoa.Hosting.Loading;
using static Moqsoa.Hosting.Describing.ValueSchemas;

namespace Moqsoa.Studies.Planning;

/// <summary>The JSON Schema of a pipeline file, in draft 7, which editors' YAML servers know.</summary>
internal static class StudySchema
{
    public const string FileName = "moqsoa.schema.json";

    private static readonly ValueSchemas Plain = new(_ => []);
    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(Catalog catalog)
    {
        var definitions = new JsonObject();
        return new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "Moqsoa study",
            ["type"] = "object",
            ["if"] = AnyOf(Requiring("presets"), Requiring("plugins"), Requiring(MergeKey)),
            ["then"] = Study(new ComponentSchemas(catalog, definitions, isOpen: true, EntryKeys)),
            ["else"] = Study(new ComponentSchemas(catalog, definitions, isOpen: false, EntryKeys)),
            ["definitions"] = definitions,
        }.ToJsonString(Readable) + "\n";
    }

    private static JsonObject Study(ComponentSchemas components)
    {
        var keys = Plain.Properties(Setting.AllOf(typeof(StudySettings)));
        keys["problems"] = Described(Problems(components), "The problems to solve.");
        keys["algorithms"] = Described(
            OrEmpty(OneOrMore(components.Entry("contender", Role.Algorithm, Role.Source))), $"The algorithms to run on each problem; {StudyReader.DefaultAlgorithm} by default.");
        keys["metrics"] = Described(OrEmpty(OneOrMore(Metric(components))), "How fronts are scored: by default hypervolume, and igd if every problem has a known front.");
        keys["presets"] = Described(OrEmpty(MapOf(components.Any)), "New names for components with settings of your own.");
        keys["tune"] = Described(Tune(components), "What `moqsoa tune` searches. The study's problems are then the training problems.");

        var study = Closed(keys);
        study["patternProperties"] = new JsonObject { [@"^(x-|\.)"] = new JsonObject { ["description"] = "Not read: a place for anchors." } };
        (study["if"], study["else"]) = (Requiring(MergeKey), Requiring("problems"));
        return study;
    }

    private static JsonObject Problems(ComponentSchemas components) => OneOrMore(components.Entry(Role.Problem.Name, Role.Problem));

    private static JsonObject Metric(ComponentSchemas components) => components.Entry(Role.Metric.Name, Role.Metric);

    private static JsonObject Tune(ComponentSchemas components)
    {
        var axis = AnyOf(Typed("null", "array"), Closed(Plain.Properties(Setting.AllOf(typeof(RangeSettings)))));
        var keys = Plain.Properties(Setting.AllOf(typeof(TuneSettings)));
        keys["algorithm"] = Described(AnyOf(components.Entry(Role.Algorithm.Name, Role.Algorithm), Typed("string")), "The algorithm to tune; the study's first by default.");
        keys["vary"] = Described(
            OneOrMore(AnyOf(Typed("string"), MapOf(axis))), "Paths such as variation.sbx.eta, each with a range, a list of values, or nothing for all that it takes.");
        keys["test"] = Described(OrEmpty(Problems(components)), "The problems on which the winner is compared with the untuned algorithm.");
        keys["metric"] = Described(AnyOf(Metric(components), Typed("string", "null")), "What candidates are ranked by; the study's first metric by default.");
        var tune = Closed(keys);
        (tune["if"], tune["else"]) = (Requiring(MergeKey), Requiring("vary"));
        return tune;
    }

    private static JsonObject EntryKeys(Role role)
    {
        var keys = role == Role.Problem ? Plain.Properties(Setting.AllOf(typeof(ProblemOptions))) : [];
        keys["name"] = Described(Typed("string", "number", "boolean"), "Its label in the results; the name of what it uses by default.");
        if (role == Role.Algorithm || role == Role.Source)
            keys["vary"] = Described(MapOf([]), "Paths such as migration.fc, each with a list of values. The study runs every combination.");
        return keys;
    }
}
