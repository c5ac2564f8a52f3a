using System.Runtime.InteropServices;
using System.Text;

namespace Moqsoa.Cli.Terminal;

/// <summary>
/// Makes redirected output UTF-8, whatever the code page or locale, and lets a Windows console show any letter.
/// Disposing of it leaves the console as it was.
/// </summary>
internal sealed class ConsoleSetup : IDisposable
{
    private const int StandardOutput = -11;

    // Spectre.Console turns on escape sequences in a Windows console, and never off.
    private readonly uint? windowsMode;

    public ConsoleSetup()
    {
        if (OperatingSystem.IsWindows())
        {
            // For UTF-16 alone, .NET writes characters to the console and does not change its code page.
            Console.OutputEncoding = Encoding.Unicode;
            windowsMode = GetConsoleMode(GetStdHandle(StandardOutput), out var mode) ? mode : null;
        }

        if (Console.IsOutputRedirected)
            Console.SetOut(Utf8Writer(Console.OpenStandardOutput()));
        if (Console.IsErrorRedirected)
            Console.SetError(Utf8Writer(Console.OpenStandardError()));
    }

    public void Dispose()
    {
        if (windowsMode is { } mode)
            _ = SetConsoleMode(GetStdHandle(StandardOutput), mode);
    }

    private static StreamWriter Utf8Writer(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true };

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
