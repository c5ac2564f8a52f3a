using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Describing;
using Moqsoa.Hosting.Loading;
using Moqsoa.Tests.Running;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Composing;

public sealed class ComposingTests
{
    private const int Budget = 133;

    private static readonly CatalogDescriber Describer = new(Installed.Catalog);

    /// <summary>Each algorithm and operator that has slots, by role and name.</summary>
    public static TheoryData<string, string> Owners =>
    [
        .. from role in Describer.ByRole
           where role.Key != Role.Problem && role.Key != Role.Metric
           from component in role.OfType<ComponentDefinition>()
           where SlotAssignments(component).Any()
           select (role.Key.Name, component.Name),
    ];

    [Fact]
    public void Compose_set_up_as_nsga2_writes_the_same_bytes()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("p.yaml", """
            runs: 2
            evaluations: 1234
            problems: [zdt1, dtlz8]
            metrics: []
            algorithms:
              - { use: nsga2, population: 31 }
              - { use: compose, population: 31, initializer: random, selection: tournament,
                  variation: [sbx, polynomial], survival: rank-crowding }
            """);
        Tool.Run(sandbox.Root, "run", "p.yaml", "--workers", "1").Expect();
        Assert.True(sandbox.Read("results/p/fronts/zdt1/nsga2/1.csv").Count('\n') > 5);
        Assert.All(["zdt1", "dtlz8"], problem => Assert.Equal(
            sandbox.ReadAll($"results/p/fronts/{problem}/nsga2"),
            sandbox.ReadAll($"results/p/fronts/{problem}/compose")));
    }

    [Theory]
    [MemberData(nameof(Owners))]
    public void Every_operator_finishes_a_valid_run_in_every_slot_that_accepts_it(string role, string name)
    {
        var owners = Describer.ByRole.Single(group => group.Key.Name == role);
        var owner = owners.OfType<ComponentDefinition>().Single(component => component.Name == name);
        var problem = Installed.Build<IProblem>("{ use: dtlz2, variables: 5 }");
        var use = ShippedComponents.Use(name, objectives: 3);
        Assert.All(SlotAssignments(owner), assignment =>
        {
            var output = Installed.Optimize(problem, InAnAlgorithm(owners.Key, name, $"{use}, {assignment}"), Budget);
            var objectives = output.Front.FirstColumns(3);
            Assert.Equal(Budget, output.Evaluations);
            Assert.NotEqual(0, objectives.Count);
            Assert.Equal(objectives.Count, Dominance.Nondominated(objectives).Count);
            for (var i = 0; i < objectives.Count; i++)
            {
                var again = new double[3];
                Assert.All(output.Front[i][3..].ToArray(), x => Assert.InRange(x, 0, 1));
                problem.Evaluate(output.Front[i][3..], again, []);
                Assert.Equal(again, objectives[i].ToArray());
            }
        });
    }

    /// <summary>
    /// A line such as <c>survival: strength</c> for each slot of a component and each catalog entry that fits the slot
    /// and has no required setting.
    /// </summary>
    private static IEnumerable<string> SlotAssignments(ComponentDefinition owner) =>
        from setting in owner.Settings
        let role = (setting.Type.Item ?? setting.Type).Role
        where role is not null
        from entry in Describer.EntriesOf(role)
        where (entry as ComponentDefinition)?.Settings.Any(other => other.Default is null) != true
        select $"{setting.Key}: {entry.Name}";

    /// <summary>Wraps an operator in the first component with a slot for it, until that is an algorithm.</summary>
    private static string InAnAlgorithm(Role role, string name, string entries)
    {
        if (role == Role.Algorithm)
            return $"{{ {entries}, {ShippedComponents.Size(name, 15)} }}";
        var slots =
            from components in Describer.ByRole
            from component in components.OfType<ComponentDefinition>()
            from setting in component.Settings
            where setting.Type.Role == role
            select (components.Key, component.Name, setting.Key);
        var (outer, owner, slot) = slots.First();
        return InAnAlgorithm(outer, owner, $"use: {owner}, {slot}: {{ {entries} }}");
    }
}
