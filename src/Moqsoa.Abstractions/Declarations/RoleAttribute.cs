namespace Moqsoa;

/// <summary>Makes an interface a role. A setting of that type is a slot, which any component of the role can fill.</summary>
/// <param name="name">The role as users read it, such as <c>archive</c>.</param>
[AttributeUsage(AttributeTargets.Interface)]
public sealed class RoleAttribute(string name) : Attribute
{
    /// <summary>The role as users read it.</summary>
    public string Name { get; } = name;

    /// <summary>
    /// Lets a slot take a list. The type implements the role, and its constructor takes an
    /// <see cref="IReadOnlyList{T}"/> of the role.
    /// </summary>
    public Type? List { get; init; }
}
