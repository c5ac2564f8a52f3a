using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Moqsoa.Tests.StandIn;

/// <summary>
/// Answers f = x and g = 1 - x in JSON, and adds each x to calls.txt. It notes how it was started in started.json.
/// </summary>
internal static class Simulator
{
    public static int Serve(string[] arguments)
    {
        var start = new
        {
            Program = Path.GetFileName(Environment.ProcessPath),
            Arguments = arguments,
            PythonEncoding = Environment.GetEnvironmentVariable("PYTHONIOENCODING"),
        };
        File.WriteAllText("started.json", JsonSerializer.Serialize(start));
        if (arguments is ["parent", ..])
            StartGrandchild();
        if (arguments is ["parent", "crash"])
            return 3;
        if (arguments is ["grandchild"])
            File.WriteAllText("alive.txt", "");
        if (arguments is ["parent", "hang"] or ["grandchild" or "idle"])
            Thread.Sleep(TimeSpan.FromMinutes(3));

        Answer(arguments);
        return 0;
    }

    /// <summary>Writes what ngspice does for the line ".meas op vo ...".</summary>
    public static int Measure(string log)
    {
        File.WriteAllText(log, "Circuit: divider\r\n\r\nvo                  =  2.500000e-01\r\n");
        return 0;
    }

    /// <summary>Writes r.json, puts its path in solved.txt beside itself, and exits once that is deleted.</summary>
    public static int Solve()
    {
        var notice = Path.Join(Path.GetDirectoryName(Environment.ProcessPath), "solved.txt");
        File.WriteAllText("r.json", """{"f": 1, "g": 2}""");
        File.WriteAllText(notice + ".part", Path.GetFullPath("r.json"));
        File.Move(notice + ".part", notice);
        return SpinWait.SpinUntil(() => !File.Exists(notice), TimeSpan.FromMinutes(1)) ? 0 : 1;
    }

    private static void StartGrandchild()
    {
        Process.Start(Environment.ProcessPath!, "grandchild");
        SpinWait.SpinUntil(() => File.Exists("alive.txt"), TimeSpan.FromMinutes(1));
    }

    private static void Answer(string[] arguments)
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        using var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        for (var count = 0; input.ReadLine() is { } line; count++)
        {
            if (count == 10 && File.Exists("stall.txt"))
            {
                File.WriteAllText("stalled.txt", "");
                Thread.Sleep(TimeSpan.FromMinutes(3));
            }

            var x = JsonElement.Parse(line).GetProperty("x").GetDouble();
            File.AppendAllText("calls.txt", $"{x:R}\n");
            output.WriteLine(arguments is ["fail"] ? """{"error": "δ < 0"}""" : $$"""{"f": {{x}}, "g": {{1 - x}}}""");
        }
    }
}
