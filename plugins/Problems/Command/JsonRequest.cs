using System.Text;
using System.Text.Json;

namespace Moqsoa.Problems;

/// <summary>Writes a design as one JSON object, such as {"material":"oak","heated":true,"route":[2,1,3]}.</summary>
internal sealed class JsonRequest(IReadOnlyList<Variable> variables)
{
    public string Format(string[] values)
    {
        var json = new StringBuilder("{");
        for (var next = 0; next < values.Length;)
        {
            var list = variables[next].List;
            var name = (list?.Outer ?? list)?.Name ?? variables[next].Name;
            json.Append(next == 0 ? "" : ",").Append(Quote(name));
            json.Append(':').Append(list switch
            {
                null => NextValue(),
                { Outer: null } => ArrayOf(list.Count, NextValue),
                _ => ArrayOf(list.Outer.Count, () => ArrayOf(list.Count, NextValue)),
            });

            string NextValue() => ValueOf(variables[next], values[next++]);
        }

        return json.Append('}').ToString();
    }

    private static string ArrayOf(int count, Func<string> nextItem) =>
        $"[{string.Join(',', Enumerable.Range(0, count).Select(_ => nextItem()))}]";

    private static string ValueOf(Variable variable, string value) => variable switch
    {
        { Choices: not null } => Quote(value),
        { IsBoolean: true } => value == "0" ? "false" : "true",
        _ => value,
    };

    // Escaping all but ASCII makes the text the same in whichever encoding the program reads.
    private static string Quote(string text) => $"\"{JsonEncodedText.Encode(text)}\"";
}
