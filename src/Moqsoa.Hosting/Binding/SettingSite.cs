using System.Globalization;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Binding;

/// <summary>
/// A value somewhere within a component. Each of the <c>Steps</c> that lead to it lists its spellings, from the one to show
/// to the one that is never ambiguous.
/// </summary>
internal sealed record SettingSite(IReadOnlyList<string[]> Steps, SettingType Type, bool IsOptional, Bound Value)
{
    /// <summary>Such as <c>variation.sbx.eta</c>.</summary>
    public string Path => string.Join('.', Steps.Select(step => step[0]));

    /// <summary>Such as <c>variation.0.eta</c>.</summary>
    public string Position => string.Join('.', Steps.Select(step => step[^1]));

    public static IEnumerable<SettingSite> AllIn(Recipe recipe) => AllIn(recipe.Settings.Fields);

    public static IEnumerable<SettingSite> AllIn(IEnumerable<(Setting Setting, Bound Value)> fields) => Fields(fields, []);

    public bool IsAt(string path) => path.Split('.') is var wanted && wanted.Length == Steps.Count
        && Steps.Zip(wanted).All(pair => pair.First.Any(spelling => Names.Key(spelling) == Names.Key(pair.Second)));

    private static IEnumerable<SettingSite> Fields(IEnumerable<(Setting Setting, Bound Value)> fields, IReadOnlyList<string[]> steps) =>
        fields.SelectMany(field => new SettingSite([.. steps, [field.Setting.Key]], field.Setting.Type, field.Setting.IsOptional, field.Value).WithParts());

    private IEnumerable<SettingSite> WithParts() => (Value switch
    {
        Recipe recipe => Fields(recipe.Settings.Fields, Steps),
        BoundRecord record => Fields(record.Fields, Steps),
        BoundList list => Items([.. list.Parts]),
        _ => [],
    }).Prepend(this);

    private IEnumerable<SettingSite> Items(List<Bound> items)
    {
        var taken = new HashSet<string>();
        return items.Select((item, index) =>
        {
            string?[] names = item is Recipe recipe ? [(recipe.Extras["name"] as Scalar)?.Text, recipe.Label, recipe.Component.Name] : [];
            string[] spellings = [.. names.OfType<string>().Where(taken.Add), index.ToString(CultureInfo.InvariantCulture)];
            return new SettingSite([.. Steps, spellings], Type.Item ?? Type, false, item);
        }).ToList().SelectMany(site => site.WithParts());
    }
}
