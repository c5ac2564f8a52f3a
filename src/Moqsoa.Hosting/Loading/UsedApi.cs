using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>Reads from an assembly's metadata which types and members of other assemblies it uses.</summary>
internal static class UsedApi
{
    /// <summary>The items by the name of the assembly that should declare them.</summary>
    public static ILookup<string, ApiItem> Read(string path)
    {
        using var image = new PEReader(SharedFile.OpenRead(path));
        var reader = image.GetMetadataReader();
        var text = new SignatureText(reader);
        var uses = reader.TypeReferences.Select(type => (Type: type, Item: new ApiItem(text.Of(type)))).ToList();
        foreach (var member in reader.MemberReferences.Select(reader.GetMemberReference))
        {
            if (DeclaringType(reader, member.Parent) is not { } type)
                continue;
            var signature = member.GetKind() == MemberReferenceKind.Method
                ? SignatureText.Of(member.DecodeMethodSignature(text, null))
                : member.DecodeFieldSignature(text, null);
            uses.Add((type, new ApiItem(text.Of(type), reader.GetString(member.Name), signature)));
        }

        return uses.ToLookup(use => text.AssemblyOf(use.Type), use => use.Item);
    }

    /// <summary>Null for an array, or a type of the same assembly.</summary>
    private static TypeReferenceHandle? DeclaringType(MetadataReader reader, EntityHandle parent)
    {
        if (parent.Kind == HandleKind.TypeSpecification)
        {
            // ECMA-335 II.23.2.14: GENERICINST, then CLASS or VALUETYPE, then the generic type.
            var blob = reader.GetBlobReader(reader.GetTypeSpecification((TypeSpecificationHandle)parent).Signature);
            if (blob.ReadSignatureTypeCode() != SignatureTypeCode.GenericTypeInstance)
                return null;
            blob.ReadByte();
            parent = blob.ReadTypeHandle();
        }

        return parent.Kind == HandleKind.TypeReference ? (TypeReferenceHandle)parent : null;
    }
}
