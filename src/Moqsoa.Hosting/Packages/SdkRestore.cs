using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Packages;

/// <summary>
/// Has the .NET SDK restore a project that references one package, so that sources, credentials and source mapping
/// work as in the user's own builds. The project is never built, so no target or script of a package runs.
/// </summary>
internal static partial class SdkRestore
{
    // The host supplies the contract, so its packages are not fetched: NuGet prunes every version up to 32767.
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <RestoreRootConfigDirectory>$(MOQSOA_STUDY_FOLDER)</RestoreRootConfigDirectory>
            <RestoreEnablePackagePruning>true</RestoreEnablePackagePruning>
            <DisableImplicitLibraryPacksFolder>true</DisableImplicitLibraryPacksFolder>
            <DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="$(MOQSOA_PACKAGE)" Version="[$(MOQSOA_PACKAGE_VERSION)]" />
            <PrunePackageReference Include="Moqsoa.Abstractions;Moqsoa.Toolkit" Version="32767.0.0" />
          </ItemGroup>
        </Project>
        """;

    /// <summary>These keep out the build files of the folders above the project.</summary>
    private static readonly string[] Isolation =
    [
        "-noAutoResponse",
        "-p:ImportDirectoryBuildProps=false",
        "-p:ImportDirectoryBuildTargets=false",
        "-p:ImportDirectoryPackagesProps=false",
    ];

    /// <summary>Returns the content of project.assets.json, and NuGet's warnings.</summary>
    /// <exception cref="InputException">There is no SDK, or NuGet refused.</exception>
    public static (string Assets, List<string> Warnings) Run(
        PluginPackage package, string studyFolder, CancellationToken stopping)
    {
        var work = Directory.CreateTempSubdirectory("moqsoa-restore-").FullName;
        try
        {
            File.WriteAllText(Path.Join(work, "study.csproj"), Project);
            File.WriteAllText(Path.Join(work, "global.json"), "{}");
            var (exitCode, output) = Execute(StartInfo(package, studyFolder, work), stopping);
            var messages = NuGetMessage().Matches(output).Select(match => match.Groups[1].Value.Trim()).Distinct();
            if (exitCode != 0)
                throw Failure(package, string.Join("\n  ", messages.DefaultIfEmpty(output.Trim())));
            var assetsFile = Path.Join(work, "obj", "project.assets.json");
            return (string.Join('\n', SharedFile.ReadLines(assetsFile)), [.. messages]);
        }
        catch (Win32Exception)
        {
            throw Failure(package, "That takes the .NET SDK, but `dotnet` cannot be started.");
        }
        finally
        {
            SharedFile.DiscardFolder(work);
        }
    }

    private static InputException Failure(PluginPackage package, string cause) =>
        new($"{package.Location}: {package} cannot be restored.\n  {cause}");

    private static ProcessStartInfo StartInfo(PluginPackage package, string studyFolder, string work)
    {
        string[] arguments = ["msbuild", "study.csproj", "-t:Restore", "-v:q", "-nologo", "-tl:off", "-nr:false"];
        return new ProcessStartInfo(DotnetPath(), [.. arguments, .. Isolation])
        {
            WorkingDirectory = work,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["MOQSOA_PACKAGE"] = package.Id,
                ["MOQSOA_PACKAGE_VERSION"] = package.Version,
                ["MOQSOA_STUDY_FOLDER"] = EscapeForMsBuild(studyFolder),
                ["DOTNET_CLI_UI_LANGUAGE"] = "en",
                ["DOTNET_NOLOGO"] = "1",
            },
        };
    }

    private static string EscapeForMsBuild(string text) =>
        MsBuildSyntax().Replace(text, sign => $"%{(int)sign.Value[0]:X2}");

    /// <summary>The installation that runs this process if it has an SDK, and otherwise the one on the PATH.</summary>
    private static string DotnetPath()
    {
        var root = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        var dotnet = Path.Join(root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return File.Exists(dotnet) && Directory.Exists(Path.Join(root, "sdk")) ? dotnet : "dotnet";
    }

    private static (int ExitCode, string Output) Execute(ProcessStartInfo start, CancellationToken stopping)
    {
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        using var killer = stopping.Register(() => process.Kill(entireProcessTree: true));
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        stopping.ThrowIfCancellationRequested();
        return (process.ExitCode, output + errors.GetAwaiter().GetResult());
    }

    [GeneratedRegex(@": (?:error|warning) (?:: )?(.*?)(?: \[[^\[]*study\.csproj\])?\r?$", RegexOptions.Multiline)]
    private static partial Regex NuGetMessage();

    [GeneratedRegex("[%$@;'*?()]")]
    private static partial Regex MsBuildSyntax();
}
