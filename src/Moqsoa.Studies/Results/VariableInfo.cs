using System.Text.Json.Serialization;

namespace Moqsoa.Studies.Results;

/// <summary>A variable of a problem, as the manifest records it. See <see cref="Variable"/>.</summary>
internal sealed record VariableInfo(string Name, double Min, double Max, bool IsLogScaled, string? Unit)
{
    public IReadOnlyList<string>? Choices { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsBoolean { get; init; }

    public double? Step { get; init; }

    public ListInfo? List { get; init; }

    public static VariableInfo Of(Variable variable) =>
        new(variable.Name, variable.Min, variable.Max, variable.IsLogScaled, variable.Unit)
        {
            Choices = variable.Choices,
            IsBoolean = variable.IsBoolean,
            Step = variable.Step,
            List = variable.List is { } list
                ? new ListInfo(list.Name, list.Kind, list.Count, list.Kind == ListKind.FixedSum ? list.Sum : null)
                : null,
        };
}

/// <summary>The list that a variable is an item of. In a list of lists, that is the inner one.</summary>
internal sealed record ListInfo(string Name, ListKind Kind, int Count, double? Sum = null);
