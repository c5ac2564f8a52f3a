using System.Diagnostics;
using Moqsoa.Reporting;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Studies.Scoring;
using Moqsoa.Tests.OwnProblems;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Resuming;

/// <summary>Studies for tests to write to s.yaml in a sandbox, and ways to run them and read their results.</summary>
internal static class TestStudy
{
    /// <summary>A study of two problems and two algorithms with three runs each, which is twelve runs.</summary>
    public const string Benchmarks = """
        runs: 3
        evaluations: 200
        problems: [zdt1, zdt2]
        algorithms: [{use: nsga2, population: 20}, {use: moqsoa, population: 20}]
        metrics: [igd]
        """;

    /// <summary>A study of one run, with 60 evaluations of the counting simulator.</summary>
    public static string Simulated(double noise = 0, int milliseconds = 0, string more = "")
    {
        var problem = OwnProblem.Command(
            ["counting", FormattableString.Invariant($"{noise}"), $"{milliseconds}"],
            $"name: sim, protocol: numbers, timeout: 10min, {more}",
            variables: 4);
        return $$"""
            evaluations: 60
            problems: [{{problem}}]
            algorithms: [{use: nsga2, population: 10}]
            """;
    }

    /// <summary>Runs and reports within this process, and returns how many runs there were to do.</summary>
    public static int RunInProcess(this Sandbox sandbox, string folder, params string[] changes) =>
        sandbox.RunInProcess(folder, new RunnerOptions(1), changes);

    public static int RunInProcess(this Sandbox sandbox, string folder, RunnerOptions options, params string[] changes)
    {
        var study = Installed.ReadStudy(sandbox.At("s.yaml"), changes);
        var results = new ResultsFolder(sandbox.At(folder));
        var scorer = new Scorer(results, Installed.Services, options.Workers, CancellationToken.None);
        var total = 0;
        var failures = new StudyRunner(Installed.Services).Run(
            study,
            results,
            options with { Progress = progress => total = progress.Total },
            () => ReportWriter.Write(scorer.Score(study)),
            CancellationToken.None);
        Assert.Empty(failures);
        return total;
    }

    public static Process Start(this Sandbox sandbox, params string[] arguments) =>
        Process.Start(Tool.StartInfo(sandbox.Root, arguments))!;

    public static ToolResult Moqsoa(this Sandbox sandbox, params string[] arguments) =>
        Tool.Run(sandbox.Root, arguments);

    /// <summary>The files of a results folder that hold no run times, and so are the same in every repeat.</summary>
    public static SortedDictionary<string, string> Results(this Sandbox sandbox, string folder)
    {
        var files = sandbox.ReadAll(folder).Where(file => file.Key.Split(Path.DirectorySeparatorChar)[0]
            is "fronts" or "snapshots" or "infeasible" or "references" or "figures" or "summary.csv");
        return new(files.ToDictionary(), StringComparer.Ordinal);
    }

    public static void AssertSameResults(this Sandbox sandbox, string expected, string actual)
    {
        Assert.Contains("summary.csv", sandbox.Results(expected).Keys);
        Assert.Equal(sandbox.Results(expected), sandbox.Results(actual));
    }

    public static int Count(this Sandbox sandbox, string folder, string pattern) =>
        Directory.Exists(sandbox.At(folder))
            ? Directory.GetFiles(sandbox.At(folder), pattern, SearchOption.AllDirectories).Length
            : 0;

    /// <summary>Every evaluation that the counting simulators have logged so far.</summary>
    public static List<SimulatorCall> SimulatorCalls(this Sandbox sandbox)
    {
        if (!Directory.Exists(sandbox.At("calls")))
            return [];

        // What follows the last line break of a log is empty, or is still being written.
        var lines = sandbox.ReadAll("calls").Values.SelectMany(log => log.Split('\n')[..^1]);
        return [.. lines.Select(line => line.Split('|')).Select(part => new SimulatorCall(part[0], part[1], part[2]))];
    }

    /// <summary>Makes each counting simulator wait once it has given so many answers. Null lets them go on.</summary>
    public static void Stall(this Sandbox sandbox, int? answers)
    {
        if (answers is null)
            SharedFile.Delete(sandbox.At("stall.txt"));
        else
            AtomicFile.Write(sandbox.At("stall.txt"), $"{answers}");
    }

    /// <summary>Keeps only the first part of a file, as an interrupted write would.</summary>
    public static void Truncate(this Sandbox sandbox, string path, double share)
    {
        var content = File.ReadAllBytes(sandbox.At(path));
        File.WriteAllBytes(sandbox.At(path), content[..(int)(content.Length * share)]);
    }

    public static void CopyFolder(string from, string to)
    {
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Join(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }
}
