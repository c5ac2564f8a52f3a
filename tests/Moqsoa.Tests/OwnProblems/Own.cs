using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.OwnProblems;

/// <summary>Builds users' own problems through the real host, and watches their children.</summary>
internal static class Own
{
    private static readonly string Simulator =
        Path.GetFullPath($"../../Moqsoa.Tests.Simulator/{new DirectoryInfo(AppContext.BaseDirectory).Name}/Moqsoa.Tests.Simulator.dll", AppContext.BaseDirectory);

    /// <summary>The settings of ZDT1 as a command, with the test simulator in some mode.</summary>
    public static string Command(string[] arguments, string more = "", int variables = 2) =>
        $"{{use: command, run: {JsonSerializer.Serialize<string[]>([Tool.Dotnet, Simulator, .. arguments])}, {UnitVariables(variables)}, minimize: [f1, f2], {more}}}";

    public static string UnitVariables(int count) => $"variables: {{{string.Join(", ", Enumerable.Range(1, count).Select(i => $"x{i}: {{min: 0, max: 1}}"))}}}";

    public static IProblem Formula(string settings) => Installed.Build<IProblem>($"{{use: formula, {settings}}}");

    public static string Faults(string yaml, string? folder = null) =>
        Assert.Throws<InputException>(() => Installed.Build<IProblem>(yaml, folder)).Message;

    /// <summary>The objectives, then the constrained quantities.</summary>
    public static double[] At(this IProblem problem, params double[] x)
    {
        var values = new double[problem.Shape.Objectives.Count + problem.Shape.Constraints.Count];
        problem.Evaluate(x, values.AsSpan(0, problem.Shape.Objectives.Count), values.AsSpan(problem.Shape.Objectives.Count));
        return values;
    }

    /// <summary>The simulators that have started in a folder.</summary>
    public static int[] Children(this Sandbox sandbox) => [.. File.ReadAllLines(sandbox.At("pids.txt")).Select(line => int.Parse(line, CultureInfo.InvariantCulture))];

    public static bool IsRunning(int id)
    {
        try
        {
            // In a container nothing may reap an orphan, which then stays in the table although it has ended.
            if (OperatingSystem.IsLinux())
                return File.ReadAllText($"/proc/{id}/stat").Split(") ")[^1][0] != 'Z';
            using var process = Process.GetProcessById(id);
            return !process.HasExited;
        }
        catch (Exception fault) when (fault is IOException or ArgumentException)
        {
            return false;
        }
    }

    public static void Await(Func<bool> condition)
    {
        for (var waited = Stopwatch.StartNew(); !condition(); Thread.Sleep(10))
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(1), "The awaited event did not happen.");
    }
}
