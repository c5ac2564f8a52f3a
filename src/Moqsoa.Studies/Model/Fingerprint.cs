using System.Reflection;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Model;

/// <summary>
/// All that a component's results depend on: its resolved settings, the code of its plugins and of the host, and the
/// files that it names. A stored run is reused only while the fingerprints of its problem and its algorithm are
/// unchanged.
/// </summary>
internal sealed class Fingerprint(Dictionary<string, string> parts)
{
    public const string FilePrefix = NonSettingPrefix + "file ";
    public const string RatingFilePrefix = NonSettingPrefix + "table ";
    public const string CodePrefix = NonSettingPrefix + "code of ";
    public const string OwnPrefix = "its own ";
    public const string NoisyKey = NonSettingPrefix + "key noisy";
    public const string AsynchronousKey = NonSettingPrefix + "key asynchronous";
    public const string StartKey = FilePrefix + "of start designs";
    public const string KnownKey = FilePrefix + "of known designs";

    // Keys are shown to the user when they change. Those that are not a setting's path all start with "the ".
    private const string NonSettingPrefix = "the ";
    private const string OrderKey = NonSettingPrefix + "order of the settings";
    private const string PluginsKey = NonSettingPrefix + "plugin that a name refers to";
    private const int MaxTextFileBytes = 16 << 20;

    /// <summary>
    /// The host's code that can change a digit. Plugins call into Abstractions and Toolkit, Hosting reads their
    /// settings, and Studies seeds the runs, decodes the designs, takes the fronts and scales them for the metrics.
    /// </summary>
    private static readonly Module[] HostModules =
        [typeof(IAlgorithm).Module, typeof(Dominance).Module, typeof(BoundValue).Module, typeof(Fingerprint).Module];

    /// <summary>
    /// The fingerprint of all imported fronts. They are copied again each time, so it only has to differ from that of
    /// any algorithm.
    /// </summary>
    public static Fingerprint Imported { get; } = new(new() { ["use"] = "imported" });

    /// <summary>The parts of a problem's fingerprint that shape its runs, but not what its simulator answers.</summary>
    public static IReadOnlyList<string> RunKeys { get; } =
        ["seed", "evaluations", "time-limit", NoisyKey, AsynchronousKey, StartKey, KnownKey];

    /// <summary>Each setting's value by its path, and a hash of each plugin and file.</summary>
    public Dictionary<string, string> Parts { get; } = parts;

    /// <summary>A digest of all parts, which run records and journals store.</summary>
    public string Id => field ??= Digest.Of(
        Parts.OrderBy(part => part.Key, StringComparer.Ordinal).SelectMany(part => new[] { part.Key, part.Value }));

    /// <summary>Release 1.0 tied results to fewer files and settings, and not to this assembly.</summary>
    public bool IsFromFirstRelease => !Parts.ContainsKey(CodePrefix + typeof(Fingerprint).Assembly.GetName().Name);

    public bool DependsOnFiles => Parts.Keys.Any(key =>
        key.StartsWith(FilePrefix, StringComparison.Ordinal) || IsRatingFile(key));

    /// <summary>
    /// The fingerprint of a component. <paramref name="factory"/> must have just built it, and so knows its files.
    /// </summary>
    public static Fingerprint Of(BoundComponent component, ComponentFactory factory, ErrorList errors)
    {
        var parts = new Dictionary<string, string>();

        // A shipped component is the same whether or not the user has a plugin that hides its name.
        var definitions = component.Components.Select(nested => nested.Definition).ToList();
        foreach (var (path, value) in NodePaths.Flatten(component.Resolved))
        {
            // A plugin may have a setting of its own named `seed`, which the study's seed must not overwrite.
            var key = RunKeys.Contains(path) ? OwnPrefix + path : path;
            parts[path == "" ? "use" : key] = definitions.Find(used => used.Name == value)?.DeclaredName ?? value;
        }

        // Order matters, because the order of named variables decides which random number each gets.
        parts[OrderKey] = Digest.Of(parts.Keys);

        // Where shipped components and the user's are mixed, a name alone does not say which of the two it meant.
        var plugins = definitions.ConvertAll(definition => definition.Plugin);
        if (plugins.Exists(plugin => plugin.IsShipped) && plugins.Exists(plugin => !plugin.IsShipped))
            parts[PluginsKey] = Digest.Of(plugins.Select(plugin => plugin.Name));

        // Two plugins in different folders may have one assembly name.
        foreach (var namesakes in plugins.Distinct().GroupBy(plugin => plugin.Name))
            parts[CodePrefix + namesakes.Key] = string.Join(' ', namesakes.Select(plugin => plugin.Hash));

        // Unlike its bytes, a module's id is the same in the precompiled tool and in the portable one.
        foreach (var module in HostModules)
        {
            var assemblyName = Path.GetFileNameWithoutExtension(module.ScopeName);
            parts[CodePrefix + assemblyName] = module.ModuleVersionId.ToString("N");
        }

        foreach (var file in factory.Files)
            AddFile(FilePrefix, file);
        foreach (var file in factory.RatingFiles)
            AddFile(RatingFilePrefix, file);
        return new Fingerprint(parts);

        void AddFile(string prefix, string file)
        {
            try
            {
                var relativePath = Path.GetRelativePath(factory.Folder, file).Replace('\\', '/');
                parts[prefix + relativePath] = DigestOfContent(file);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                errors.Add(component.Location, $"{file} cannot be read: {error.Message}");
            }
        }
    }

    public static bool IsRatingFile(string key) => key.StartsWith(RatingFilePrefix, StringComparison.Ordinal);

    public static bool IsSetting(string key) => !key.StartsWith(NonSettingPrefix, StringComparison.Ordinal);

    /// <summary>A copy with only some of the parts.</summary>
    public Fingerprint Only(Func<string, bool> keep) => new(Parts.Where(part => keep(part.Key)).ToDictionary());

    /// <summary>A copy with one more part, or this fingerprint if the value is null.</summary>
    public Fingerprint With(string key, string? value) => value is null ? this : new(new(Parts) { [key] = value });

    /// <summary>A setting that a new version adds is null unless the user gives it, which is no change.</summary>
    public bool Differs(string key, Fingerprint other) =>
        Parts.GetValueOrDefault(key, "null") != other.Parts.GetValueOrDefault(key, "null");

    /// <summary>What differs from <paramref name="old"/>, in words, with the settings first.</summary>
    public IReadOnlyList<string> ChangesSince(Fingerprint old)
    {
        var changed = Parts.Keys.Union(old.Parts.Keys)
            .Where(key => Differs(key, old))
            .ToList();
        var settings = changed.FindAll(IsSetting);
        var others = changed.Except(settings);

        // A changed setting often changes the order, or adds or drops a plugin or file. To list those would be noise.
        if (settings.Count > 0)
            others = others.Except([OrderKey, PluginsKey]).Intersect(Parts.Keys).Intersect(old.Parts.Keys);
        return
        [
            .. settings.Select(key => $"{key} was {old.DisplayValue(key)} and is now {DisplayValue(key)}"),
            .. others.Select(key => $"{key} has changed"),
        ];
    }

    /// <summary>
    /// A text file is hashed by its characters, so that saving it with other line ends or in another encoding is no
    /// change. Any other file is hashed by its bytes.
    /// </summary>
    private static string DigestOfContent(string file)
    {
        try
        {
            return Digest.Of([TextFile.Read(file, MaxTextFileBytes)]);
        }
        catch (InputException)
        {
            return Digest.OfFile(file);
        }
    }

    private string DisplayValue(string key) => Parts.GetValueOrDefault(key, "not set");
}
