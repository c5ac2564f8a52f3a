using System.Diagnostics;
using System.Text;

namespace Moqsoa.Tests.Support;

/// <summary>The exit code of a child process, and what it printed.</summary>
internal sealed record ToolResult(int ExitCode, string Output, string Error)
{
    /// <summary>Fails, showing what was printed, unless the exit code is the expected one.</summary>
    public ToolResult Expect(int exitCode = 0)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, not {exitCode}.\n{Output}\n{Error}");
        return this;
    }
}

/// <summary>The real moqsoa command, as a child process.</summary>
internal static class Tool
{
    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static string Dll { get; } = Path.Join(AppContext.BaseDirectory, "Moqsoa.Cli.dll");

    public static ProcessStartInfo StartInfo(string folder, params string[] arguments) =>
        Program(Dotnet, folder, [Dll, .. arguments]);

    /// <summary>Any other program, set up in the same way.</summary>
    public static ProcessStartInfo Program(string program, string folder, params string[] arguments) =>
        new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,

            // These parts of the runtime take a third of the time of a short process, and change no result.
            Environment =
            {
                ["DOTNET_TieredPGO"] = "0",
                ["DOTNET_EnableWriteXorExecute"] = "0",
                ["DOTNET_EnableDiagnostics"] = "0",
            },
        };

    public static ToolResult Run(string folder, params string[] arguments) => Run(StartInfo(folder, arguments));

    public static ToolResult Run(ProcessStartInfo start, string input = "")
    {
        using var process = Process.Start(start)!;
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        return Finish(process);
    }

    public static ToolResult Finish(Process process)
    {
        var (output, error) = (Read(process.StandardOutput), Read(process.StandardError));
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{process.StartInfo.FileName} did not end.");
        }

        return new ToolResult(process.ExitCode, WithUnixLineEnds(output.Result), WithUnixLineEnds(error.Result));
    }

    private static string WithUnixLineEnds(string text) =>
        text.Replace(Environment.NewLine, "\n", StringComparison.Ordinal);

    private static Task<string> Read(StreamReader stream) => Task.Factory.StartNew(
        stream.ReadToEnd, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
