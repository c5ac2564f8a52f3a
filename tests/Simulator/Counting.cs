using System.Globalization;

namespace Moqsoa.Tests.Simulator;

/// <summary>
/// ZDT1 in numbers, for tests of resuming. Before each answer it adds "design|answer|Slurm node" to a bill of its own in
/// bills/. It stalls while stall.txt holds a number that its bill has reached.
/// </summary>
internal static class Counting
{
    public static int Serve(double noise, int milliseconds)
    {
        Directory.CreateDirectory("bills");
        using var bill = new StreamWriter($"bills/{Guid.NewGuid():N}.txt") { AutoFlush = true };
        for (var count = 0; Console.ReadLine() is { } line; count++)
        {
            while (count >= StallsAt())
                Thread.Sleep(20);
            var x = Array.ConvertAll(line.Split(' '), item => double.Parse(item, CultureInfo.InvariantCulture));
            var g = 1 + 9 * x[1..].Average();
            var answer = $"{x[0]:R} {g * (1 - Math.Sqrt(x[0] / g)) + noise * Random.Shared.NextDouble():R}";
            bill.Write($"{line}|{answer}|{Environment.GetEnvironmentVariable("SLURMD_NODENAME")}\n");
            Thread.Sleep(milliseconds);
            Console.WriteLine(answer);
        }

        return 0;
    }

    private static int StallsAt()
    {
        try
        {
            return File.Exists("stall.txt") ? int.Parse(File.ReadAllText("stall.txt"), CultureInfo.InvariantCulture) : int.MaxValue;
        }
        catch (FileNotFoundException)
        {
            return int.MaxValue;
        }
    }
}
