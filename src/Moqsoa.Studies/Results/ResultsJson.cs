using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Moqsoa.Studies.Results;

/// <summary>Reads and writes the JSON files of a results folder.</summary>
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata, UseStringEnumConverter = true)]
[JsonSerializable(typeof(Manifest))]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(JournalEntry))]
[JsonSerializable(typeof(JournalHeader))]
[JsonSerializable(typeof(StageStart))]
[JsonSerializable(typeof(ActiveProcess))]
[JsonSerializable(typeof(Dictionary<string, string>))]
[JsonSerializable(typeof(Dictionary<string, StoredScores>))]
internal sealed partial class ResultsJson : JsonSerializerContext
{
    public static ResultsJson Indented { get; } = new(Settings(indented: true));

    public static ResultsJson Compact { get; } = new(Settings(indented: false));

    /// <summary>Null if the file is missing or damaged.</summary>
    public static T? Read<T>(string path, JsonTypeInfo<T> type)
        where T : class => AtomicFile.Read(path) is { } content ? Parse(content, type) : null;

    /// <summary>Null if the content is not valid. A byte order mark is skipped.</summary>
    public static T? Parse<T>(ReadOnlySpan<byte> content, JsonTypeInfo<T> type)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize(WithoutByteOrderMark(content), type);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static ReadOnlySpan<byte> WithoutByteOrderMark(ReadOnlySpan<byte> content) =>
        content.StartsWith("\uFEFF"u8) ? content[3..] : content;

    /// <summary>The value as UTF-8, followed by a line end.</summary>
    public static byte[] Line<T>(T value, JsonTypeInfo<T> type) =>
        [.. JsonSerializer.SerializeToUtf8Bytes(value, type), (byte)'\n'];

    public static JsonSerializerOptions Settings(bool indented) => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        WriteIndented = indented,
        NewLine = "\n",
    };
}
