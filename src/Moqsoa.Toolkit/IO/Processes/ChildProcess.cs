using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Diagnostics;

namespace Moqsoa.Toolkit;

/// <summary>
/// A simulator's process, which exchanges lines of text over its standard streams. Whatever it does, no call here
/// blocks past its deadline, memory stays bounded, and all the processes that it started end with it. Once the study
/// is stopping, calls throw <see cref="OperationCanceledException"/>.
/// </summary>
public sealed class ChildProcess : IDisposable
{
    private const int MaxLineBytes = 4_000_000;
    private const int MaxWaitingLines = 64;

    private static readonly TimeSpan ExitGrace = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan SignalGrace = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan DrainTimeout = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan BriefGrace = TimeSpan.FromMilliseconds(50);

    private readonly StartedProcess started;
    private readonly Process process;
    private readonly CancellationToken stopping;
    private readonly BlockingCollection<OutputLine> lines = new(MaxWaitingLines);
    private readonly OutputTail lastOutput = new();
    private readonly OutputTail lastErrors = new();
    private readonly InputWriter input;
    private readonly OutputReader outputReader;
    private readonly OutputReader errorReader;
    private readonly Thread exitWatcher;
    private long deadline;
    private bool isStopped;

    /// <summary>Starts a program. No shell reads its arguments.</summary>
    /// <param name="command">The program, on the PATH or relative to the study's folder, then its arguments.</param>
    /// <param name="folder">The folder that it runs in.</param>
    /// <param name="study">The study that it serves.</param>
    /// <exception cref="InputException">The program cannot be started.</exception>
    public ChildProcess(IReadOnlyList<string> command, string folder, IStudyContext study)
        : this(command, folder, study, ReadOnlyDictionary<string, string>.Empty)
    {
    }

    /// <summary>Starts a program with further environment variables.</summary>
    /// <param name="command">The program, on the PATH or relative to the study's folder, then its arguments.</param>
    /// <param name="folder">The folder that it runs in.</param>
    /// <param name="study">The study that it serves.</param>
    /// <param name="environment">Variables to set, beyond those of this process.</param>
    /// <exception cref="InputException">The program cannot be started.</exception>
    public ChildProcess(
        IReadOnlyList<string> command,
        string folder,
        IStudyContext study,
        IReadOnlyDictionary<string, string> environment)
        : this(command, folder, study, environment, receiveOutput: null)
    {
    }

    private ChildProcess(
        IReadOnlyList<string> command,
        string folder,
        IStudyContext study,
        IReadOnlyDictionary<string, string> environment,
        Action<ReadOnlySpan<byte>>? receiveOutput)
    {
        stopping = study.Stopping;
        stopping.ThrowIfCancellationRequested();
        try
        {
            var program = ProgramPath.Find(command[0], study.Folder);
            var arguments = program.FirstArgument is { } first ? command.Skip(1).Prepend(first) : command.Skip(1);
            started = ProcessTree.Start(program.Path, arguments, folder, environment);
        }
        catch (Win32Exception error)
        {
            throw new InputException($"The program '{command[0]}' cannot be started: {error.Message}");
        }

        process = started.Process;
        input = new InputWriter(started.Input);
        errorReader = new OutputReader(started.Error, OutputTail.MaxLineLength, line => lastErrors.Add(line.Text));
        var output = started.Output;
        outputReader = receiveOutput is null
            ? new OutputReader(output, MaxLineBytes, EnqueueOutput)
            : new OutputReader(output, OutputTail.MaxLineLength, line => lastOutput.Add(line.Text), receiveOutput);
        exitWatcher = new Thread(WatchForExit) { IsBackground = true };
        exitWatcher.Start();
    }

    /// <summary>The exit code, or null while the program runs.</summary>
    public int? ExitCode => process.HasExited ? process.ExitCode : null;

    /// <summary>Whether the program has left so much input unread that some could not be sent.</summary>
    public bool IsInputBlocked => input.IsBlocked;

    /// <summary>How many of the bytes sent are still in the pipe. Only Linux tells; elsewhere it is 0.</summary>
    public int UnreadInputBytes => input.UnreadBytes;

    internal int Id => process.Id;

    internal string? InputPipeName => input.PipeName;

    internal string? OutputPipeName => outputReader.PipeName;

    /// <summary>
    /// Starts a program whose standard output is wanted byte for byte. <see cref="ReadLine"/> then only waits for it
    /// to exit.
    /// </summary>
    /// <param name="command">The program, on the PATH or relative to the study's folder, then its arguments.</param>
    /// <param name="folder">The folder that it runs in.</param>
    /// <param name="study">The study that it serves.</param>
    /// <param name="receiveOutput">Takes the output as it comes, on another thread. It must not throw.</param>
    /// <exception cref="InputException">The program cannot be started.</exception>
    public static ChildProcess WithRawOutput(
        IReadOnlyList<string> command, string folder, IStudyContext study, Action<ReadOnlySpan<byte>> receiveOutput) =>
        new(command, folder, study, ReadOnlyDictionary<string, string>.Empty, receiveOutput);

