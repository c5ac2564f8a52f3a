using System.Text.RegularExpressions;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Packages;

/// <summary>A plugin that is named by the id and exact version of its NuGet package.</summary>
internal sealed partial record PluginPackage
{
    public const string IdKey = "package";
    public const string VersionKey = "version";
    public const string IdPattern = "^[A-Za-z0-9_]+([.-][A-Za-z0-9_]+)*$";
    public const string VersionPattern = @"^[0-9]+(\.[0-9]+){2,3}(-[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*)?$";

    // NuGet's own limit for an id.
    private const int MaxLength = 100;

    private PluginPackage(string id, string version, SourceLocation location) =>
        (Id, Version, Location) = (id, version, location);

    public string Id { get; }

    public string Version { get; }

    public SourceLocation Location { get; }

    /// <summary>The packages among the items of a study's <c>plugins</c>. One with errors is left out.</summary>
    public static List<PluginPackage> ReadAll(IEnumerable<Mapping> items, ErrorList errors)
    {
        var packages = new List<PluginPackage>();
        foreach (var package in items.Select(item => Read(item, errors)).OfType<PluginPackage>())
        {
            if (packages.Find(other => other.Id.Equals(package.Id, StringComparison.OrdinalIgnoreCase)) is { } first)
                errors.Add(package.Location, $"plugins has {first} already. Name each package once.");
            else
                packages.Add(package);
        }

        return packages;
    }

    /// <exception cref="InputException">The id or the version is not valid.</exception>
    public static PluginPackage Of(string id, string version, SourceLocation location) =>
        IsValid(id, IdRegex()) && IsValid(version, VersionRegex())
            ? new(id, version, location)
            : throw new InputException($"{location}: '{id} {version}' is not a package's id and exact version.");

    /// <summary>The message for its absence, with the command that fetches the packages of a study or folder.</summary>
    public string NotRestored(string source, params IEnumerable<string> changes)
    {
        var words = changes.SelectMany(change => new[] { "--set", change }).Prepend(source);
        var arguments = words.Select(CommandAdvice.Quote);
        return $"the package {this} is not restored. To fetch it from your NuGet sources, "
            + $"run: moqsoa restore {string.Join(' ', arguments)}";
    }

    public override string ToString() => $"{Id} {Version}";

    private static PluginPackage? Read(Mapping item, ErrorList errors)
    {
        string? Text(string key, Regex pattern, string expected)
        {
            if (item[key] is Scalar { IsNull: false } value && IsValid(value.Text, pattern))
                return value.Text;
            if (item[key] is { } wrong)
                errors.Add(wrong.Location, $"{key} must be {expected}, but is {wrong.DisplayText}.");
            else
                errors.Add(item.Location, $"a package in plugins needs '{key}': {expected}.");
            return null;
        }

        foreach (var entry in item.Entries.Where(entry => !entry.HasKey(IdKey) && !entry.HasKey(VersionKey)))
        {
            var advice = Names.Suggestion(entry.Key.Text, [IdKey, VersionKey]);
            errors.Add(
                entry.Key.Location,
                $"a package has only '{IdKey}' and '{VersionKey}', and no {entry.Key.DisplayText}.{advice}");
        }

        var id = Text(IdKey, IdRegex(), "a NuGet package's id, such as Acme.Cooling");
        var version = Text(VersionKey, VersionRegex(), "one exact version, such as 1.2.0 or 2.0.0-beta.1");
        return id is null || version is null ? null : new PluginPackage(id, version, item.Location);
    }

    /// <summary>The length is compared since a pattern's $ also matches before a last line end.</summary>
    private static bool IsValid(string text, Regex pattern) =>
        text.Length is > 0 and <= MaxLength && pattern.Match(text).Length == text.Length;

    [GeneratedRegex(IdPattern)]
    private static partial Regex IdRegex();

    [GeneratedRegex(VersionPattern)]
    private static partial Regex VersionRegex();
}
