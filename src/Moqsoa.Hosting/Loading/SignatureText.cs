using System.Collections.Immutable;
using System.Reflection.Metadata;

namespace Moqsoa.Hosting.Loading;

/// <summary>Writes types and signatures in metadata as text that is the same in every assembly that has them.</summary>
internal sealed class SignatureText(MetadataReader metadata) : ISignatureTypeProvider<string, object?>
{
    /// <summary>The names of the other assemblies whose types it has written.</summary>
    public HashSet<string> Assemblies { get; } = [];

    public static string Of(MethodSignature<string> method) =>
        $"{method.GenericParameterCount}({string.Join(',', method.ParameterTypes)}){method.ReturnType}";

    public string Of(EntityHandle type) => type.Kind switch
    {
        _ when type.IsNil => "",
        HandleKind.TypeDefinition => GetTypeFromDefinition(metadata, (TypeDefinitionHandle)type, 0),
        HandleKind.TypeReference => GetTypeFromReference(metadata, (TypeReferenceHandle)type, 0),
        _ => GetTypeFromSpecification(metadata, null, (TypeSpecificationHandle)type, 0),
    };

    /// <summary>The name of the assembly in which a reference expects its type.</summary>
    public string AssemblyOf(TypeReferenceHandle type)
    {
        var scope = metadata.GetTypeReference(type).ResolutionScope;
        if (scope.Kind == HandleKind.TypeReference)
            return AssemblyOf((TypeReferenceHandle)scope);
        return scope.Kind == HandleKind.AssemblyReference
            ? metadata.GetString(metadata.GetAssemblyReference((AssemblyReferenceHandle)scope).Name)
            : "";
    }

    public string GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind)
    {
        var type = reader.GetTypeDefinition(handle);
        var outer = type.IsNested ? Of(type.GetDeclaringType()) : reader.GetString(type.Namespace);
        return Join(outer, type.Name);
    }

    public string GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind)
    {
        Assemblies.Add(AssemblyOf(handle));
        var type = reader.GetTypeReference(handle);
        var isNested = type.ResolutionScope.Kind == HandleKind.TypeReference;
        return Join(isNested ? Of(type.ResolutionScope) : reader.GetString(type.Namespace), type.Name);
    }

    public string GetTypeFromSpecification(
        MetadataReader reader, object? genericContext, TypeSpecificationHandle handle, byte rawTypeKind) =>
        reader.GetTypeSpecification(handle).DecodeSignature(this, genericContext);

    public string GetGenericInstantiation(string genericType, ImmutableArray<string> typeArguments) =>
        $"{genericType}<{string.Join(',', typeArguments)}>";

    public string GetPrimitiveType(PrimitiveTypeCode typeCode) => typeCode.ToString();

    public string GetSZArrayType(string elementType) => elementType + "[]";

    public string GetArrayType(string elementType, ArrayShape shape) => $"{elementType}[{shape.Rank}]";

    public string GetByReferenceType(string elementType) => elementType + "&";

    public string GetPointerType(string elementType) => elementType + "*";

    public string GetPinnedType(string elementType) => elementType;

    public string GetModifiedType(string modifier, string unmodifiedType, bool isRequired) =>
        $"{unmodifiedType} {modifier}";

    public string GetFunctionPointerType(MethodSignature<string> signature) => Of(signature);

    public string GetGenericMethodParameter(object? genericContext, int index) => $"!!{index}";

    public string GetGenericTypeParameter(object? genericContext, int index) => $"!{index}";

    private string Join(string outer, StringHandle name) =>
        outer == "" ? metadata.GetString(name) : $"{outer}.{metadata.GetString(name)}";
}
