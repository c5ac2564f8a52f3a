// A real child process for the tests of `command`. It computes ZDT1, and its first argument says how it misbehaves.
// Most modes misbehave only on designs whose first variable is above 0.9. Each start adds a line to pids.txt.
using System.Diagnostics;
using System.Globalization;
using Moqsoa.Tests.Simulator;

var mode = args[0];
if (mode == "counting")
{
    var noise = double.Parse(args[1], CultureInfo.InvariantCulture);
    var milliseconds = int.Parse(args[2], CultureInfo.InvariantCulture);
    return CountingSimulator.Serve(noise, milliseconds);
}

var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16) { AutoFlush = mode != "buffered" };
Note("pids.txt", $"{Environment.ProcessId}");

if (mode == "deaf")
    Thread.Sleep(Timeout.Infinite);
if (mode == "broken")
    return Crash();
if (mode == "banner")
    output.Write("\uFEFFSimulator 2.1, 64 bits\r\n\r\n-----\r\n\e[?1h\e=");
if (mode.StartsWith("parent", StringComparison.Ordinal))
{
    Process.Start(Environment.ProcessPath!, [typeof(Program).Assembly.Location, "deaf"]);
    while (WhenFree(() => File.ReadAllLines("pids.txt")).Length % 2 != 0)
        Thread.Sleep(10);
}

while (Console.ReadLine() is { } line)
{
    var isJson = line.StartsWith('{');
    var items = isJson ? line.TrimEnd('}').Split(',') : line.Split(' ');
    var x = Array.ConvertAll(items, item => double.Parse(item.Split(':')[^1], CultureInfo.InvariantCulture));
    var g = 1 + 9 * x[1..].Average();
    var f2 = g * (1 - Math.Sqrt(x[0] / g));
    var answer = isJson ? $$"""{"f1": {{x[0]:R}}, "f2": {{f2:R}}}""" : $"{x[0]:R} {f2:R}";

    switch (x[0] > 0.9 ? mode : "")
    {
        case "crash" or "parent-crash":
        case "flaky" when WhenFree(() => File.ReadAllLines("pids.txt")).Length < 3:
            return Crash();
        case "hang" or "parent-hang":
            Note("hanging.txt", line);
            Thread.Sleep(Timeout.Infinite);
            break;
        case "interrupted":
            Note("interrupted.txt", line);
            return 130;
        case "torn":
            output.Write("1 0.");
            return Crash();
        case "say":
            Console.Error.WriteLine("matrix is singular");
            answer = args[1];
            break;
        case "endless-line":
            while (true)
                output.Write(new string('x', 1 << 16));
        case "flood":
            for (var i = 0; i < 2000; i++)
            {
                Console.Error.Write(new string('e', 5000) + (i % 100 == 0 ? "\n" : ""));
                output.WriteLine($"step {i}");
            }

            break;
    }

    if (mode == "record")
        Note("questions.txt", line);
    output.WriteLine(mode switch
    {
        "twice" => $"{answer}\n{answer}",
        "pretty" => $"{{\"log\": 1}}\n{{\n  \"list\": [\n    {{\n    }}\n  ],\n  {answer[1..^1]}\n}}\ndone",
        _ => answer,
    });
    if (mode == "single")
        break;
}

output.Flush();
return 0;

static int Crash()
{
    Console.Error.WriteLine("no licence left");
    return 3;
}

static void Note(string file, string line) => WhenFree(() =>
{
    File.AppendAllText(file, line + "\n");
    return true;
});

// On Windows, simulators that use one file must take turns.
static T WhenFree<T>(Func<T> access)
{
    for (var attempt = 0; ; attempt++)
    {
        try
        {
            return access();
        }
        catch (IOException) when (attempt < 1000)
        {
            Thread.Sleep(5);
        }
    }
}
