using System.Globalization;

namespace Moqsoa.Problems;

/// <summary>Starts ngspice in its batch mode.</summary>
internal sealed class Ngspice(string program, TimeSpan timeout, Netlist netlist, IStudyContext study)
{
    private const string StandardOutput = "/dev/stdout";

    // ngspice reports an aborted analysis on standard error. Its option -o joins both streams, in their true order.
    private static readonly string Log = OperatingSystem.IsWindows() ? "moqsoa.log" : StandardOutput;

    /// <summary>A live process must be followed as it writes, which a log file does not allow.</summary>
    public static bool CanStayAlive => Log == StandardOutput;

    public TimeSpan Timeout => timeout;

    /// <summary>Simulates one design in a process and a folder of its own.</summary>
    /// <exception cref="EvaluationFailedException">ngspice crashed, timed out, or did not get to measure.</exception>
    public Transcript RunOnce(string[] values)
    {
        using var scratch = new ScratchFolder(netlist);
        scratch.Write(values);
        using var child = Start(Netlist.FileName, scratch);
        child.Allow(timeout);
        child.CloseInput();

        var transcript = new Transcript(netlist);
        try
        {
            while (child.ReadLine() is { } line)
                transcript.Read(line);
        }
        catch (TimeoutException)
        {
            throw TimedOut(child, transcript);
        }

        var logFile = Path.Combine(scratch.WorkingFolder, Log);
        if (Log != StandardOutput && File.Exists(logFile))
        {
            foreach (var line in SharedFile.ReadLines(logFile).Where(text => !string.IsNullOrWhiteSpace(text)))
                transcript.Read(line.TrimEnd());
        }

        // The exit codes 0 and 1 do not tell success from failure: ngspice gives 0 after a failed measurement, and 1
        // after a good .control block without 'quit'.
        if (child.ExitCode is not (0 or 1))
            throw transcript.Explain(child.Fail($"ngspice exited with code {child.ExitCode}."));
        if (child.ExitCode == 1 && transcript is { IsEmpty: true, IsAborted: false })
            throw transcript.Explain(child.Fail("ngspice exited with code 1 and no measurement."));
        return transcript;
    }

    public ChildProcess Start(string file, ScratchFolder scratch)
    {
        var environment = new Dictionary<string, string>();

        // Beside other workers, the threads that ngspice starts for BSIM models only spin.
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("OMP_THREAD_LIMIT")))
            environment["OMP_THREAD_LIMIT"] = "1";

        // The start-up file that applies has been copied to the working folder.
        if (Environment.GetEnvironmentVariable("SPICE_USERINIT_DIR") is not null)
            environment["SPICE_USERINIT_DIR"] = ".";
        return new ChildProcess([program, "-b", file, "-o", Log], scratch.WorkingFolder, study, environment);
    }

    public EvaluationFailedException TimedOut(ChildProcess child, Transcript transcript) =>
        transcript.Explain(child.Fail(string.Create(
            CultureInfo.InvariantCulture,
            $"ngspice timed out after {timeout.TotalSeconds} s. If it needs longer, raise 'timeout'.")));
}
