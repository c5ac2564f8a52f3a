using System.Reflection;

namespace Moqsoa.Hosting.Declarations;

/// <summary>An interface that components implement and slots ask for.</summary>
internal sealed record Role(Type Interface, string Name, Type? ListType)
{
    public static Role Problem { get; } = Of(typeof(IProblem))!;

    public static Role Algorithm { get; } = Of(typeof(IAlgorithm))!;

    public static Role Source { get; } = Of(typeof(IFrontSource))!;

    public static Role Metric { get; } = Of(typeof(IMetric))!;

    public string WithArticle => (Name is ['a' or 'e' or 'i' or 'o' or 'u', ..] ? "an " : "a ") + Name;

    public static Role? Of(Type type) =>
        type.IsInterface && type.GetCustomAttribute<RoleAttribute>() is { } declared ? new Role(type, declared.Name, declared.List) : null;
}
