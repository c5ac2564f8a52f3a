using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Moqsoa.Tests.Plugins;

/// <summary>The built projects of tests/Plugins.</summary>
internal static class Miniatures
{
    public static string Folder(string project) =>
        Path.GetFullPath(Path.Join(AppContext.BaseDirectory, "..", "..", project, new DirectoryInfo(AppContext.BaseDirectory).Name));

    public static string Dll(string project) => Path.Join(Folder(project), project + ".dll");

    /// <summary>The bytes of a plugin as they would be had it been built against another major version of the contract.</summary>
    public static byte[] BuiltForContract(string project, byte major)
    {
        var bytes = File.ReadAllBytes(Dll(project));
        using var image = new PEReader(new MemoryStream(bytes));
        var reader = image.GetMetadataReader();
        var contract = reader.AssemblyReferences.Single(handle => reader.GetString(reader.GetAssemblyReference(handle).Name) == "Moqsoa.Abstractions");

        // ECMA-335 II.22.5: a row of the AssemblyRef table starts with the major version.
        var row = (MetadataTokens.GetRowNumber(contract) - 1) * reader.GetTableRowSize(TableIndex.AssemblyRef);
        bytes[image.PEHeaders.MetadataStartOffset + reader.GetTableMetadataOffset(TableIndex.AssemblyRef) + row] = major;
        return bytes;
    }
}
