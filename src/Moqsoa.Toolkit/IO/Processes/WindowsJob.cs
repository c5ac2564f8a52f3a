using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Moqsoa.Toolkit;

/// <summary>
/// A job object that holds a child and all that it starts. Windows ends them when this handle is closed, which it does
/// itself if this process is killed.
/// </summary>
internal sealed class WindowsJob() : SafeHandleZeroOrMinusOneIsInvalid(ownsHandle: true)
{
    private const int ExtendedLimitInformation = 9;

    // After a crash, no dialog waits for a click.
    private const uint DieOnUnhandledException = 0x400;

    // A program that asks to run outside the job, as a licence server may, would otherwise fail to start.
    private const uint BreakawayOk = 0x800;
    private const uint KillOnJobClose = 0x2000;

    /// <summary>A new job with the process in it. Null where jobs are forbidden, as in some sandboxes.</summary>
    public static WindowsJob? TryCreate(Process process)
    {
        var job = CreateJobObjectW(0, 0);
        var limits = new Limits { Flags = DieOnUnhandledException | BreakawayOk | KillOnJobClose };
        if (!job.IsInvalid
            && SetInformationJobObject(job, ExtendedLimitInformation, limits, Marshal.SizeOf<Limits>())
            && AssignProcessToJobObject(job, process.SafeHandle))
        {
            return job;
        }

        job.Dispose();
        return null;
    }

    /// <summary>Ends all its processes. Any thread may call it, also again.</summary>
    public void Terminate()
    {
        try
        {
            // Closing alone would give them the exit code 0.
            _ = TerminateJobObject(this, exitCode: 1);
            Dispose();
        }
        catch (ObjectDisposedException)
        {
            // They have been ended already.
        }
    }

    protected override bool ReleaseHandle() => CloseHandle(handle);

    [DllImport("kernel32")]
    private static extern WindowsJob CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern bool SetInformationJobObject(WindowsJob job, int kind, in Limits limits, int size);

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(WindowsJob job, SafeProcessHandle process);

    [DllImport("kernel32")]
    private static extern bool TerminateJobObject(WindowsJob job, uint exitCode);

    [DllImport("kernel32")]
    private static extern bool CloseHandle(nint handle);

    /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Limits
    {
        public long ProcessTime, JobTime;
        public uint Flags;
        public nuint MinWorkingSet, MaxWorkingSet;
        public uint ActiveProcesses;
        public nuint Affinity;
        public uint Priority, Scheduling;
        public ulong Reads, Writes, OtherOperations, BytesRead, BytesWritten, OtherBytes;
        public nuint ProcessMemory, JobMemory, PeakProcessMemory, PeakJobMemory;
    }
}