    /// <summary>Sets the deadline of <see cref="ReadLine"/>, counted from now.</summary>
    public void Allow(TimeSpan time) =>
        deadline = Environment.TickCount64 + (long)Math.Ceiling(time.TotalMilliseconds);

    /// <summary>Sends a line, without waiting for the program to read it.</summary>
    public void Send(string line) => input.WriteLine(line);

    /// <summary>Ends the program's input, after all that was sent.</summary>
    public void CloseInput() => input.Close();

    /// <summary>
    /// The next line of output that is not blank, or null once the program has exited and all are read.
    /// </summary>
    /// <exception cref="TimeoutException">The deadline has passed.</exception>
    /// <exception cref="EvaluationFailedException">The line is too long.</exception>
    public string? ReadLine()
    {
        var millisecondsLeft = deadline - Environment.TickCount64;
        if (millisecondsLeft > 0 && DequeueOutput((int)Math.Min(millisecondsLeft, int.MaxValue)) is { } line)
            return line;
        return lines.IsCompleted ? null : throw new TimeoutException();
    }

    /// <summary>A line that has already arrived, or null. On Linux that includes those still in the pipe.</summary>
    public string? ReadWaitingLine()
    {
        SpinWait.SpinUntil(() => outputReader.IsDrained || lines.Count > 0, DrainTimeout);
        return DequeueOutput(0);
    }

    /// <summary>The last lines of standard error, or else of standard output, for the log of a failure.</summary>
    public string LastLines()
    {
        SpinWait.SpinUntil(() => errorReader.IsDrained, SignalGrace);
        var details = lastErrors.ToArray();
        var output = lastOutput.ToArray();
        if (details.Length == 0 && output.Length > 0)
            details = ["Nothing on standard error. Standard output ended with:", .. output];
        return string.Join('\n', details);
    }

    /// <summary>
    /// Ends the program, and returns the exception to throw, with the program's last lines as its details.
    /// </summary>
    public EvaluationFailedException Fail(string cause)
    {
        // A stop signal from a terminal or a scheduler can reach the child before this process. The design must not be
        // recorded as failed then, so the study is given a moment to notice that it is stopping.
        if (ExitCode is { } code)
            stopping.WaitHandle.WaitOne(IsStopSignal(code) || !ProcessTree.IsIsolated ? SignalGrace : BriefGrace);
        Stop(TimeSpan.Zero);
        stopping.ThrowIfCancellationRequested();

        errorReader.WaitForEnd(SignalGrace);
        return new EvaluationFailedException(cause, LastLines());
    }

    /// <summary>Closes the program's input, gives it two seconds to exit, and then ends it.</summary>
    public void Dispose()
    {
        Stop(stopping.IsCancellationRequested ? TimeSpan.Zero : ExitGrace);
        if (!exitWatcher.IsAlive)
            process.Dispose();
    }

    /// <summary>
    /// Whether an exit code means that SIGHUP, SIGINT, SIGKILL or SIGTERM ended the program, or on Windows Ctrl-C or a
    /// shutdown.
    /// </summary>
    private static bool IsStopSignal(int exitCode) =>
        exitCode - 128 is 1 or 2 or 9 or 15 || unchecked((uint)exitCode) is 0xC000013A or 0x40010004;

    private void WatchForExit()
    {
        process.WaitForExit();
        ProcessTree.CleanUpAfterExit(started);

        // A daemon that the child left running can hold the pipe open for ever.
        outputReader.WaitForEnd(ExitGrace);
        lines.CompleteAdding();
    }

    private void EnqueueOutput(OutputLine line)
    {
        try
        {
            // A child that crashes while it writes 12.5 may leave 12, which must not be taken for its answer.
            if (line.IsUnfinished && process.WaitForExit(SignalGrace) && process.ExitCode != 0)
                lastOutput.Add(line.Text);
            else if (!lines.IsAddingCompleted)
                lines.Add(line);
        }
        catch (InvalidOperationException)
        {
            // The child is being stopped, so its output is no longer needed.
        }
    }

    private string? DequeueOutput(int milliseconds)
    {
        if (!lines.TryTake(out var line, milliseconds, stopping))
            return null;
        lastOutput.Add(line.Text);
        if (line.IsTruncated)
            throw Fail($"The program wrote a line past the limit on a child's line length, {MaxLineBytes} bytes.");
        return line.Text;
    }

    private void Stop(TimeSpan grace)
    {
        if (isStopped)
            return;
        isStopped = true;
        lines.CompleteAdding();
        if (grace > TimeSpan.Zero)
            CloseInput();
        if (!process.WaitForExit(grace))
            ProcessTree.Terminate(started);
        exitWatcher.Join(2 * ExitGrace);
        CloseInput();
    }
}
