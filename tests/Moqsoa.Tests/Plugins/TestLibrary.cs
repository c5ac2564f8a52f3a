using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Plugins;

/// <summary>A real assembly, compiled in memory against the contract.</summary>
internal sealed record TestLibrary(string Name, byte[] Bytes)
{
    private static readonly Dictionary<string, MetadataReference> Given = new[]
        {
            typeof(object).Assembly.Location,
            typeof(IAlgorithm).Assembly.Location,
            typeof(Dominance).Assembly.Location,
            Path.Join(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.Runtime.dll"),
        }
        .ToDictionary(
            path => Path.GetFileNameWithoutExtension(path),
            MetadataReference (path) => MetadataReference.CreateFromFile(path));

    /// <summary>A reference with the name of a contract assembly takes its place.</summary>
    public static TestLibrary Compile(string name, string version, string source, params TestLibrary[] references)
    {
        var header = $"using System; using Moqsoa; [assembly: System.Reflection.AssemblyVersion(\"{version}\")]\n";
        var given = Given.Where(each => each.Key != name && references.All(other => other.Name != each.Key));
        var compilation = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(header + source)],
            [.. given.Select(each => each.Value), .. references.Select(each => each.AsReference())],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, deterministic: true));
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return new TestLibrary(name, image.ToArray());
    }

    /// <summary>The source of a metric that gives every front the value of an expression.</summary>
    public static string Metric(string name, string value) => $$"""
        [Component("{{name}}", "A constant.")]
        public sealed class Metric_{{name.Replace('-', '_')}} : IMetric
        {
            public Score Measure(PointSet front, MetricContext context) => new({{value}});
        }
        """;

    /// <summary>A library without components, whose one method returns a number.</summary>
    public static TestLibrary Gears(int teeth, string version = "1.0.0") =>
        Compile("Gears", version, GearSource(teeth));

    public static string GearSource(int teeth) => $"public class Gear {{ public static int Teeth() => {teeth}; }}";

    public static void Lay(Sandbox sandbox, string folder, params TestLibrary[] libraries)
    {
        Directory.CreateDirectory(sandbox.At(folder));
        foreach (var library in libraries)
            File.WriteAllBytes(sandbox.At($"{folder}/{library.Name}.dll"), library.Bytes);
    }

    private PortableExecutableReference AsReference() => MetadataReference.CreateFromImage(Bytes);
}
