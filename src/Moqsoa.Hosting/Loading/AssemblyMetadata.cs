using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>
/// What a DLL's metadata says, read without loading or running it. <c>BuildId</c> is its module version id (MVID).
/// </summary>
internal sealed record AssemblyMetadata(
    string Path,
    string Name,
    Version Version,
    Guid BuildId,
    IReadOnlyList<AssemblyNeed> References,
    IReadOnlyList<string> ComponentNames,
    IReadOnlyList<string> PresetNames,
    IReadOnlyList<string> SuiteNames)
{
    private const string PresetPrefix = "presets/";
    private const string SuitePrefix = "suites/";
    private const string YamlSuffix = ".yaml";

    public bool IsPlugin => ComponentNames.Count + PresetNames.Count + SuiteNames.Count > 0;

    public bool IsShipped => ShippedPlugins.Contains(Path);

    /// <summary>Whether it has an interface that is marked [Role].</summary>
    public bool DeclaresRoles { get; private init; }

    public IEnumerable<string> EntryNames => ComponentNames.Concat(PresetNames).Concat(SuiteNames);

    public DeclaredApi Api => field ??= new(Path);

    /// <summary>What it uses of each other assembly.</summary>
    public ILookup<string, ApiItem> Uses => field ??= UsedApi.Read(Path);

    // A record's own equality would include Api and Uses, which are read on first use, and so change a key's hash code.
    public bool Equals(AssemblyMetadata? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => BuildId.GetHashCode();

    /// <summary>The version of an assembly that it was built against, or null if it does not reference that.</summary>
    public Version? VersionNeededOf(string name) => References.FirstOrDefault(used => used.Name == name)?.Version;

    /// <summary>A type or member that it expects in the assembly of this name, but that is not there.</summary>
    public ApiItem? FirstUseMissingFrom(string name, DeclaredApi api) =>
        Uses[name].FirstOrDefault(use => !api.Has(use));

    /// <summary>
    /// The bytes that stand for its code. A shipped DLL is precompiled for some systems and not for others, so its
    /// bytes vary. Its module id is used instead: the compiler derives that from the code, and precompiling keeps it.
    /// </summary>
    public byte[] Content() => IsShipped ? BuildId.ToByteArray() : SharedFile.ReadAllBytes(Path);

    /// <summary>The name of the embedded resource that holds a preset.</summary>
    public static string PresetResourceName(string preset) => PresetPrefix + preset + YamlSuffix;

    /// <summary>The name of the embedded resource that holds a suite.</summary>
    public static string SuiteResourceName(string suite) => SuitePrefix + suite + YamlSuffix;

    /// <summary>Reads a file's metadata, or returns null if the file is not a .NET assembly.</summary>
    public static AssemblyMetadata? Read(string path)
    {
        try
        {
            using var image = new PEReader(SharedFile.OpenRead(path));
            if (!image.HasMetadata || image.GetMetadataReader() is not { IsAssembly: true } reader)
                return null;
            var assembly = reader.GetAssemblyDefinition();
            return new AssemblyMetadata(
                path,
                reader.GetString(assembly.Name),
                assembly.Version,
                reader.GetGuid(reader.GetModuleDefinition().Mvid),
                ReadReferences(reader),
                ReadComponentNames(reader),
                ReadYamlNames(reader, PresetPrefix),
                ReadYamlNames(reader, SuitePrefix))
            {
                DeclaresRoles = AttributesOfTypes(reader, nameof(RoleAttribute)).Any(),
            };
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }

    private static List<AssemblyNeed> ReadReferences(MetadataReader reader)
    {
        var references = new List<AssemblyNeed>();
        foreach (var handle in reader.AssemblyReferences)
        {
            var reference = reader.GetAssemblyReference(handle);
            references.Add(new AssemblyNeed(reader.GetString(reference.Name), reference.Version));
        }

        return references;
    }

    private static List<string> ReadComponentNames(MetadataReader reader)
    {
        var names = new List<string>();
        foreach (var attribute in AttributesOfTypes(reader, nameof(ComponentAttribute)))
        {
            // ECMA-335 II.23.3: a two-byte prologue, then the constructor's arguments. The name is the first.
            var arguments = reader.GetBlobReader(attribute.Value);
            arguments.ReadUInt16();
            names.Add(arguments.ReadSerializedString() ?? "");
        }

        return names;
    }

    private static IEnumerable<CustomAttribute> AttributesOfTypes(MetadataReader reader, string name)
    {
        foreach (var handle in reader.CustomAttributes)
        {
            var attribute = reader.GetCustomAttribute(handle);
            if (attribute.Parent.Kind == HandleKind.TypeDefinition && IsContractAttribute(reader, attribute, name))
                yield return attribute;
        }
    }

    private static bool IsContractAttribute(MetadataReader reader, CustomAttribute attribute, string name)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference)
            return false;
        var declaringType = reader.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        if (declaringType.Kind != HandleKind.TypeReference)
            return false;
        var type = reader.GetTypeReference((TypeReferenceHandle)declaringType);
        return reader.StringComparer.Equals(type.Name, name)
            && reader.StringComparer.Equals(type.Namespace, nameof(Moqsoa));
    }

    private static List<string> ReadYamlNames(MetadataReader reader, string prefix)
    {
        var names = new List<string>();
        foreach (var handle in reader.ManifestResources)
        {
            var name = reader.GetString(reader.GetManifestResource(handle).Name);
            if (name.StartsWith(prefix, StringComparison.Ordinal)
                && name.EndsWith(YamlSuffix, StringComparison.Ordinal))
            {
                names.Add(name[prefix.Length..^YamlSuffix.Length]);
            }
        }

        return names;
    }
}

/// <summary>A referenced assembly. It is no tuple, for which LINQ would be compiled at start-up.</summary>
internal sealed record AssemblyNeed(string Name, Version Version);
