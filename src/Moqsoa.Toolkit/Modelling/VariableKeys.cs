namespace Moqsoa.Toolkit;

/// <summary>Finds the keys of a variable that contradict each other, or that lack a partner.</summary>
internal static class VariableKeys
{
    /// <summary>Each error, with the key that it is located at.</summary>
    public static IEnumerable<(string Key, string Message)> Errors(string name, VariableSettings settings)
    {
        var given = Given(settings);
        if (KindOf(settings) is var (kind, allowed))
        {
            foreach (var key in given.Except([.. allowed, "count"]))
                yield return (key, $"'{name}' {kind}, so it cannot have '{Describe(key, settings)}'.");
        }

        if (settings is { Choose: null, Of: not null } or { Choose: not null, Of: null })
        {
            yield return (
                settings.Of is null ? "choose" : "of",
                $"'{name}' needs both 'choose' and 'of', as in {{ choose: 5, of: 40 }}.");
        }

        if (settings.Sum is null || KindOf(settings)?.Allowed.Contains("sum") == false)
            yield break;
        if (settings.Count is null)
            yield return ("sum", $"'sum' is what the items of a list add up to, so '{name}' needs a 'count'.");
        foreach (var key in given.Intersect(["values", "series", "scale"]))
            yield return (key, $"'{name}' has a sum, so it cannot have '{Describe(key, settings)}'.");
    }

    /// <summary>The kind in words, and the keys that go with it. It is null for the numbers of a range.</summary>
    private static (string Kind, string[] Allowed)? KindOf(VariableSettings settings)
    {
        string[] integer = settings.Type == VariableType.Integer ? ["type"] : [];
        return settings switch
        {
            { Choices: not null } => ("is a choice", ["choices"]),
            { Permutation: not null } => ("is a permutation", ["permutation", .. integer]),
            { Choose: not null } or { Of: not null } => ("is a subset", ["choose", "of", .. integer]),
            { Type: VariableType.Boolean } => ("is a boolean", ["type", "sum"]),
            { Step: not null } => ("has a step", ["min", "max", "step", "type", "sum"]),
            _ => null,
        };
    }

    private static List<string> Given(VariableSettings settings)
    {
        (string Key, object? Value)[] keys =
        [
            ("min", settings.Min),
            ("max", settings.Max),
            ("type", settings.Type == VariableType.Real ? null : settings.Type),
            ("scale", settings.Scale == VariableScale.Linear ? null : settings.Scale),
            ("values", settings.Values),
            ("series", settings.Series),
            ("step", settings.Step),
            ("choices", settings.Choices),
            ("count", settings.Count),
            ("sum", settings.Sum),
            ("permutation", settings.Permutation),
            ("choose", settings.Choose),
            ("of", settings.Of),
        ];
        return [.. keys.Where(key => key.Value is not null).Select(key => key.Key)];
    }

    private static string Describe(string key, VariableSettings settings) => key switch
    {
        "type" => settings.Type == VariableType.Integer ? "type: integer" : "type: boolean",
        "scale" => "scale: log",
        _ => key,
    };
}
