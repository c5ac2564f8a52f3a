using Moqsoa.Hosting;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Planning;

/// <summary>Checks the entries of <c>algorithms</c>, each of which <c>vary</c> may turn into several.</summary>
internal sealed class AlgorithmReader(Reading reading, EntryNames names, IReadOnlyList<ProblemEntry> problems)
{
    public IEnumerable<AlgorithmEntry> Read(Node node)
    {
        foreach (var (variant, varied) in Variants.Expand(node, reading.Faults))
        {
            var recipe = reading.Binder.BindEntry(variant, [Role.Algorithm, Role.Source], ["name", "vary"]);
            if (recipe?.Extras["vary"] is { } inherited)
                reading.Faults.Add(inherited.Place, "'vary' belongs to an entry of 'algorithms', not to a preset.");
            var family = varied.Count == 0 ? null : names.NameOf(node, recipe);
            var name = family is null ? names.Claim(node, recipe) : names.Claim(Variants.Name(family, varied), node.Place);
            using var workshop = reading.NewWorkshop();
            if (recipe is null || workshop.TryBuild<object>(recipe, reading.Faults) is not { } built)
                continue;

            if (built is IAlgorithm algorithm)
                CheckFit(algorithm, family ?? name, recipe.Place);
            var imported = built is IFrontSource source ? problems.DistinctBy(problem => problem.Name).ToDictionary(problem => problem.Name, problem => Import(source, recipe, problem)) : null;
            yield return new AlgorithmEntry(name, recipe, family, varied, imported, imported is null ? Origin.Of(recipe, workshop, reading.Faults) : Origin.Imported)
            {
                Written = variant is Mapping keys ? keys with { Entries = [.. keys.Entries.Where(entry => !entry.Is("name") && !entry.Is("vary"))] } : variant,
            };
        }
    }

    public static string? TooLarge(IAlgorithm algorithm, SearchSpace space) =>
        (long)algorithm.PopulationSize * (space.VariableCount + space.ObjectiveCount) > Limits.PopulationTimesVariables
            ? $"a population of {algorithm.PopulationSize} with {space.VariableCount} variables passes the population times variables limit of {Limits.PopulationTimesVariables}."
            : null;

    private void CheckFit(IAlgorithm algorithm, string name, Place place)
    {
        foreach (var problem in problems)
        {
            if (TooLarge(algorithm, problem.Terms.Coding.Space) is { } cause)
                reading.Faults.Add(place, $"{name} on {problem.Name}: {cause}");
        }

        if (algorithm.IgnoresConstraints && problems.Where(problem => problem.Shape.Constraints.Count > 0).Select(problem => problem.Name).ToList() is [_, ..] constrained)
            reading.Warnings.Add($"{place}: {name} ignores constraints, so it may find nothing feasible on {string.Join(", ", constrained)}.");
    }

    private IReadOnlyList<PointSet> Import(IFrontSource source, Recipe recipe, ProblemEntry problem)
    {
        try
        {
            var fronts = source.Fronts(problem.Name, problem.Shape);
            return fronts.All(front => front.Dimension == problem.Shape.Objectives.Count)
                ? fronts
                : throw new InvalidOperationException($"its fronts for {problem.Name} do not have {problem.Shape.Objectives.Count} objectives.");
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Workshop.Report(recipe, error, reading.Faults);
            return [];
        }
    }
}
