namespace Moqsoa.Hosting.Loading;

/// <summary>One file of an assembly, and the build in whose load context it would run.</summary>
internal sealed record AssemblyCopy(AssemblyMetadata Metadata, PluginBuild Build)
{
    public string Name => Metadata.Name;

    public Version Version => Metadata.Version;

    public override string ToString() => $"{Metadata.Path} ({Version.ToString(3)})";
}
