using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Packages;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;
using IOPath = System.IO.Path;

namespace Moqsoa.Studies.Planning;

/// <summary>
/// A pipeline file as YAML, with the command line's changes applied, its plugins found and its suites expanded, but its
/// components not yet checked.
/// </summary>
internal sealed record StudyFile(
    string Path, Mapping Root, string Folder, IReadOnlyList<string> PluginPaths, Catalog Catalog, ErrorList Errors)
{
    /// <summary>The packages that its <c>plugins</c> name. Their folders are not among the plugin paths.</summary>
    public IReadOnlyList<RestoredPackage> Packages { get; init; } = [];

    /// <summary>Whether the <c>known</c> table of every problem is read as that of a measured one is.</summary>
    public bool IsForSuggesting { get; init; }

    /// <summary>A message for each shipped entry that one of the study's plugins or presets hides.</summary>
    public IEnumerable<string> Notes =>
        Catalog.Notes.Concat(NameResolver.HidingNotes(Catalog, Root["presets"] as Mapping));

    /// <summary>
    /// Reads the file. <paramref name="changes"/> are KEY=VALUE, as <c>--set</c> takes them, and
    /// <paramref name="plugins"/> are relative to the working directory. Packages are fetched only if there is a
    /// <paramref name="restorer"/>.
    /// </summary>
    public static StudyFile Open(
        string path, IEnumerable<string> changes, IEnumerable<string> plugins, PackageRestorer? restorer = null)
    {
        var errors = new ErrorList();
        var studyChanges = new StudyChanges(changes, errors);
        var (root, folder) = ReadRoot(path, studyChanges, errors);
        // The advice to run `moqsoa restore` repeats the changes that decide which packages are needed, and where.
        var packageChanges = changes.Where(change => change.StartsWith("plugins", StringComparison.OrdinalIgnoreCase)
            || change.StartsWith("directory", StringComparison.OrdinalIgnoreCase));
        var packages = StudyPackages.Find(
            root, folder, package => package.NotRestored(path, packageChanges), restorer, errors);
        root = StudyPackages.RemoveFrom(root);

        var pluginPaths = FindPluginPaths(root, folder, plugins, errors);
        string[] allPaths = [.. pluginPaths, .. packages.Select(package => package.Folder)];
        var catalog = allPaths.Length == 0 ? Catalog.Shipped : new Catalog(allPaths);
        root = studyChanges.ApplyToProblems(root, new SuiteExpander(catalog, root["presets"] as Mapping));
        return new StudyFile(path, root, folder, pluginPaths, catalog, errors) { Packages = packages };
    }

    /// <summary>Fetches the file's packages, and loads no plugin.</summary>
    public static List<RestoredPackage> Restore(string path, IEnumerable<string> changes, PackageRestorer restorer)
    {
        var errors = new ErrorList();
        var (root, folder) = ReadRoot(path, new StudyChanges(changes, errors), errors);
        errors.ThrowIfAny();
        return StudyPackages.Find(root, folder, package => package.NotRestored(path), restorer, errors);
    }

    /// <summary>The folder named plugins in <paramref name="folder"/>, if there is one.</summary>
    public static IEnumerable<string> PluginsBeside(string folder) =>
        new[] { IOPath.Join(folder, "plugins") }.Where(Directory.Exists);

    /// <summary>
    /// Checks the keys of <see cref="StudySettings"/>. One with an error takes its default, so that reading can go on
    /// and find the errors of the components too.
    /// </summary>
    public PlanningContext StartPlanning(IServiceProvider services)
    {
        var presets = Root["presets"];
        if (presets is { IsNull: false } and not Mapping)
        {
            Errors.Add(
                presets.Location,
                $"presets must be a mapping from new names to components, but is {presets.DisplayText}.");
        }

        var binder = new ComponentBinder(Catalog, Errors, presets as Mapping);
        using var factory = new ComponentFactory(services, Folder, CancellationToken.None);
        var bound = binder.Values.BindLeniently(Root, typeof(StudySettings), "study", StudySettings.ComponentKeys);
        var settings = factory.Build<StudySettings>(bound);
        List<string> warnings = [.. Catalog.Warnings, .. Catalog.NameConflicts];
        return new PlanningContext(settings, Folder, binder, services, Errors, warnings)
        {
            IsForSuggesting = IsForSuggesting,
            StatesEvaluations = Root["evaluations"] is { IsNull: false },
        };
    }

    /// <summary>The study's keys, and the folder that its paths are relative to.</summary>
    private static (Mapping Root, string Folder) ReadRoot(string path, StudyChanges changes, ErrorList errors)
    {
        var node = YamlReader.ReadFile(path, errors);
        if (node is not Mapping root)
        {
            throw new InputException(
                $"{node.Location}: a study is a mapping with at least 'problems', but this is {node.DisplayText}. "
                + "`moqsoa init` writes one.");
        }

        root = changes.ApplyOutsideProblems(root);

        // Keys that start with x- or a dot only hold anchors, as in Docker Compose and GitLab files.
        var studyEntries = root.Entries.Where(entry => entry.Key.Text is not (['x', '-', ..] or ['.', ..]));
        root = root with { Entries = [.. studyEntries] };

        var folder = IOPath.GetDirectoryName(IOPath.GetFullPath(path))!;
        if (root["directory"] is Scalar { IsNull: false } directory)
            folder = ResolveExisting(directory, folder, "folder", errors) ?? folder;
        return (root, folder);
    }

    private static string[] FindPluginPaths(Mapping root, string folder, IEnumerable<string> given, ErrorList errors)
    {
        var fromCaller = given.Select(path => IOPath.Exists(path) ? IOPath.GetFullPath(path) : path);
        var fromFile = (root["plugins"]?.AsList() ?? [])
            .OfType<Scalar>()
            .Select(path => ResolveExisting(path, folder, "plugin file or folder", errors))
            .OfType<string>();
        return [.. fromCaller.Concat(fromFile).Concat(PluginsBeside(folder)).Distinct()];
    }

    /// <summary>The full path, or null after reporting that there is no such <paramref name="kind"/>.</summary>
    private static string? ResolveExisting(Scalar path, string folder, string kind, ErrorList errors)
    {
        // GetFullPath throws on a NUL character.
        if (!path.Text.Contains('\0', StringComparison.Ordinal))
        {
            var fullPath = IOPath.GetFullPath(StudyPath.Native(path.Text, folder), folder);
            if (IOPath.Exists(fullPath))
                return IOPath.TrimEndingDirectorySeparator(fullPath);
        }

        errors.Add(path.Location, $"there is no {kind} {path.DisplayText} in {folder}.");
        return null;
    }
}
