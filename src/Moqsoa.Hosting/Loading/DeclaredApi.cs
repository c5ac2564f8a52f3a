using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>The types and members that an assembly declares, read from its metadata.</summary>
internal sealed class DeclaredApi
{
    private readonly HashSet<ApiItem> items = [];
    private readonly HashSet<ApiItem> abstractMembers = [];
    private readonly HashSet<string> forwardedTypes = [];
    private readonly List<(string Type, string Assembly)> exposed = [];

    public DeclaredApi(string path)
    {
        using var image = new PEReader(SharedFile.OpenRead(path));
        var reader = image.GetMetadataReader();
        foreach (var handle in reader.TypeDefinitions)
            ReadType(reader, handle);
        foreach (var type in reader.ExportedTypes.Select(reader.GetExportedType))
            forwardedTypes.Add($"{reader.GetString(type.Namespace)}.{reader.GetString(type.Name)}");
    }

    /// <summary>False for an assembly of nothing but interfaces and enums.</summary>
    public bool HasCode { get; private set; }

    /// <summary>Each public type, with each other assembly whose types are in its public members or bases.</summary>
    public IReadOnlyList<(string Type, string Assembly)> Exposed => exposed;

    public bool Has(ApiItem item) => items.Contains(item) || forwardedTypes.Contains(item.Type);

    /// <summary>Whether a class that implements a type of <paramref name="older"/> would lack a member here.</summary>
    public bool AddsAbstractMember(string type, DeclaredApi older) =>
        abstractMembers.Any(member => member.Type == type && !older.abstractMembers.Contains(member));

    private void ReadType(MetadataReader reader, TypeDefinitionHandle handle)
    {
        // Each collects the assemblies whose types it writes, and only those of visible members count as exposed.
        var (visible, hidden) = (new SignatureText(reader), new SignatureText(reader));
        var type = reader.GetTypeDefinition(handle);
        var name = hidden.Of(handle);
        items.Add(new ApiItem(name));
        visible.Of(type.BaseType);
        foreach (var implemented in type.GetInterfaceImplementations())
            visible.Of(reader.GetInterfaceImplementation(implemented).Interface);

        // ECMA-335 II.23.1.5 and II.23.1.10: the levels of access from Family upwards reach other assemblies.
        foreach (var method in type.GetMethods().Select(reader.GetMethodDefinition))
        {
            var isVisible = (method.Attributes & MethodAttributes.MemberAccessMask) >= MethodAttributes.Family;
            var signature = SignatureText.Of(method.DecodeSignature(isVisible ? visible : hidden, null));
            var item = new ApiItem(name, reader.GetString(method.Name), signature);
            items.Add(item);
            if (method.Attributes.HasFlag(MethodAttributes.Abstract))
                abstractMembers.Add(item);
            HasCode |= method.RelativeVirtualAddress != 0;
        }

        foreach (var field in type.GetFields().Select(reader.GetFieldDefinition))
        {
            var isVisible = (field.Attributes & FieldAttributes.FieldAccessMask) >= FieldAttributes.Family;
            var signature = field.DecodeSignature(isVisible ? visible : hidden, null);
            items.Add(new ApiItem(name, reader.GetString(field.Name), signature));
        }

        if ((type.Attributes & TypeAttributes.VisibilityMask) is TypeAttributes.Public or TypeAttributes.NestedPublic)
            exposed.AddRange(visible.Assemblies.Select(assembly => (name, assembly)));
    }
}
