using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Support;

/// <summary>Outside programs that some tests need.</summary>
internal static class Programs
{
    /// <summary>The path of a program. Without it the test is skipped, which .ci/run counts as a failure.</summary>
    public static string Require(string name)
    {
        // Git brings these to Windows, where they know neither its paths nor signals and permissions.
        var isUnixTool = name is "sh" or "chmod" or "perl" or "setsid" or "unshare";
        Assert.SkipWhen(isUnixTool && OperatingSystem.IsWindows(), $"The test needs the {name} of a Unix system.");

        var path = Find(name) ?? Find($"/usr/sbin/{name}");
        Assert.SkipWhen(path is null, $"{name} is not installed.");
        return path;

        static string? Find(string program) => ProgramPath.TryFind(program, Repository.Root)?.Path;
    }

    /// <summary>
    /// The words that go before a command so that it heeds SIGINT, which a test run in the background ignores and
    /// passes on. Only GNU's env has an option for this.
    /// </summary>
    public static string[] HeedingInterrupts() => [Require("perl"), "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"];
}
