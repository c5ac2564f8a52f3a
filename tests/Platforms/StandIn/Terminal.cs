using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Moqsoa.Tests.StandIn;

/// <summary>
/// Runs a command in a console with the code page 437, and presses Ctrl-C if stalled.txt appears. It then writes the
/// screen to screen.txt, and the console's settings before and after to settings.txt.
/// </summary>
internal static class Terminal
{
    private const int StandardOutput = -11;
    private const int ScreenCharacters = 8000;

    public static int Open(string[] command)
    {
        using var inner = Process.Start(
            new ProcessStartInfo(Environment.ProcessPath!, ["in-console", .. command]) { CreateNoWindow = true })!;
        inner.WaitForExit();
        return inner.ExitCode;
    }

    public static int Run(string[] command)
    {
        _ = SetConsoleOutputCP(437);

        // A child inherits whether Ctrl-C is ignored.
        _ = SetConsoleCtrlHandler(0, add: false);
        Console.CancelKeyPress += (_, pressed) => pressed.Cancel = true;
        var before = Settings();
        using var process = Process.Start(command[0], command[1..]);
        while (!process.WaitForExit(50) && !File.Exists("stalled.txt"))
            continue;
        if (!process.HasExited)
            _ = GenerateConsoleCtrlEvent(0, 0);
        process.WaitForExit();

        var screen = new char[ScreenCharacters];
        _ = ReadConsoleOutputCharacterW(GetStdHandle(StandardOutput), screen, screen.Length, 0, out var count);
        File.WriteAllLines("screen.txt", screen[..count].Chunk(Console.BufferWidth).Select(row => new string(row)));
        File.WriteAllLines("settings.txt", [before, Settings()]);
        return process.ExitCode;
    }

    private static string Settings() =>
        GetConsoleMode(GetStdHandle(StandardOutput), out var mode) ? $"{GetConsoleOutputCP()} {mode}" : "no console";

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32")]
    private static extern uint GetConsoleOutputCP();

    [DllImport("kernel32")]
    private static extern bool SetConsoleOutputCP(uint page);

    [DllImport("kernel32")]
    private static extern bool SetConsoleCtrlHandler(nint handler, bool add);

    [DllImport("kernel32")]
    private static extern bool GenerateConsoleCtrlEvent(uint kind, uint group);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern bool ReadConsoleOutputCharacterW(
        nint console, [Out] char[] text, int length, uint position, out int count);
}
