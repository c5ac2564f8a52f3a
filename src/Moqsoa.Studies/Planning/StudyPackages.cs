using Moqsoa.Hosting.Packages;
using Moqsoa.Hosting.Yaml;

namespace Moqsoa.Studies.Planning;

/// <summary>Finds the packages that a study names in <c>plugins</c>, beside its paths.</summary>
internal static class StudyPackages
{
    /// <summary>Only a <paramref name="restorer"/> fetches. Without one, each must have been restored before.</summary>
    /// <exception cref="Toolkit.InputException">
    /// One is unusable. Reading ends here, since each of its components would be reported as unknown.
    /// </exception>
    public static List<RestoredPackage> Find(
        Mapping root, string folder, Func<PluginPackage, string> advice, PackageRestorer? restorer, ErrorList errors)
    {
        var items = (root["plugins"]?.AsList() ?? []).OfType<Mapping>().ToList();
        if (items.Count == 0)
            return [];
        var packages = PluginPackage.ReadAll(items, errors);
        errors.ThrowIfAny();

        var found = new List<RestoredPackage>();
        foreach (var package in packages)
        {
            if ((restorer?.Restore(package, folder) ?? RestoredPackage.Find(package, folder)) is { } restored)
                found.Add(restored);
            else
                errors.Add(package.Location, advice(package));
        }

        errors.ThrowIfAny();
        return found;
    }

    /// <summary>The study with only the paths in its <c>plugins</c>.</summary>
    public static Mapping RemoveFrom(Mapping root)
    {
        if (root.Find("plugins") is not { } plugins || !plugins.Value.AsList().Any(item => item is Mapping))
            return root;
        var paths = plugins.Value.AsList().Where(item => item is not Mapping);
        return root.With(plugins with { Value = new Sequence(plugins.Value.Location, [.. paths]) });
    }
}
