using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Binding;

/// <summary>
/// Checks values against their declared types. A value comes as layers, from its default through any presets to what the
/// user wrote: the last one wins, except that a mapping without <c>use</c> only changes parts of a component or list below it.
/// Every method returns null after reporting a fault.
/// </summary>
internal sealed class ValueBinder(ComponentBinder components, Faults faults)
{
    public Bound? Bind(IReadOnlyList<Node> layers, SettingType type, string path) => type.Kind switch
    {
        SettingKind.Slot => components.BindSlot(layers, type, path),
        SettingKind.List => BindList(layers, type.Item!, path),
        SettingKind.Map => BindMap(layers[^1], type, path),
        SettingKind.Record when layers[^1] is Mapping mapping => BindRecord([mapping], type.Clr, type.Fields, path, [], out _),
        _ => ScalarBinder.Bind(layers[^1], type, path, faults),
    };

    /// <summary>Binds the keys of <paramref name="layers"/> to settings. Those among <paramref name="extraKeys"/> are handed back instead.</summary>
    public BoundRecord? BindRecord(
        IReadOnlyList<Mapping> layers, Type? type, IReadOnlyList<Setting> settings, string owner, IReadOnlyList<string> extraKeys, out Mapping extras)
    {
        var faultsBefore = faults.Count;
        var place = layers[^1].Place;
        string[] keys = [.. settings.Select(setting => setting.Key), .. extraKeys];
        var given = layers.SelectMany(layer => Recognised(layer, keys, owner, settings.Count)).ToLookup(entry => entry.Key.Text, entry => entry.Value);
        var values = settings.Select(setting => BindSetting(setting, [.. given[setting.Key]], owner, place)).ToList();
        extras = new Mapping(place, [.. given.Where(group => settings.All(setting => setting.Key != group.Key)).Select(group => new Entry(group.Key, group.Last()))]);
        return faults.Count == faultsBefore ? new BoundRecord(place, type, settings, values!) : null;
    }

    /// <summary>The entries of a mapping under their declared spelling, after reporting those that are unknown or repeated.</summary>
    public List<Entry> Recognised(Mapping mapping, IReadOnlyList<string> keys, string owner, int shownKeys)
    {
        var known = new List<Entry>();
        foreach (var entry in mapping.Entries)
        {
            if (keys.FirstOrDefault(entry.Is) is not { } key)
            {
                var advice = Names.Suggestion(entry.Key.Text, keys) is { Length: > 0 } suggestion ? suggestion
                    : shownKeys == 0 ? " It has none."
                    : $" It has: {string.Join(", ", keys.Take(shownKeys))}.";
                faults.Add(entry.Key.Place, $"{owner} has no setting {(entry.Key with { IsQuoted = true }).Shown}.{advice}");
            }
            else if (known.Find(other => other.Key.Text == key) is { } first)
            {
                faults.Add(entry.Key.Place, YamlReader.DuplicateKey(entry.Key, first.Key.Place));
            }
            else
            {
                known.Add(entry with { Key = entry.Key with { Text = key } });
            }
        }

        return known;
    }

    public BoundList? BindList(IReadOnlyList<Node> layers, SettingType itemType, string path, Type? combiner = null)
    {
        var start = layers.Count - 1;
        while (start > 0 && itemType.Kind == SettingKind.Slot && ComponentBinder.IsPatch(layers[start]))
            start--;
        var items = layers[start].AsList();
        var itemLayers = items.Select(item => new List<Node> { item }).ToList();
        var faultsBefore = faults.Count;
        foreach (var (key, patch) in layers.Skip(start + 1).SelectMany(layer => ((Mapping)layer).Entries))
        {
            if (NodePaths.IndexIn(items, key, faults) is >= 0 and var index)
                itemLayers[index].Add(patch);
        }

        var bound = itemLayers.Select(item => Bind(item, itemType, path)).ToList();
        return faults.Count == faultsBefore ? new BoundList(layers[^1].Place, itemType.Clr, bound!, combiner) : null;
    }

    private Bound? BindSetting(Setting setting, List<Node> layers, string owner, Place place)
    {
        if (setting.Default is { } fallback)
            layers.Insert(0, fallback);
        if (layers.Count == 0)
        {
            faults.Add(place, $"{owner} needs '{setting.Key}': {setting.Type.Expected}.");
            return null;
        }

        return layers[^1].IsNull && setting.IsOptional
            ? new BoundConstant(new Scalar(layers[^1].Place, "null"), null)
            : Bind([.. layers.SkipWhile((layer, i) => layer.IsNull && i < layers.Count - 1)], setting.Type, $"{owner}.{setting.Key}");
    }

    private BoundMap? BindMap(Node node, SettingType type, string path)
    {
        if (node is not Mapping && type.Item!.Kind != SettingKind.Text)
        {
            faults.Add(node.Place, $"{path} must be {type.Expected}, but is {node.Shown}.");
            return null;
        }

        // A list of text stands for a mapping of each item to itself; an item may also be `name: text`.
        var faultsBefore = faults.Count;
        var entries = node.AsList().SelectMany(item => item is Mapping named ? named.Entries : [new Entry(item as Scalar ?? new Scalar(item.Place, ""), item)]).ToList();
        foreach (var repeated in entries.GroupBy(entry => entry.Key.Text).SelectMany(group => group.Skip(1)))
            faults.Add(repeated.Key.Place, $"{path} has {repeated.Key.Shown} twice.");
        var values = entries.Select(entry => Bind([entry.Value], type.Item!, $"{path}.{entry.Key.Text}")).ToList();
        if (faults.Count > faultsBefore)
            return null;

        Node resolved = entries.All(entry => ReferenceEquals(entry.Key, entry.Value))
            ? new Sequence(node.Place, node.AsList().OfType<Scalar>().ToList())
            : new Mapping(node.Place, [.. entries.Select((entry, i) => entry with { Value = values[i]!.Resolved })]);
        return new BoundMap(resolved, type.Item!.Clr, [.. entries.Select((entry, i) => KeyValuePair.Create(entry.Key.Text, values[i]!))]);
    }
}
