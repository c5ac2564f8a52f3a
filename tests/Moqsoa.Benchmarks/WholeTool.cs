using System.Globalization;

namespace Moqsoa.Benchmarks;

/// <summary>The moqsoa command as a process, from its start to its report. Peak memory needs GNU time.</summary>
internal static class WholeTool
{
    private const string Sleeper = """
        evaluations: 1000
        algorithms: [nsga2]
        problems:
          - use: command
            run: [sh, -c, 'while read x y; do sleep 0.05; echo $x $y; done']
            protocol: numbers
            variables: { x: { min: 0, max: 1 }, y: { min: 0, max: 1 } }
            minimize: [f, g]
        """;

    public static void Measure(Bench bench)
    {
        var single = Bench.Medians(7, Study(bench, "problems: [zdt1]\nevaluations: 25000"))[0];
        bench.AtMost("one run of zdt1 with its report, over a second", Bench.Time(single), single, 1.2);

        const string Many = "runs: 60\nevaluations: 200000\nproblems: [zdt1, dtlz2, uf1]\nalgorithms: [nsga2, moqsoa]\nmetrics: [igd]";
        var workers = Bench.Medians(3, Study(bench, Many, "--workers", "1"), Study(bench, Many, "--workers", "2"));
        bench.AtLeast("360 runs, 2 workers beside 1", $"{Bench.Time(workers[1])} beside {Bench.Time(workers[0])}", workers[0] / workers[1], 1.8);

        var sleeping = Bench.Medians(1, Study(bench, Sleeper, "--workers", "1"), Study(bench, Sleeper, "--workers", "8"));
        bench.AtLeast("one run on a 50 ms simulator, 8 workers beside 1", $"{Bench.Time(sleeping[1])} beside {Bench.Time(sleeping[0])}", sleeping[0] / sleeping[1], 6);
    }

    public static void MeasureManyRuns(Bench bench)
    {
        var (few, many) = (Stages(bench, 5_000), Stages(bench, 50_000));
        foreach (var (before, after) in few.Zip(many))
            bench.AtMost($"5,000 to 50,000 short runs, to {after.Stage}", $"{Bench.Time(before.Seconds)} to {Bench.Time(after.Seconds)}", after.Seconds / before.Seconds, 12);
        var peak = many.Max(stage => stage.Megabytes);
        bench.AtMost("50,000 short runs, peak memory over 500 MB", $"{peak:0} MB", peak / 500, 1);
    }

    private static Func<int, double> Study(Bench bench, string yaml, params string[] options) => _ =>
    {
        var name = Path.GetRandomFileName();
        File.WriteAllText(Path.Join(bench.Folder, name + ".yaml"), yaml);
        return Bench.Seconds(() => bench.Start([.. bench.Tool, "run", name + ".yaml", .. options]));
    };

    private static List<(string Stage, double Seconds, double Megabytes)> Stages(Bench bench, int runs)
    {
        var name = $"many-{runs}";
        File.WriteAllText(
            Path.Join(bench.Folder, name + ".yaml"),
            $"runs: {runs / 4}\nevaluations: 100\nproblems: [zdt1, dtlz2]\nalgorithms: [{{use: nsga2, population: 20}}, {{use: moqsoa, population: 20}}]\nmetrics: [igd, spacing]");
        (string, double, double) Stage(string stage, params string[] arguments)
        {
            var seconds = Bench.Seconds(() => bench.Start(["/usr/bin/time", "-f", "%M", "-o", "kilobytes", .. bench.Tool, .. arguments]));
            return (stage, seconds, double.Parse(File.ReadAllText(Path.Join(bench.Folder, "kilobytes")), CultureInfo.InvariantCulture) / 1000);
        }

        return [Stage("run", "run", name + ".yaml"), Stage("resume", "run", name + ".yaml"), Stage("report", "report", Path.Join("results", name))];
    }
}
