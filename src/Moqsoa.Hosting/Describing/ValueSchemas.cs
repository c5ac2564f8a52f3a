using System.Text.Json.Nodes;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Describing;

/// <summary>
/// Builds JSON Schemas (draft 7) for declared settings. Its static methods are the building blocks of any schema.
/// </summary>
/// <param name="slotSchema">Gives the schema for a component of a role.</param>
internal sealed class ValueSchemas(Func<Role, JsonObject> slotSchema)
{
    public const string MergeKey = "<<";

    // Editors read 100_000 as text, so a number's schema also accepts text of this pattern.
    private const string NumberPattern = @"[+-]?[0-9][0-9_]*(\.[0-9_]*)?([eE][+-]?[0-9]+)?";
    private const string DurationPattern = NumberPattern + " *(ms|s|sec|seconds?|m|min|minutes?|h|hours?|d|days?)?";

    public static JsonArray StringArray(params IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    /// <summary>A value of any of these JSON types.</summary>
    public static JsonObject Typed(params string[] types) =>
        new() { ["type"] = types.Length == 1 ? types[0] : StringArray(types) };

    public static JsonObject AnyOf(params IEnumerable<JsonNode> schemas) =>
        new() { ["anyOf"] = new JsonArray([.. schemas]) };

    /// <summary>A mapping that has all of these keys.</summary>
    public static JsonObject Requiring(params IEnumerable<string> keys) => new() { ["required"] = StringArray(keys) };

    public static JsonObject ListOf(JsonNode item) => new() { ["type"] = "array", ["items"] = item };

    /// <summary>A list of items, or a single item without a list around it.</summary>
    public static JsonObject OneOrMore(JsonObject item) => AnyOf(ListOf(item), item.DeepClone());

    /// <summary>A value of the schema, or null.</summary>
    public static JsonObject OrNull(JsonObject schema) => AnyOf(schema, Typed("null"));

    /// <summary>Adds a description, which an editor shows as a tooltip.</summary>
    public static JsonObject Described(JsonObject schema, string description)
    {
        // Draft 7 ignores every keyword beside $ref, so a reference is wrapped first.
        var described = schema.ContainsKey("$ref") ? new JsonObject { ["allOf"] = new JsonArray(schema) } : schema;
        described.Insert(0, "description", description);
        return described;
    }

    /// <summary>A mapping that allows only these keys and the merge key.</summary>
    public static JsonObject ClosedObject(JsonObject properties)
    {
        properties[MergeKey] = new JsonObject
        {
            ["description"] = "Takes the keys of an anchored mapping.",
            ["doNotSuggest"] = true,
        };
        return new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
    }

    /// <summary>A mapping from any names to values of one schema.</summary>
    public static JsonObject MapOf(JsonObject item) => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject { [MergeKey] = new JsonObject { ["doNotSuggest"] = true } },
        ["additionalProperties"] = item,
    };

    /// <summary>The schema of each setting, by its key.</summary>
    public JsonObject Properties(IEnumerable<Setting> settings) =>
        Properties(CatalogDescriber.InReadingOrder(settings), enclosingRecords: []);

    /// <summary>The schema of a setting, with its description and default.</summary>
    public JsonObject Of(Setting setting, Node? defaultValue, params Type[] enclosingRecords)
    {
        var schema = Of(setting.Type, enclosingRecords);
        var description = $"{setting.Summary} Takes {setting.Type.Expected}.".TrimStart();
        schema = Described(setting.IsOptional ? OrNull(schema) : schema, description);
        if (defaultValue is { IsNull: false })
            schema["default"] = ToJson(defaultValue);
        return schema;
    }

    private static JsonNode? ToJson(Node node) => node switch
    {
        _ when node.IsNull => null,
        Scalar { IsQuoted: false, Text: "true" or "false" } flag => flag.Text == "true",
        Scalar { IsQuoted: false } scalar when Numbers.TryParse(scalar.Text, out var number) => number,
        Scalar scalar => scalar.Text,
        Sequence list => new JsonArray([.. list.Items.Select(ToJson)]),
        _ => new JsonObject(
            ((Mapping)node).Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))),
    };

    /// <summary>A number within the type's range, or text that matches <paramref name="pattern"/>.</summary>
    private static JsonObject Numeric(SettingType type, string jsonType, string pattern)
    {
        var schema = Typed(jsonType, "string");
        schema["pattern"] = $"^{pattern}$";
        schema["patternErrorMessage"] = $"This must be {type.Expected}.";
        if (double.IsFinite(type.Min))
            schema["minimum"] = type.Min;
        if (double.IsFinite(type.Max))
            schema["maximum"] = type.Max;
        return schema;
    }

    private JsonObject Properties(IEnumerable<Setting> settings, Type[] enclosingRecords)
    {
        var properties = new JsonObject();
        foreach (var setting in settings)
            properties.Add(setting.Key, Of(setting, setting.Default, enclosingRecords));
        return properties;
    }

    /// <summary>
    /// The schema of a type. A record may contain its own type, so one that is already among
    /// <paramref name="enclosingRecords"/> gets the empty schema, which accepts anything.
    /// </summary>
    private JsonObject Of(SettingType type, Type[] enclosingRecords) => type.Kind switch
    {
        SettingKind.Integer => Numeric(type, "integer", NumberPattern),
        SettingKind.Number => Numeric(type, "number", NumberPattern),
        SettingKind.Duration => Numeric(type, "number", DurationPattern),
        SettingKind.Boolean => Typed("boolean"),
        SettingKind.Text when type.IsVerbatim => Typed("string", "number", "boolean", "null"),
        SettingKind.Text => Typed("string", "number", "boolean"),
        SettingKind.Choice => new JsonObject { ["enum"] = StringArray(type.Choices) },
        SettingKind.Slot => slotSchema(type.Role!),
        SettingKind.List => OneOrMore(Of(type.Item!, enclosingRecords)),

        // Null is allowed because an editor splits { cost: max(a, b) } at the comma, and sees a key without a value.
        SettingKind.Map when type.Item!.Kind == SettingKind.Text =>
            OneOrMore(AnyOf(Of(type.Item, enclosingRecords), MapOf(Typed("string", "number", "boolean", "null")))),
        SettingKind.Map => MapOf(Of(type.Item!, enclosingRecords)),
        SettingKind.Record when !enclosingRecords.Contains(type.ClrType) =>
            ClosedObject(Properties(type.Fields, [.. enclosingRecords, type.ClrType])),
        _ => [],
    };
}
