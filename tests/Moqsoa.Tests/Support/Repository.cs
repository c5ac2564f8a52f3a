using System.Reflection;
using System.Text.Json;

namespace Moqsoa.Tests.Support;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } =
        Path.GetFullPath(typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot").Value!);

    public static string At(string path) => Path.GetFullPath(path, Root);

    public static JsonElement Reference(string file) =>
        JsonElement.Parse(File.ReadAllBytes(At($"tests/Moqsoa.Tests/Reference/{file}")));
}
