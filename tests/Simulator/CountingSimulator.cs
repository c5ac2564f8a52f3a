using System.Globalization;

namespace Moqsoa.Tests.Simulator;

/// <summary>
/// ZDT1 over the numbers protocol, for tests of resuming. So that a test can count evaluations, each process appends
/// "design|answer|Slurm node" to a log of its own in calls/ before it answers. While stall.txt holds a number, a
/// process that has given that many answers waits.
/// </summary>
internal static class CountingSimulator
{
    public static int Serve(double noise, int milliseconds)
    {
        Directory.CreateDirectory("calls");
        using var log = new StreamWriter($"calls/{Guid.NewGuid():N}.txt") { AutoFlush = true };
        for (var count = 0; Console.ReadLine() is { } line; count++)
        {
            while (count >= StallsAt())
                Thread.Sleep(20);
            var x = Array.ConvertAll(line.Split(' '), item => double.Parse(item, CultureInfo.InvariantCulture));
            var g = 1 + 9 * x[1..].Average();
            var answer = $"{x[0]:R} {g * (1 - Math.Sqrt(x[0] / g)) + noise * Random.Shared.NextDouble():R}";
            log.Write($"{line}|{answer}|{Environment.GetEnvironmentVariable("SLURMD_NODENAME")}\n");
            Thread.Sleep(milliseconds);
            Console.WriteLine(answer);
        }

        return 0;
    }

    private static int StallsAt()
    {
        try
        {
            return File.Exists("stall.txt")
                ? int.Parse(File.ReadAllText("stall.txt"), CultureInfo.InvariantCulture)
                : int.MaxValue;
        }
        catch (FileNotFoundException)
        {
            return int.MaxValue;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Windows denies access while the file is being replaced or deleted.
            return 0;
        }
    }
}
