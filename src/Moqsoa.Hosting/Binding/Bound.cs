using System.Collections;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;

namespace Moqsoa.Hosting.Binding;

/// <summary>A checked value that can be built any number of times. <c>Resolved</c> is its YAML with every default filled in.</summary>
internal abstract class Bound(Node resolved)
{
    public Node Resolved { get; } = resolved;

    public virtual IEnumerable<Bound> Parts => [];

    /// <summary>Every component in it, itself included.</summary>
    public IEnumerable<Recipe> Recipes => Parts.SelectMany(part => part.Recipes).Prepend(this as Recipe).OfType<Recipe>();

    public abstract object? Create(Workshop workshop);
}

internal sealed class BoundConstant(Node resolved, object? value) : Bound(resolved)
{
    public object? Value { get; } = value;

    public override object? Create(Workshop workshop) => Value;
}

/// <summary>A list, or with a <c>combiner</c> the single component that stands for it.</summary>
internal sealed class BoundList(Place place, Type itemType, IReadOnlyList<Bound> items, Type? combiner = null)
    : Bound(new Sequence(place, [.. items.Select(item => item.Resolved)]))
{
    public override IEnumerable<Bound> Parts => items;

    public override object? Create(Workshop workshop)
    {
        var array = Array.CreateInstance(itemType, items.Count);
        foreach (var (index, item) in workshop.CreateAll(items).Index())
            array.SetValue(item, index);
        return combiner is null ? array : Activator.CreateInstance(combiner, [array]);
    }
}

internal sealed class BoundMap(Node resolved, Type itemType, IReadOnlyList<KeyValuePair<string, Bound>> entries) : Bound(resolved)
{
    public override IEnumerable<Bound> Parts => entries.Select(entry => entry.Value);

    public override object? Create(Workshop workshop)
    {
        var map = (IDictionary)Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(typeof(string), itemType))!;
        foreach (var (entry, value) in entries.Zip(workshop.CreateAll(Parts)))
            map[entry.Key] = value;
        return map;
    }
}

internal sealed class BoundRecord(Place place, Type? type, IReadOnlyList<Setting> settings, IReadOnlyList<Bound> values)
    : Bound(new Mapping(place, [.. settings.Select((setting, i) => new Entry(setting.Key, values[i].Resolved))]))
{
    public override IEnumerable<Bound> Parts => values;

    public IEnumerable<(Setting Setting, Bound Value)> Fields => settings.Zip(values);

    public override object? Create(Workshop workshop) =>
        type is null ? null : Setting.ConstructorOf(type).Invoke([.. workshop.CreateAll(values)]);
}

/// <summary>A component with checked settings. <c>label</c> is the name that it was asked for by, which may be a preset's.</summary>
internal sealed class Recipe(Component component, string label, BoundRecord settings, Mapping extras)
    : Bound(Resolve(component, (Mapping)settings.Resolved))
{
    public Component Component { get; } = component;

    public string Label { get; } = label;

    public BoundRecord Settings { get; } = settings;

    /// <summary>The keys beside the settings that belong to the entry of the study, such as <c>name</c>.</summary>
    public Mapping Extras { get; } = extras;

    public Place Place => Resolved.Place;

    public override IEnumerable<Bound> Parts => Settings.Parts;

    public override object? Create(Workshop workshop) => workshop.Construct(this);

    private static Node Resolve(Component component, Mapping settings)
    {
        // A built-in place keeps a study's preset of the same name from capturing this one when it is bound again.
        var name = new Scalar(settings.Place with { IsBuiltIn = true }, component.Name);
        return settings.Entries.Count == 0 ? name : new Mapping(settings.Place, [new Entry("use", name), .. settings.Entries]);
    }
}
