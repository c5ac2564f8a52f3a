using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Moqsoa.Toolkit;

/// <summary>
/// Starts a child on Windows within a job. It is held suspended until it has joined, which <see cref="Process"/> cannot
/// do: a launcher such as py.exe or a batch file could start the real simulator first, outside the job.
/// </summary>
internal static class WindowsProcess
{
    private const uint Suspended = 0x4;
    private const uint UnicodeEnvironment = 0x400;

    // A hidden console of its own also keeps the user's Ctrl-C from it.
    private const uint NoWindow = 0x8000000;
    private const uint UseStandardHandles = 0x100;

    // A child inherits every inheritable handle, so no other child's ends of its pipes may be open meanwhile.
    private static readonly Lock Starting = new();

    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    public static StartedProcess Start(ProcessStartInfo start)
    {
        var (file, line) = WindowsCommandLine.Of(start.FileName, start.ArgumentList, start.WorkingDirectory);
        AnonymousPipeServerStream input, output, error;
        ProcessInformation created;
        lock (Starting)
        {
            input = new(PipeDirection.Out, HandleInheritability.Inheritable);
            output = new(PipeDirection.In, HandleInheritability.Inheritable);
            error = new(PipeDirection.In, HandleInheritability.Inheritable);
            created = CreateSuspended(file, line, start, [input, output, error]);
        }

        // While this handle is open, the ID cannot pass to another process.
        using var processHandle = new SafeProcessHandle(created.Process, ownsHandle: true);
        using var thread = new SafeWaitHandle(created.Thread, ownsHandle: true);
        var process = Process.GetProcessById(created.ProcessId);

        // Process can give the exit code only if it has opened a handle of its own before the exit.
        _ = process.SafeHandle;
        var job = WindowsJob.TryCreate(process);
        _ = ResumeThread(thread);
        return new StartedProcess(process, input, output, error, job);
    }

    private static ProcessInformation CreateSuspended(
        string file, string line, ProcessStartInfo start, AnonymousPipeServerStream[] pipes)
    {
        var startup = new StartupInformation
        {
            Size = Marshal.SizeOf<StartupInformation>(),
            Flags = UseStandardHandles,
            Input = pipes[0].ClientSafePipeHandle.DangerousGetHandle(),
            Output = pipes[1].ClientSafePipeHandle.DangerousGetHandle(),
            Error = pipes[2].ClientSafePipeHandle.DangerousGetHandle(),
        };
        var variables = start.Environment
            .OrderBy(variable => variable.Key, StringComparer.OrdinalIgnoreCase)
            .Select(variable => $"{variable.Key}={variable.Value}\0");
        var isCreated = CreateProcessW(
            file,
            $"{line}\0".ToCharArray(),
            processAttributes: 0,
            threadAttributes: 0,
            inheritsHandles: true,
            Suspended | UnicodeEnvironment | NoWindow,
            string.Concat(variables),
            start.WorkingDirectory,
            startup,
            out var created);
        var cause = Marshal.GetLastPInvokeError();
        Array.ForEach(pipes, pipe => pipe.DisposeLocalCopyOfClientHandle());
        if (isCreated)
            return created;

        Array.ForEach(pipes, pipe => pipe.Dispose());
        throw new Win32Exception(cause);
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool CreateProcessW(
        string file,
        char[] line,
        nint processAttributes,
        nint threadAttributes,
        bool inheritsHandles,
        uint flags,
        string environment,
        string folder,
        in StartupInformation startup,
        out ProcessInformation created);

    [DllImport("kernel32")]
    private static extern int ResumeThread(SafeWaitHandle thread);

    /// <summary>STARTUPINFOW.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct StartupInformation
    {
        public int Size;
        public nint Reserved, Desktop, Title;
        public uint X, Y, Width, Height, Columns, Rows, Colours, Flags;
        public ushort ShowWindow, RuntimeDataSize;
        public nint RuntimeData, Input, Output, Error;
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct ProcessInformation(nint Process, nint Thread, int ProcessId, int ThreadId);
}
