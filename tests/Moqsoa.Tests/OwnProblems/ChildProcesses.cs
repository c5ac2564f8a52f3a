using System.Diagnostics;
using System.Globalization;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.OwnProblems;

/// <summary>Watches the processes of the test simulator.</summary>
internal static class ChildProcesses
{
    /// <summary>The process ids of the simulators that have started in a sandbox.</summary>
    public static int[] Children(this Sandbox sandbox) =>
        [.. SharedFile.ReadLines(sandbox.At("pids.txt")).Select(line => int.Parse(line, CultureInfo.InvariantCulture))];

    public static bool IsRunning(int id)
    {
        try
        {
            // A container may have no process that reaps orphans. One that has ended then stays as a zombie, state Z.
            if (OperatingSystem.IsLinux())
                return File.ReadAllText($"/proc/{id}/stat").Split(") ")[^1][0] != 'Z';
            using var process = Process.GetProcessById(id);
            return !process.HasExited;
        }
        catch (Exception exception) when (exception is IOException or ArgumentException)
        {
            return false;
        }
    }
}
