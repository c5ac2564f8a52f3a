using Moqsoa.Benchmarks;

// Usage: [SECTION...] [--tool PATH]
// Every figure is a ratio of two timings taken side by side; docs/performance.md has the method.
var toolOption = Array.IndexOf(args, "--tool");
using var harness = new BenchmarkHarness(toolOption < 0 ? null : Path.GetFullPath(args[toolOption + 1]));
var sections = new OrderedDictionary<string, Action<BenchmarkHarness>>
{
    ["pagmo"] = AgainstPagmo.Measure,
    ["scaling"] = Scaling.Measure,
    ["formula"] = Formulas.Measure,
    ["lists"] = FormulaLists.Measure,
    ["models"] = Models.Measure,
    ["tool"] = WholeTool.Measure,
    ["many-runs"] = WholeTool.MeasureManyRuns,
    ["busy-workers"] = CostlyRuns.MeasureBusyWorkers,
    ["many-evaluations"] = CostlyRuns.MeasureManyEvaluations,
};

var chosen = args.Where((_, i) => toolOption < 0 || (i != toolOption && i != toolOption + 1)).ToList();
if (chosen.Except(sections.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no section '{unknown}'. Choose from: {string.Join(", ", sections.Keys)}.");
    return 2;
}

Console.WriteLine("| work | measured | ratio | target | |\n|---|---|---|---|---|");
foreach (var (_, measure) in sections.Where(section => chosen.Count == 0 || chosen.Contains(section.Key)))
    measure(harness);
return harness.MissedTargets == 0 ? 0 : 1;
