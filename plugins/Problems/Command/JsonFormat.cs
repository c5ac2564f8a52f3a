using System.Text.Json;
using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>One JSON object each way.</summary>
internal sealed partial class JsonFormat(IReadOnlyList<string> variables, IReadOnlyList<string> outputs) : IWireFormat
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true };

    private readonly string[] keys = [.. variables.Select(name => $"\"{JsonEncodedText.Encode(name)}\":")];

    public string Expected => $"a JSON object on a line of its own, such as {{\"{outputs[0]}\": 1.5}}";

    public string Question(string[] values) => $"{{{string.Join(',', keys.Zip(values, string.Concat))}}}";

    public bool IsAnswer(string line) => line.AsSpan().TrimStart() is ['{', ..];

    public double[] Read(string answer)
    {
        try
        {
            var quoted = StringOrNonFinite().Replace(answer, match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\"");
            using var document = JsonDocument.Parse(quoted, Lenient);
            var root = document.RootElement;
            if (!outputs.Contains("error") && root.TryGetProperty("error", out var error) && error.ValueKind == JsonValueKind.String && error.GetString() is { Length: > 0 } reason)
                throw new EvaluationFailedException($"The program reported an error: {Excerpt.Of(reason)}");
            return [.. outputs.Select(name => ValueOf(root, name))];
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw new FormatException($"The program answered '{Excerpt.Of(answer)}', but it must be {Expected}.");
        }
    }

    private static double ValueOf(JsonElement answer, string name)
    {
        if (!answer.TryGetProperty(name, out var element))
        {
            string[] given = [.. answer.EnumerateObject().Take(100).Select(property => Excerpt.Of(property.Name))];
            var hint = given.FirstOrDefault(other => other.StartsWith(name, StringComparison.Ordinal) && other.Any(c => c != '_' && !char.IsLetterOrDigit(c))) is { } odd
                ? $" In a formula, write `{odd}` in backticks."
                : Names.Suggestion(name, given);
            throw new FormatException($"The program's answer has no '{name}'. It has {(given.Length == 0 ? "nothing" : Excerpt.Of(string.Join(", ", given)))}.{hint}");
        }

        return element.ValueKind switch
        {
            JsonValueKind.True => 1,
            JsonValueKind.False => 0,
            JsonValueKind.Number or JsonValueKind.String when Numbers.TryParse(element.ToString(), out var value) => value,
            JsonValueKind.String => throw new FormatException(Excerpt.NotFinite(name, element.ToString())),
            _ => throw new FormatException(Excerpt.NotFinite(name, element.GetRawText())),
        };
    }

    // JSON has no NaN or infinity, but Python's json and C's printf write them all the same.
    [GeneratedRegex("""
        "(?>[^"\\]+|\\.?)*"?|-?\b(?:nan|inf(?:inity)?)\b
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StringOrNonFinite();
}
