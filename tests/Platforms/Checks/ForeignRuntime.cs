using System.Reflection;
using System.Text;

namespace Moqsoa.PlatformChecks;

/// <summary>
/// .NET for another system, laid out from its NuGet packages, with a copy of the portable tool as it was built.
/// </summary>
internal sealed class ForeignRuntime : IDisposable
{
    // The SDK writes the path of a program's DLL over this text in the launcher.
    private const string DllPlaceholder = "c3ab8ff13720e8ad9047dd39466b3c8974e592c2fa383d4a3960714caef0c4f2";

    private static readonly string Version = Metadata("RuntimeVersion");

    private readonly Folder files = new();
    private readonly string system;

    /// <param name="system">A runtime identifier, such as win-x64.</param>
    public ForeignRuntime(string system)
    {
        this.system = system;
        var shared = $"dotnet/shared/Microsoft.NETCore.App/{Version}";
        files.CopyFrom(Path.Join(Package("runtime"), "native"), shared);
        files.CopyFrom(Directory.GetDirectories(Path.Join(Package("runtime"), "lib")).Single(), shared);
        var resolver = Directory.GetFiles(files.At(shared), "*hostfxr.*").Single();
        File.Move(resolver, files.Prepare($"dotnet/host/fxr/{Version}/{Path.GetFileName(resolver)}"));
        files.CopyFrom(BuildOutput("Moqsoa.Cli"), "Moqsoa.Cli");
        files.CopyFrom(BuildOutput("StandIn"), "StandIn");
    }

    public string DotnetRoot => files.At("dotnet");

    public static string BuildOutput(string project) =>
        Repository.At($"artifacts/bin/{project}/{new DirectoryInfo(AppContext.BaseDirectory).Name}");

    public string At(string path) => files.At(path);

    /// <summary>Writes an executable of this system that runs a project, and returns its path.</summary>
    public string WriteLauncher(string project, string path)
    {
        var launcher = File.ReadAllBytes(Directory.GetFiles(Path.Join(Package("host"), "native"), "apphost*").Single());
        var dll = Path.GetRelativePath(Path.GetDirectoryName(path)!, files.At($"{project}/{project}.dll"));
        var place = launcher.AsSpan(launcher.AsSpan().IndexOf(Encoding.UTF8.GetBytes(DllPlaceholder)));
        place[..DllPlaceholder.Length].Clear();
        Encoding.UTF8.GetBytes(dll, place);
        File.WriteAllBytes(path, launcher);
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return path;
    }

    public void Dispose() => files.Dispose();

    private static string Metadata(string key) => typeof(ForeignRuntime).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(entry => entry.Key == key).Value!;

    private string Package(string kind) =>
        Path.Join(Metadata("NuGetPackageRoot"), $"microsoft.netcore.app.{kind}.{system}/{Version}/runtimes/{system}");
}
