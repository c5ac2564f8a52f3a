namespace Moqsoa.Problems;

/// <summary>
/// The multi-objective 0/1 knapsack problem: which items to take. Each total profit is an objective to maximise. Each
/// total weight is either limited by a capacity, or is an objective to minimise.
/// </summary>
[Component("knapsack", "Which items to take: several profits under limits on weight, or weight against profit.")]
[Citation(
    "Zitzler, Eckart and Thiele, Lothar",
    "Multiobjective evolutionary algorithms: A comparative case study and the strength Pareto approach",
    1999, Journal = "IEEE Transactions on Evolutionary Computation", Volume = "3", Number = "4", Pages = "257-271",
    Doi = "10.1109/4235.797969")]
public sealed class Knapsack : IProblem
{
    internal const int MaxItems = 100_000, MaxObjectives = 32;

    private readonly ItemColumn[] objectiveColumns;
    private readonly ItemColumn[] limitedColumns;

    public Knapsack(Settings settings, IStudyContext study)
    {
        var items = settings.File is { } file ? ReadItems(file, settings, study) : DrawItems(settings);
        var isLimited = settings.Weight == WeightRole.Constraint;
        objectiveColumns = isLimited ? items.Profits : [.. items.Weights, .. items.Profits];
        limitedColumns = isLimited ? items.Weights : [];
        var capacities = Capacities(settings, items);
        var objectives = objectiveColumns.Select(
            column => new Objective(column.Name, Maximize: items.Profits.Contains(column)));
        Shape = new ProblemShape(
            Variable.Boolean("take").Repeat(items.Profits[0].Values.Length),
            [.. objectives],
            [.. limitedColumns.Select((column, k) => Constraint.AtMost(column.Name, capacities[k]))]);
    }

    /// <summary>Whether a total weight is limited or minimised.</summary>
    public enum WeightRole
    {
        Constraint,
        Objective,
    }

    public sealed record Settings(
        [Setting("The number of random items; 250 by default.", Min = 1, Max = MaxItems)] int? Items = null,
        [Setting("The number of objectives of random items; 2 by default.", Min = 1, Max = MaxObjectives)]
        int? Objectives = null,
        [Setting("Chooses the random items, whose weights and profits are from 10 to 100; 1 by default.", Min = 0)]
        long? Seed = null,
        [Setting(
            "The items, in place of random ones: a table whose columns begin with weight, and with profit, value or "
            + "worth; or a file in Zitzler and Thiele's format.")]
        string? File = null,
        [Setting("Whether weight is limited by a capacity, or is an objective to minimise.")]
        WeightRole Weight = WeightRole.Constraint,
        [Setting("The limit on each weight; by default the file's, or else half of the total.", Min = 0)]
        IReadOnlyList<double>? Capacity = null);

    public ProblemShape Shape { get; }

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        for (var m = 0; m < objectiveColumns.Length; m++)
            objectives[m] = Geometry.Dot(x, objectiveColumns[m].Values);
        for (var c = 0; c < limitedColumns.Length; c++)
            constraints[c] = Geometry.Dot(x, limitedColumns[c].Values);
    }

    public PointSet? ReferenceFront() => limitedColumns.Length == 0 && objectiveColumns is [var weight, var profit]
        ? KnapsackFront.Find(weight.Values, profit.Values)
        : null;

    private static KnapsackItems DrawItems(Settings settings)
    {
        var objectives = settings.Objectives ?? 2;
        if (settings.Weight == WeightRole.Objective && objectives < 2)
            throw new SettingException("objectives", "weight against profit needs at least 2 objectives.");
        var (weights, profits) =
            settings.Weight == WeightRole.Objective ? (1, objectives - 1) : (objectives, objectives);
        return KnapsackItems.Draw(settings.Items ?? 250, weights, profits, settings.Seed ?? 1);
    }

    private static KnapsackItems ReadItems(string file, Settings settings, IStudyContext study)
    {
        InstanceSettings.RefuseBesideFile(
            "file", ("items", settings.Items), ("objectives", settings.Objectives), ("seed", settings.Seed));
        return InstanceSettings.Read(["file"], () => KnapsackFile.Read(file, study));
    }

    private IReadOnlyList<double> Capacities(Settings settings, KnapsackItems items)
    {
        if (settings.Capacity is not { } given)
            return items.Capacities ?? [.. items.Weights.Select(column => PortableMath.Sum(column.Values) / 2)];
        if (given.Count == limitedColumns.Length)
            return given;
        throw new SettingException("capacity", limitedColumns.Length == 0
            ? "weight is an objective here, so it has no capacity."
            : $"there must be one capacity for each weight, which is {limitedColumns.Length}, not {given.Count}.");
    }
}
