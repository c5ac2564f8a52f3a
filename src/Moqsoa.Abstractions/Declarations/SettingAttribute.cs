namespace Moqsoa;

/// <summary>
/// Describes one parameter of a <c>Settings</c> record. A setting is a number, <c>bool</c>, <c>string</c>, enum,
/// <see cref="TimeSpan"/>, role interface or further record, or an <see cref="IReadOnlyList{T}"/> or
/// <see cref="IReadOnlyDictionary{TKey, TValue}"/> (by name) of those. One without a default is required.
/// </summary>
/// <param name="summary">What the setting means, in one sentence.</param>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class SettingAttribute(string summary) : Attribute
{
    /// <summary>What the setting means.</summary>
    public string Summary { get; } = summary;

    /// <summary>The smallest value allowed; seconds for a <see cref="TimeSpan"/>.</summary>
    public double Min { get; init; } = double.NegativeInfinity;

    /// <summary>The largest value allowed; seconds for a <see cref="TimeSpan"/>.</summary>
    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>The default as YAML, where C# cannot state it: <c>"[sbx, polynomial]"</c>, <c>"30s"</c>.</summary>
    public string? Default { get; init; }

    /// <summary>For a required setting, a value as YAML with which <c>check --plugin</c> tries the component.</summary>
    public string? Example { get; init; }

    /// <summary>
    /// Makes this setting a shorthand for one inside a slot, given by its path: <c>"survival.reference"</c>. The host
    /// moves the user's value there. Declare the parameter with the default null, which is all that it ever receives.
    /// </summary>
    public string? ShortFor { get; init; }

    /// <summary>
    /// For a list of texts: each item is taken as it is written, even <c>null</c> or <c>~</c>, and is written back in
    /// quotes.
    /// </summary>
    public bool IsVerbatim { get; init; }
}
