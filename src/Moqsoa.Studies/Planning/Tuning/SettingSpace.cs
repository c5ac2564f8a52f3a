using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Planning;

/// <summary>An algorithm and the settings of it that tuning varies. A point has one position for each axis.</summary>
internal sealed record SettingSpace(AlgorithmEntry Untuned, IReadOnlyList<Axis> Axes, Reading Reading, StudyFile File, IReadOnlyList<ProblemEntry> Problems)
{
    /// <summary>NaN where the untuned algorithm has no value on an axis.</summary>
    public double[] UntunedPoint => [.. Axes.Select(axis => Find(Untuned.Recipe, axis.Path) is { } site ? axis.PositionOf(site.Value.Resolved) : double.NaN)];

    public static SettingSite? Find(Recipe recipe, Scalar path) => SettingSite.AllIn(recipe).FirstOrDefault(site => site.IsAt(path.Text));

    /// <summary>The algorithm with one value changed, or null after reporting why that cannot be.</summary>
    public static Recipe? With(Recipe recipe, SettingSite site, Node value, StudyFile file, Faults faults) =>
        new ComponentBinder(file.Catalog, faults, file.Root["presets"] as Mapping)
            .BindEntry(NodePaths.Set(recipe.Resolved, new Scalar(value.Place, site.Position), value, faults), [Role.Algorithm], []);

    /// <summary>
    /// The algorithm at a point, or null if its settings do not fit together. An axis is passed over where the components
    /// that earlier axes chose do not have its setting.
    /// </summary>
    public AlgorithmEntry? At(double[] point)
    {
        var (recipe, faults) = (Untuned.Recipe, new Faults());
        foreach (var (axis, position) in Axes.Zip(point))
        {
            if ((Find(recipe, axis.Path) is { } site ? With(recipe, site, axis.ValueAt(position), File, faults) : recipe) is not { } changed)
                return null;
            recipe = changed;
        }

        using var workshop = Reading.NewWorkshop();
        return workshop.TryBuild<IAlgorithm>(recipe, faults) is { } algorithm && Problems.All(problem => AlgorithmReader.TooLarge(algorithm, problem.Terms.Coding.Space) is null)
            ? Untuned with { Recipe = recipe, Origin = Origin.Of(recipe, workshop, faults) }
            : null;
    }

    /// <summary>What an algorithm has on each axis, as YAML; "" where it lacks the setting.</summary>
    public IEnumerable<string> ValuesOf(AlgorithmEntry algorithm) => Axes.Select(axis => Find(algorithm.Recipe, axis.Path)?.Value switch
    {
        null => "",
        Recipe part when axis is ChoiceAxis choice && choice.Values.Count(value => (value is Mapping mapping ? mapping["use"] : value) is Scalar use && use.Text == part.Component.Name) == 1 => part.Component.Name,
        var value => YamlWriter.Inline(value.Resolved),
    });
}
