using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;

namespace Moqsoa.Hosting.Binding;

/// <summary>
/// Binds YAML values to their declared types, and validates them. A method that finds an error reports it and returns
/// null. The parameters <c>path</c> and <c>owner</c> name a value in error messages.
/// </summary>
/// <remarks>
/// A value comes as a list of layers: first its default, then what any presets give, and last what the user wrote. The
/// last layer wins, unless it is a patch: a mapping without <c>use</c>, which changes parts of the component or list
/// that the earlier layers give. So the layers <c>sbx</c> and <c>{ eta: 5 }</c> mean <c>{ use: sbx, eta: 5 }</c>.
/// </remarks>
internal sealed class ValueBinder(ComponentBinder components, ErrorList errors)
{
    public BoundValue? Bind(IReadOnlyList<Node> layers, SettingType type, string path) => type.Kind switch
    {
        SettingKind.Slot => components.BindSlot(layers, type, path),
        SettingKind.List => BindList(layers, type.Item!, path),
        SettingKind.Map => BindMap(layers[^1], type, path),
        SettingKind.Record when layers[^1] is Mapping mapping =>
            BindRecord([mapping], type.ClrType, type.Fields, path, [], out _),
        _ => ScalarBinder.Bind(layers[^1], type, path, errors),
    };

    /// <summary>
    /// Binds the keys of <paramref name="layers"/> to settings. The keys in <paramref name="extraKeys"/> are allowed
    /// too, and are returned unbound in <paramref name="extras"/>.
    /// </summary>
    public BoundRecord? BindRecord(
        IReadOnlyList<Mapping> layers,
        Type? type,
        IReadOnlyList<Setting> settings,
        string owner,
        IReadOnlyList<string> extraKeys,
        out Mapping extras)
    {
        var errorsBefore = errors.Count;
        var location = layers[^1].Location;
        string[] keys = [.. settings.Select(setting => setting.Key), .. extraKeys];
        var unknownKeys = new List<Scalar>();
        var layersByKey = layers
            .SelectMany(layer => Shorthands.Expand(KnownEntries(layer, keys, unknownKeys), settings, errors))
            .ToLookup(entry => entry.Key.Text, entry => entry.Value);
        var values = settings
            .Select(setting => BindSetting(setting, [.. layersByKey[setting.Key]], owner, location))
            .ToList();

        var validFields = settings.Zip(values)
            .Where(field => field.Second is not null)
            .Select(field => (field.First, field.Second!));
        foreach (var key in unknownKeys)
            ReportUnknownKey(key, owner, keys, NestedSetting.AllIn(validFields));

        var extraEntries = layersByKey
            .Where(group => settings.All(setting => setting.Key != group.Key))
            .Select(group => new MappingEntry(group.Key, group.Last()));
        extras = new Mapping(location, [.. extraEntries]);
        return errors.Count == errorsBefore ? new BoundRecord(location, type, settings, values!) : null;
    }

    /// <summary>
    /// As <see cref="BindRecord"/>, but a setting with an error falls back to its default, so that the rest of the
    /// study can still be checked.
    /// </summary>
    public BoundRecord BindLeniently(Mapping given, Type type, string owner, IReadOnlyList<string> extraKeys)
    {
        var settings = Setting.AllOf(type);
        return BindRecord([given], type, settings, owner, extraKeys, out _)
            ?? new BoundRecord(given.Location, type, settings, [.. settings.Select(GivenOrDefault)]);

        BoundValue GivenOrDefault(Setting setting)
        {
            var bound = given[setting.Key] is { } value ? BindSetting(setting, [value], owner, given.Location) : null;
            return bound ?? BindSetting(setting, [], owner, given.Location)!;
        }
    }

    /// <summary>
    /// Binds a list. In a list of components, each key of a patch names the item to change, as
    /// <c>{ sbx: { eta: 5 } }</c> does for <c>[sbx, polynomial]</c>.
    /// </summary>
    public BoundList? BindList(
        IReadOnlyList<Node> layers, SettingType itemType, string path, Type? compositeType = null)
    {
        var listLayer = layers.Count - 1;
        while (listLayer > 0 && itemType.Kind == SettingKind.Slot && ComponentBinder.IsPatch(layers[listLayer]))
            listLayer--;
        var items = layers[listLayer].AsList();
        var layersByItem = items.Select(item => new List<Node> { item }).ToList();
        var errorsBefore = errors.Count;
        foreach (var (key, patch) in layers.Skip(listLayer + 1).SelectMany(layer => ((Mapping)layer).Entries))
        {
            var index = NodePaths.IndexIn(items, key, errors);
            if (index >= 0)
                layersByItem[index].Add(patch);
        }

        var values = layersByItem.Select(itemLayers => Bind(itemLayers, itemType, path)).ToList();
        if (errors.Count > errorsBefore)
            return null;
        return new BoundList(layers[^1].Location, itemType.ClrType, values!, compositeType);
    }

