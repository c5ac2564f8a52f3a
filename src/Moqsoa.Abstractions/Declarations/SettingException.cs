namespace Moqsoa;

/// <summary>One fault in a component's settings.</summary>
/// <param name="Path">Keys, or list positions from 0, that lead from the component to the value: <c>["minimize", "cost"]</c>.</param>
/// <param name="Message">The cause and, where there is one, the remedy.</param>
/// <param name="Offset">The position of the fault within the value's text, from 0.</param>
public sealed record SettingError(IReadOnlyList<string> Path, string Message, int Offset = 0);

/// <summary>Thrown by a constructor whose settings do not fit together. The host adds the file, line and column.</summary>
/// <param name="errors">Every fault found.</param>
public sealed class SettingException(IReadOnlyList<SettingError> errors)
    : Exception(string.Join(Environment.NewLine, errors.Select(error => error.Message)))
{
    /// <summary>Reports one fault in the setting of that name.</summary>
    public SettingException(string setting, string message)
        : this([new SettingError([setting], message)])
    {
    }

    /// <summary>Every fault found.</summary>
    public IReadOnlyList<SettingError> Errors { get; } = errors;
}
