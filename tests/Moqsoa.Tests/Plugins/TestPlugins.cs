using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Moqsoa.Tests.Plugins;

/// <summary>Finds the build output of the small plugins in tests/Plugins.</summary>
internal static class TestPlugins
{
    public static string Folder(string project)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Name;
        return Path.GetFullPath(Path.Join(AppContext.BaseDirectory, "..", "..", project, configuration));
    }

    public static string Dll(string project) => Path.Join(Folder(project), project + ".dll");

    /// <summary>
    /// The bytes of a plugin as they would be had it been built against another version of the contract.
    /// </summary>
    public static byte[] BuiltForContract(string project, Version version)
    {
        var bytes = File.ReadAllBytes(Dll(project));
        using var image = new PEReader(new MemoryStream(bytes));
        var reader = image.GetMetadataReader();
        var contract = reader.AssemblyReferences
            .Single(handle => reader.GetString(reader.GetAssemblyReference(handle).Name) == "Moqsoa.Abstractions");

        // ECMA-335 II.22.5: a row of the AssemblyRef table starts with the parts of the version, two bytes each.
        var table = image.PEHeaders.MetadataStartOffset + reader.GetTableMetadataOffset(TableIndex.AssemblyRef);
        var row = (MetadataTokens.GetRowNumber(contract) - 1) * reader.GetTableRowSize(TableIndex.AssemblyRef);
        bytes[table + row] = (byte)version.Major;
        bytes[table + row + 2] = (byte)version.Minor;
        bytes[table + row + 4] = (byte)version.Build;
        return bytes;
    }
}
