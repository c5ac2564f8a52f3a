using System.IO.Compression;
using System.Security.Cryptography;

namespace Moqsoa.Tests.Plugins;

/// <summary>A folder of packages, which is the only NuGet source of all folders in a sandbox.</summary>
internal sealed class LocalFeed
{
    private readonly Sandbox sandbox;

    public LocalFeed(Sandbox sandbox)
    {
        this.sandbox = sandbox;
        Directory.CreateDirectory(sandbox.At("feed"));
        sandbox.Write("nuget.config", """
            <configuration>
              <config><add key="globalPackagesFolder" value="cache" /></config>
              <packageSources><clear /><add key="feed" value="feed" /></packageSources>
              <fallbackPackageFolders><clear /></fallbackPackageFolders>
              <packageSourceMapping>
                <clear />
                <packageSource key="feed"><package pattern="Acme.*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
    }

    /// <summary>Packs files by their paths, and returns the package's SHA-512 in base 64.</summary>
    public string Add(string id, string version, Dictionary<string, byte[]> files, params string[] dependencies)
    {
        var needs = dependencies.Select(other => $"""<dependency id="{other}" version="1.0.0" />""");
        var path = sandbox.At($"feed/{id}.{version}.nupkg");
        using (var zip = ZipFile.Open(path, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var stream = zip.CreateEntry(name).Open();
                stream.Write(content);
            }

            using var specification = new StreamWriter(zip.CreateEntry(id + ".nuspec").Open());
            specification.Write($"""
                <package><metadata>
                  <id>{id}</id><version>{version}</version><authors>Acme</authors><description>A test.</description>
                  <dependencies>{string.Concat(needs)}</dependencies>
                </metadata></package>
                """);
        }

        return Convert.ToBase64String(SHA512.HashData(File.ReadAllBytes(path)));
    }
}
