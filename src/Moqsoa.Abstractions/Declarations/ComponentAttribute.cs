namespace Moqsoa;

/// <summary>
/// Makes a public class a component that studies can use. Its role is the role interface that it implements. Its
/// settings are the parameters of the nested record named <c>Settings</c>, which its constructor takes. Each run gets
/// its own instance, so a component may keep state in instance fields.
/// </summary>
/// <param name="name">What a study writes after <c>use:</c>. Case and punctuation do not matter.</param>
/// <param name="summary">One sentence for <c>list</c> and <c>describe</c>.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ComponentAttribute(string name, string summary) : Attribute
{
    /// <summary>What a study writes after <c>use:</c>.</summary>
    public string Name { get; } = name;

    /// <summary>One sentence for <c>list</c> and <c>describe</c>.</summary>
    public string Summary { get; } = summary;
}
