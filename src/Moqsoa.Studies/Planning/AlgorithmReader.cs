using Moqsoa.Hosting;
using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Planning;

/// <summary>Checks the entries of <c>algorithms</c>, each of which <c>vary</c> may turn into several.</summary>
internal sealed class AlgorithmReader(
    PlanningContext context, EntryNameRegistry names, IReadOnlyList<ProblemEntry> problems)
{
    /// <summary>The variants of one entry. One that cannot be built is reported and left out.</summary>
    public IEnumerable<AlgorithmEntry> Read(Node node)
    {
        foreach (var (variant, varied) in Variants.Expand(node, context.Errors))
        {
            if (ReadVariant(node, variant, varied) is { } entry)
                yield return entry;
        }
    }

    /// <summary>The error if the algorithm's population would hold too many numbers, and otherwise null.</summary>
    public static string? SizeError(IAlgorithm algorithm, SearchSpace space)
    {
        var stateLength = algorithm.StateLength(space);
        var numbers = (double)algorithm.PopulationSize * (space.VariableCount + space.ObjectiveCount + stateLength);
        if (numbers <= Limits.PopulationTimesVariables)
            return null;
        return $"a population of {algorithm.PopulationSize} with {space.VariableCount} variables "
            + (stateLength > 0 ? $"and {stateLength} numbers of state for each member " : "")
            + $"passes the population times variables limit of {Limits.PopulationTimesVariables}.";
    }

    private static Node WithoutEntryKeys(Node variant) => variant is Mapping mapping
        ? mapping with { Entries = [.. mapping.Entries.Where(entry => !entry.HasKey("name") && !entry.HasKey("vary"))] }
        : variant;

    private AlgorithmEntry? ReadVariant(Node node, Node variant, OrderedDictionary<string, string> varied)
    {
        var component = context.Binder.BindEntry(variant, [Role.Algorithm, Role.Source], ["name", "vary"]);

        // The entry's own 'vary' has been expanded and removed, so this one came from a preset.
        if (component?.EntryKeys["vary"] is { } inherited)
            context.Errors.Add(inherited.Location, "'vary' belongs to an entry of 'algorithms', not to a preset.");
        var family = varied.Count == 0 ? null : names.NameOf(node, component);
        var name = family is null
            ? names.Register(node, component)
            : names.Register(Variants.Name(family, varied), node.Location);
        using var factory = context.NewFactory();
        if (component is null || factory.TryBuild<object>(component, context.Errors) is not { } built)
            return null;

        if (built is IAlgorithm algorithm)
            CheckAgainstProblems(algorithm, factory, family ?? name, component.Location);
        var imported = built is IFrontSource source ? ImportAll(source, component) : null;
        var fingerprint = imported is null ? Fingerprint.Of(component, factory, context.Errors) : Fingerprint.Imported;
        return new AlgorithmEntry(name, component, family, varied, imported, fingerprint)
        {
            AsWritten = WithoutEntryKeys(variant),
            IsSensitiveToScale = built is IAlgorithm { IsSensitiveToScale: true },
        };
    }

    private void CheckAgainstProblems(
        IAlgorithm algorithm, ComponentFactory factory, string name, SourceLocation location)
    {
        foreach (var problem in problems)
        {
            var space = problem.RunSettings.Encoding.Space;
            if (SizeError(algorithm, space) is { } error)
                context.Errors.Add(location, $"{name} on {problem.Name}: {error}");
            foreach (var (setting, message) in factory.SpaceErrors(space))
                context.Errors.Add(setting, $"{name} on {problem.Name}: {message}");
            if (UnchangedKinds(factory.Variations, space) is [_, ..] kinds)
            {
                context.Warnings.Add(
                    $"{location}: {name} on {problem.Name}: no variation changes its {string.Join(" or ", kinds)}.");
            }
        }

        var asynchronous = problems.Where(problem => problem.RunSettings.IsAsynchronous).ToList();
        if (!algorithm.CanRunAsynchronously && asynchronous.Count > 0)
        {
            var list = string.Join(", ", asynchronous.Select(problem => problem.Name));
            context.Warnings.Add(
                $"{location}: {name} cannot run asynchronously, so on {list} it waits for each whole batch.");
        }

        var constrained = problems.Where(problem => problem.Shape.Constraints.Count > 0).ToList();
        if (algorithm.IgnoresConstraints && constrained.Count > 0)
        {
            var list = string.Join(", ", constrained.Select(problem => problem.Name));
            context.Warnings.Add($"{location}: {name} ignores constraints, so it may find nothing feasible on {list}.");
        }
    }

    /// <summary>
    /// The kinds of variable that no variation changes. An algorithm without variations is taken to change them all.
    /// </summary>
    private static List<string> UnchangedKinds(IReadOnlyList<IVariation> variations, SearchSpace space)
    {
        var names = new List<string>();
        foreach (var kind in space.Kinds)
        {
            if (variations.Count > 0 && !variations.Any(variation => variation.Changes(kind)))
                names.Add($"{kind}s".ToLowerInvariant());
        }

        return names;
    }

    /// <summary>The fronts for each problem by its name. Two problems of one name have been reported already.</summary>
    private Dictionary<string, IReadOnlyList<PointSet>> ImportAll(IFrontSource source, BoundComponent component) =>
        problems
            .DistinctBy(problem => problem.Name)
            .ToDictionary(problem => problem.Name, problem => Import(source, component, problem));

    private IReadOnlyList<PointSet> Import(IFrontSource source, BoundComponent component, ProblemEntry problem)
    {
        try
        {
            var fronts = source.Fronts(problem.Name, problem.Shape);
            var objectives = problem.Shape.Objectives.Count;
            if (fronts.Any(front => front.Dimension != objectives))
            {
                throw new InvalidOperationException(
                    $"its fronts for {problem.Name} do not have {objectives} objectives.");
            }

            return fronts;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            ComponentFactory.ReportException(component, error, context.Errors);
            return [];
        }
    }
}
