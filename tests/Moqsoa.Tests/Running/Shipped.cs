using Moqsoa.Hosting.Declarations;

namespace Moqsoa.Tests.Running;

internal static class Shipped
{
    /// <summary>Every algorithm of the catalog, presets included.</summary>
    public static IReadOnlyList<string> Algorithms { get; } = Names(typeof(IAlgorithm));

    public static IReadOnlyList<string> Names(Type role) =>
        [.. Installed.Catalog.All.Where(offer => Installed.Catalog.RolesOf(offer).Contains(Role.Of(role))).Select(offer => offer.Name).Order(StringComparer.Ordinal)];
}