    /// <summary>
    /// The entries of a mapping whose keys are among <paramref name="keys"/>, respelt as they are there. A repeated key
    /// is reported, and any other key is added to <paramref name="unknownKeys"/>.
    /// </summary>
    private List<MappingEntry> KnownEntries(Mapping mapping, IReadOnlyList<string> keys, List<Scalar> unknownKeys)
    {
        var known = new List<MappingEntry>();
        foreach (var entry in mapping.Entries)
        {
            if (keys.FirstOrDefault(entry.HasKey) is not { } key)
                unknownKeys.Add(entry.Key);
            else if (known.Find(other => other.Key.Text == key) is { } first)
                errors.Add(entry.Key.Location, YamlReader.DuplicateKeyMessage(entry.Key, first.Key.Location));
            else
                known.Add(entry with { Key = entry.Key with { Text = key } });
        }

        return known;
    }

    private void ReportUnknownKey(Scalar key, string owner, string[] knownKeys, IEnumerable<NestedSetting> nested)
    {
        // Unless it counts as quoted, a key such as `null` would be displayed as "empty".
        var displayText = (key with { IsQuoted = true }).DisplayText;
        var advice = errors.IsFull ? "" : UnknownKeyAdvice.For(key.Text, knownKeys, nested);
        errors.Add(key.Location, $"{owner} has no setting {displayText}.{advice}");
    }

    private BoundValue? BindSetting(Setting setting, List<Node> layers, string owner, SourceLocation ownerLocation)
    {
        if (setting.Default is { } defaultValue)
            layers.Insert(0, defaultValue);
        if (layers.Count == 0)
        {
            errors.Add(ownerLocation, $"{owner} needs '{setting.Key}': {setting.Type.Expected}.");
            return null;
        }

        if (layers[^1].IsNull && setting.IsOptional)
            return new BoundConstant(new Scalar(layers[^1].Location, "null"), null);

        // A leading null, such as the default of an optional setting, gives a later layer nothing to patch.
        var remaining = layers.SkipWhile((layer, i) => layer.IsNull && i < layers.Count - 1);
        return Bind([.. remaining], setting.Type, $"{owner}.{setting.Key}");
    }

    /// <summary>
    /// Binds a mapping from names to values. One whose values are text may also be written as a list:
    /// <c>[mass, { cost: 2 * mass }]</c> means <c>{ mass: mass, cost: 2 * mass }</c>.
    /// </summary>
    private BoundMap? BindMap(Node node, SettingType type, string path)
    {
        var itemType = type.Item!;
        if (node is not Mapping && itemType.Kind != SettingKind.Text)
        {
            errors.Add(node.Location, $"{path} must be {type.Expected}, but is {node.DisplayText}.");
            return null;
        }

        var errorsBefore = errors.Count;
        var entries = node.AsList().SelectMany(MapEntriesOf).ToList();
        foreach (var repeated in entries.GroupBy(entry => entry.Key.Text).SelectMany(group => group.Skip(1)))
            errors.Add(repeated.Key.Location, $"{path} has {repeated.Key.DisplayText} twice.");
        var values = entries.ConvertAll(
            entry => Bind([entry.Value], itemType, entry.Key.Text == "" ? path : $"{path}.{entry.Key.Text}"));
        if (errors.Count > errorsBefore)
            return null;

        var isListOfNames = entries.All(entry => ReferenceEquals(entry.Key, entry.Value));
        var resolvedEntries = entries.Select((entry, i) => entry with { Value = values[i]!.Resolved });
        Node resolved = isListOfNames
            ? new Sequence(node.Location, node.AsList().OfType<Scalar>().ToList())
            : new Mapping(node.Location, [.. resolvedEntries]);
        var valuesByName = entries.Select((entry, i) => KeyValuePair.Create(entry.Key.Text, values[i]!));
        return new BoundMap(resolved, itemType.ClrType, [.. valuesByName]);
    }

    /// <summary>The entries that one item gives a map. A nested list gets an empty key, and fails to bind.</summary>
    private static IReadOnlyList<MappingEntry> MapEntriesOf(Node item) => item switch
    {
        Mapping mapping => mapping.Entries,
        Scalar name => [new MappingEntry(name, name)],
        _ => [new MappingEntry("", item)],
    };
}
