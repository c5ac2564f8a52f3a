using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// Starts and terminates a child process together with all its descendants. On Linux each child leads a session of its
/// own, which shields it from the terminal's Ctrl-C and identifies its descendants even after it has exited. The script
/// reaper.sh terminates sessions. One copy of it runs as a watchdog, which does so if this process dies. On Windows a
/// <see cref="WindowsJob"/> does all of that.
/// </summary>
internal static class ProcessTree
{
    private const string Shell = "/bin/sh";

    private static readonly string? SetsidPath =
        OperatingSystem.IsLinux() && File.Exists(Shell) && Directory.Exists("/proc/self")
            ? ProgramPath.FindOnPath("setsid")
            : null;

    private static readonly Lazy<Process> Watchdog = new(() => StartReaper([]));
    private static readonly Lock WatchdogInputLock = new();

    /// <summary>Whether a child is out of reach of the signals that a terminal sends.</summary>
    public static bool IsIsolated => HasSessions || OperatingSystem.IsWindows();

    private static bool HasSessions => SetsidPath is not null;

    public static StartedProcess Start(
        string program, IEnumerable<string> arguments, string folder, IReadOnlyDictionary<string, string> environment)
    {
        BrokenPipeSignal.StopIgnoring();
        var watchdog = HasSessions ? Watchdog.Value : null;
        var start = CreateStartInfo([program, .. arguments], folder);
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        if (OperatingSystem.IsWindows())
        {
            // Python would use the ANSI code page. Unlike PYTHONUTF8, this leaves the files that it opens alone.
            start.Environment["PYTHONIOENCODING"] = "utf-8";
            return WindowsProcess.Start(start);
        }

        var process = Process.Start(start)!;
        SendToWatchdog(watchdog, $"+ {process.Id}");
        return new StartedProcess(
            process,
            process.StandardInput.BaseStream,
            process.StandardOutput.BaseStream,
            process.StandardError.BaseStream,
            Job: null);
    }

    /// <summary>Terminates a child that may still be running, and its descendants.</summary>
    public static void Terminate(StartedProcess child)
    {
        if (child.Job is { } job)
        {
            job.Terminate();
            return;
        }

        if (HasSessions)
        {
            using var reaper = StartReaper([$"{child.Process.Id}"]);
            reaper.StandardInput.Close();
            reaper.WaitForExit();
            return;
        }

        try
        {
            child.Process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is Win32Exception or AggregateException)
        {
            // A process that is already exiting, or that belongs to another user, cannot be killed from here.
        }
    }

    /// <summary>
    /// Terminates the processes that a child has left behind. Call it as soon as the child has exited, before its
    /// process ID can be reused.
    /// </summary>
    public static void CleanUpAfterExit(StartedProcess child)
    {
        child.Job?.Terminate();
        if (!HasSessions)
            return;
        if (HasProcesses(session: child.Process.Id))
            Terminate(child);
        SendToWatchdog(Watchdog.Value, $"- {child.Process.Id}");
    }

    private static bool HasProcesses(int session) => Directory.EnumerateDirectories("/proc")
        .Any(entry => int.TryParse(Path.GetFileName(entry), out var id) && SessionOf(id) == session);

    private static ProcessStartInfo CreateStartInfo(string[] command, string folder) =>
        new(SetsidPath ?? command[0], HasSessions ? command : command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,

            // Python buffers what it prints into a pipe, which is the commonest reason for an answer that never comes.
            Environment = { ["PYTHONUNBUFFERED"] = "1" },
        };

    private static Process StartReaper(string[] sessions)
    {
        using var reader = new StreamReader(typeof(ProcessTree).Assembly.GetManifestResourceStream("reaper.sh")!);
        var script = reader.ReadToEnd().ReplaceLineEndings("\n");
        return Process.Start(CreateStartInfo([Shell, "-c", script, "moqsoa-reaper", .. sessions], "/"))!;
    }

    /// <summary>The line "+ ID" adds a session to those that the watchdog terminates, and "- ID" removes it.</summary>
    private static void SendToWatchdog(Process? watchdog, string line)
    {
        try
        {
            lock (WatchdogInputLock)
                watchdog?.StandardInput.WriteLine(line);
        }
        catch (IOException)
        {
            // The watchdog has been killed. Children are still terminated, unless this process dies suddenly.
        }
    }

    [DllImport("libc", EntryPoint = "getsid")]
    private static extern int SessionOf(int process);
}
