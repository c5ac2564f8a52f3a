using System.Diagnostics;

[assembly: AssemblyFixture(typeof(Moqsoa.PlatformChecks.Wine))]

namespace Moqsoa.PlatformChecks;

/// <summary>A new Windows 10 under Wine, with the tool, that all checks share.</summary>
public sealed class Wine : IDisposable
{
    private readonly ForeignRuntime runtime = new("win-x64");
    private readonly string tool;
    private readonly string standIn;

    public Wine()
    {
        tool = runtime.WriteLauncher("Moqsoa.Cli", runtime.At("moqsoa.exe"));
        standIn = runtime.WriteLauncher("StandIn", runtime.At("stand-in.exe"));
        Directory.CreateDirectory(runtime.At("prefix"));

        // Wine's services inherit the pipes of the program that starts them, so these must have none.
        // Without the overrides, it would download its own .NET and browser.
        Shell("export WINEDLLOVERRIDES='mscoree=;mshtml='; wineserver -p60 && wine winecfg -v win10");
    }

    /// <summary>A path as Windows programs see it.</summary>
    public static string PathOf(string path) => "Z:" + path.Replace('/', '\\');

    public void Dispose()
    {
        // This ends the programs of this prefix only.
        Shell("wineserver -k; wineserver -w");
        runtime.Dispose();
    }

    /// <summary>Puts the stand-in into a folder under the name of another program.</summary>
    internal void Install(Folder folder, string path) => runtime.WriteLauncher("StandIn", folder.Prepare(path));

    /// <summary>The tool. On its PATH are the subfolders WindowsApps and bin.</summary>
    internal ProcessStartInfo StartInfo(Folder folder, params string[] arguments) => Program(folder, tool, arguments);

    internal ToolResult Moqsoa(Folder folder, params string[] arguments) => Tool.Run(StartInfo(folder, arguments));

    /// <summary>Runs the tool in a console, and returns the screen as its output.</summary>
    internal ToolResult InConsole(Folder folder, params string[] arguments)
    {
        var result = Tool.Run(Program(folder, standIn, ["console", PathOf(tool), .. arguments]));
        return result with { Output = folder.Read("screen.txt") };
    }

    /// <summary>Keeps files open as Excel does, for the time of an action.</summary>
    internal void WhileOpen(Folder folder, string[] files, Action action) => While(folder, ["hold", .. files], action);

    /// <summary>Keeps all others from reading a file, for the time of an action.</summary>
    internal void WhileLocked(Folder folder, string file, Action action) => While(folder, ["lock", file], action);

    private void While(Folder folder, string[] arguments, Action action)
    {
        using var holder = Process.Start(Program(folder, standIn, arguments))!;
        try
        {
            Assert.Equal("open", holder.StandardOutput.ReadLine());
            action();
        }
        finally
        {
            holder.StandardInput.Close();
            holder.WaitForExit();
        }
    }

    private ProcessStartInfo Program(Folder folder, string program, string[] arguments)
    {
        var start = InPrefix(Tool.Program("wine", folder.Root, [program, .. arguments]));
        start.Environment["WINEPATH"] = $"{PathOf(folder.At("WindowsApps"))};{PathOf(folder.At("bin"))}";
        return start;
    }

    private void Shell(string commands)
    {
        var log = runtime.At("wine.log");
        var start = Tool.Program("sh", "/", "-c", $"exec </dev/null >\"$0\" 2>&1; {commands}", log);
        Assert.True(Tool.Run(InPrefix(start)).ExitCode == 0, File.ReadAllText(log));
    }

    private ProcessStartInfo InPrefix(ProcessStartInfo start)
    {
        start.Environment["WINEPREFIX"] = runtime.At("prefix");
        start.Environment["WINEDEBUG"] = "-all";
        start.Environment["LC_ALL"] = "C.UTF-8";
        start.Environment["DOTNET_ROOT_X64"] = PathOf(runtime.DotnetRoot);
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        return start;
    }
}
