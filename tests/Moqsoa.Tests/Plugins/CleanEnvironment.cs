using System.Diagnostics;
using System.Reflection;
using System.Security;

namespace Moqsoa.Tests.Plugins;

/// <summary>
/// What a new user has: only the SDK and freshly made packages, outside the checkout. It has its own package cache and
/// templates, so an earlier build of the same version cannot be picked up, and nothing of the real user's changes.
/// </summary>
internal sealed class CleanEnvironment
{
    private readonly Sandbox home;

    public CleanEnvironment(Sandbox home)
    {
        this.home = home;

        // In the configuration of these tests the libraries and plugins are built already, and are only packed.
        var configuration = typeof(CleanEnvironment).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!;
        Tool.Run(DotnetCommand(Repository.Root, "pack", "-c", configuration.Configuration, "-o", Feed)).Expect();

        // The libraries that Moqsoa depends on come from the cache that built these tests, which needs no network.
        var cache = typeof(CleanEnvironment).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "NuGetPackageRoot").Value;
        File.Copy(Repository.At("global.json"), home.At("global.json"));
        home.Write("nuget.config", $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="feed" value="feed" />
                <add key="cache" value="{SecurityElement.Escape(cache)}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="feed"><package pattern="Moqsoa.*" /><package pattern="Acme.*" /></packageSource>
                <packageSource key="cache"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
    }

    public string Feed => home.At("feed");

    public ToolResult Dotnet(string folder, params string[] arguments)
    {
        var start = DotnetCommand(home.At(folder), arguments);
        start.Environment["DOTNET_CLI_HOME"] = home.At("cli");
        start.Environment["NUGET_PACKAGES"] = home.At("packages");
        start.Environment["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "false";
        start.Environment["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false";
        return Tool.Run(start).Expect();
    }

    /// <summary>Runs the installed tool.</summary>
    public ToolResult Moqsoa(string folder, params string[] arguments)
    {
        var start = Tool.Program(home.At("tool/moqsoa"), home.At(folder), arguments);
        start.Environment["NUGET_PACKAGES"] = home.At("packages");
        return Tool.Run(start).Expect();
    }

    private static ProcessStartInfo DotnetCommand(string folder, params string[] arguments)
    {
        // A build node that stayed alive would hold the output pipes open.
        var start = Tool.Program(Tool.Dotnet, folder, arguments);
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return start;
    }
}
