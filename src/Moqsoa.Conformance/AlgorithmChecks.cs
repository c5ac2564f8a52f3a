using Moqsoa.Hosting.Binding;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Running;

namespace Moqsoa.Conformance;

/// <summary>
/// Checks an algorithm, or an operator within one, by short runs on ordinary and awkward problems. No check here looks
/// at the variables' bounds, since every run enforces those itself.
/// </summary>
internal static class AlgorithmChecks
{
    // The budgets are primes, so that a run ends in the middle of a generation.
    private const int Budget = 307;
    private const int SmallBudget = 131;
    private const int SmallPopulation = 20;

    public static readonly ProblemShape PlainShape = ProblemShape.UnitBox(variables: 6, objectives: 2);

    private static readonly int[] TinySizes = [1, 2, 3, 7];

    private static readonly ProblemShape ConstrainedShape = ProblemShape.UnitBox(6, 2, constraints: 2);

    private static readonly (double Min, double Max)[] ExtremeBounds = [(-2e6, -1e6), (1e-9, 2e-9), (-5, 500)];

    private static readonly ProblemShape MixedShape = PlainShape with
    {
        Variables =
        [
            new("a", 1, 3) { IsInteger = true },
            Variable.OneOf("b", [0.5, 2]),
            new("c", 1e-3, 1e3) { IsLogScaled = true },
            new("d", 7, 7),
        ],
    };

    private static readonly ProblemShape EveryKindShape = PlainShape with
    {
        Variables =
        [
            new("a", 0, 1),
            Variable.Choice("b", ["steel", "oak", "pvc"]),
            Variable.Stepped("c", 0, 5, 0.25),
            .. Variable.Boolean("d").Repeat(4),
            .. new Variable("e", 0, 0.6).Repeat(3, sum: 1),
            .. new Variable("f", 0, 9) { IsInteger = true }.Repeat(3, sum: 10),
            .. Variable.Permutation("g", 5),
            .. Variable.Subset("h", choose: 2, of: 6),
        ],
    };

    private static readonly CheckProblem PlainProblem = new(PlainShape);

    private static readonly (string Name, CheckProblem Problem)[] AwkwardProblems =
    [
        ("with 1 objective", new(ProblemShape.UnitBox(6, 1))),
        ("with 3 objectives", new(ProblemShape.UnitBox(6, 3))),
        ("with 5 objectives", new(ProblemShape.UnitBox(6, 5))),
        ("with 10 objectives", new(ProblemShape.UnitBox(12, 10))),
        ("with 1 variable", new(ProblemShape.UnitBox(1, 2))),
        ("with bounds far from 0 to 1", new(ProblemShape.Box(ExtremeBounds.Length, j => ExtremeBounds[j], 2))),
        ("with integer, listed, log-scaled and fixed variables", new(MixedShape)),
        ("with choices, booleans, steps, shares, a permutation and a subset", new(EveryKindShape)),
        ("with a permutation alone", new(PlainShape with { Variables = Variable.Permutation("a", 12) })),
        ("with constraints", new(ConstrainedShape)),
        ("with nothing feasible", new(ConstrainedShape) { FeasibleFraction = -1 }),
        ("with evaluations that fail", new(PlainShape) { AfterEvaluation = FailSomeDesigns }),
        ("with all designs equally good", new(PlainShape) { AfterEvaluation = (_, objectives) => objectives.Fill(-1) }),
    ];

    public static void Run(ComponentHarness harness)
    {
        // A small population gives the short runs several generations.
        var small = harness.WithSetting("population", SmallPopulation) ?? harness.Component;
        if (!harness.Check("with its defaults", () => Optimize(harness, harness.Component, PlainProblem)))
            return;

        CheckRepeatability(harness, small);
        foreach (var (name, problem) in AwkwardProblems)
            CheckIfFits(harness, name, small, problem);
        CheckTinySizes(harness);
        harness.Check("with a budget below the population", () => Optimize(harness, small, PlainProblem, budget: 3));
    }

    private static void FailSomeDesigns(ReadOnlySpan<double> x, Span<double> objectives)
    {
        if (x[0] > 0.7)
            objectives[0] = double.NaN;
    }

    private static void CheckRepeatability(ComponentHarness harness, BoundComponent component)
    {
        double[] Front(long[]? snapshots = null) => Optimize(harness, component, PlainProblem, Budget, snapshots);

        var isRepeatable = harness.Check("twice with one seed", () => ComponentHarness.Require(
            Front().SequenceEqual(Front()),
            "the results differ. Take all chance from run.Random, and keep no state in static fields."));

        // The other two checks compare results too, so they would only report the same defect again.
        if (!isRepeatable)
            return;
        harness.Check("with snapshots", () => ComponentHarness.Require(
            Front().SequenceEqual(Front(snapshots: [50, 100, 200])),
            "the result differs from that without them. "
            + "IArchive.Result must change nothing and draw no random numbers."));
        harness.CheckInParallel<IAlgorithm>(component, (algorithm, seed, synchronize) =>
        {
            var problem = new CheckProblem(PlainShape) { AfterEvaluation = (_, _) => synchronize() };
            return Execute(harness, algorithm, problem, new RunSettings(new ProblemEncoding(PlainShape), Budget), seed);
        });
    }

    private static void CheckTinySizes(ComponentHarness harness)
    {
        foreach (var size in TinySizes)
        {
            if (harness.WithSetting("population", size) is { } tinyPopulation)
                CheckIfFits(harness, $"with a population of {size}", tinyPopulation, PlainProblem);

            // An algorithm that breeds in pairs rounds its number of offspring, so an odd population does not make
            // its operators handle an odd batch. Only this setting does.
            if (harness.WithSetting("offspring", size) is { } fewOffspring)
                CheckIfFits(harness, $"with a brood of {size}", fewOffspring, PlainProblem, SmallBudget);
        }
    }

    /// <summary>A study would refuse settings that do not fit the problem, so those are not tried.</summary>
    private static void CheckIfFits(
        ComponentHarness harness, string name, BoundComponent component, CheckProblem problem, long budget = Budget)
    {
        if (harness.SpaceError(component, problem.Shape) is null)
            harness.Check(name, () => Optimize(harness, component, problem, budget));
    }

    /// <summary>Runs a new instance of the algorithm, always with the same seed, and returns its front.</summary>
    private static double[] Optimize(
        ComponentHarness harness,
        BoundComponent component,
        CheckProblem problem,
        long budget = Budget,
        long[]? snapshots = null)
    {
        var algorithm = harness.Build<IAlgorithm>(component);
        var settings = new RunSettings(new ProblemEncoding(problem.Shape), budget) { Snapshots = snapshots ?? [] };
        return Execute(harness, algorithm, problem, settings, seed: 1);
    }

    private static double[] Execute(
        ComponentHarness harness,
        IAlgorithm algorithm,
        CheckProblem problem,
        RunSettings settings,
        long seed)
    {
        var output = new Run(settings, new DirectEvaluator(problem), seed, null, harness.Stopping).Execute(algorithm);
        ComponentHarness.Require(
            output.Evaluations == settings.Budget,
            $"it stopped after {output.Evaluations} of {settings.Budget} evaluations. "
            + "Loop while run.Continue(result) is true.");
        return [.. output.Front.Values];
    }
}
