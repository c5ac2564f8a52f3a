namespace Moqsoa.Tests.Support;

/// <summary>Outside programs that some tests need.</summary>
internal static class Programs
{
    /// <summary>The path of a program. Without it the test is skipped, which .ci/run counts as a failure.</summary>
    public static string Require(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Append("/usr/sbin")
            .Select(folder => Path.Join(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, $"{name} is not installed.");
        return path;
    }
}
