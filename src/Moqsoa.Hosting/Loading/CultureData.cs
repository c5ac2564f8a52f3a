namespace Moqsoa.Hosting.Loading;

/// <summary>Tells when a plugin would get the invariant formats under the name of another culture.</summary>
internal static class CultureData
{
    private static bool AllCulturesAreInvariant =>
        AppContext.TryGetSwitch("System.Globalization.Invariant", out var isInvariant)
        && isInvariant
        && AppContext.TryGetSwitch("System.Globalization.PredefinedCulturesOnly", out var refusesNames)
        && !refusesNames;

    public static IEnumerable<string> Warnings(IEnumerable<PluginFile> plugins) =>
        plugins.Where(plugin => AllCulturesAreInvariant && plugin.Uses.Any(NamesCulture)).Select(WarningFor);

    private static string WarningFor(PluginFile plugin) =>
        $"{plugin.Path} asks for a culture by name, but the system's culture data (ICU) is missing or turned off. "
        + "Every culture then has the invariant formats, such as 1.5 and not 1,5.";

    private static bool NamesCulture(ApiItem use) =>
        use.Type == "System.Globalization.CultureInfo"
        && use.Member is ".ctor" or "GetCultureInfo" or "CreateSpecificCulture";
}
