using System.Reflection;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Loading;

/// <summary>What the running program offers to plugins: the contract, .NET, and its own libraries.</summary>
internal static class HostAssemblies
{
    private static readonly HashSet<string> Names = ReadNames();

    private static readonly Dictionary<string, Assembly> Contracts =
        new[] { typeof(IAlgorithm).Assembly, typeof(Dominance).Assembly }.ToDictionary(each => each.GetName().Name!);

    private static readonly Version ContractVersion = typeof(IAlgorithm).Assembly.GetName().Version!;

    /// <summary>The parts of .NET that the contract's types are made of. No plugin may have its own.</summary>
    public static HashSet<string> ContractReferences { get; } =
    [
        .. Contracts.Values.SelectMany(contract => contract.GetReferencedAssemblies(), (_, used) => used.Name!)
            .Where(name => name.StartsWith("System", StringComparison.Ordinal)),
    ];

    public static bool Contains(string name) => Names.Contains(name);

    /// <summary>Whether an assembly is part of the plugin contract, which every plugin shares with the host.</summary>
    public static bool IsContract(string name) => Contracts.ContainsKey(name);

    public static Assembly? Contract(string name) => Contracts.GetValueOrDefault(name);

    /// <summary>The error if an assembly needs a newer Moqsoa or .NET than is running, and otherwise null.</summary>
    public static string? TooOldError(AssemblyMetadata user, string name, Version version)
    {
        if (name == "System.Runtime" && version.Major > Environment.Version.Major)
            return $"it was built for .NET {version.Major}, but Moqsoa runs on .NET {Environment.Version.Major}.";
        if (Contract(name) is not { } contract || version <= ContractVersion)
            return null;

        var lack = "";
        if ((version.Major, version.Minor) == (ContractVersion.Major, ContractVersion.Minor))
        {
            // A program that is published as one file has no contract on disk to compare with.
            if (contract.Location == "")
                return null;

            // A newer patch release is accepted, unless the assembly uses something that it added.
            if (user.FirstUseMissingFrom(name, new DeclaredApi(contract.Location)) is not { } missing)
                return null;
            lack = $", which lacks {missing}";
        }

        return $"it was built for a newer contract, {name} {version.ToString(3)}, "
            + $"but this is Moqsoa {ContractVersion.ToString(3)}{lack}. "
            + "Update Moqsoa, or build the plugin against this version.";
    }

    private static HashSet<string> ReadNames()
    {
        var paths = (AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "").Split(Path.PathSeparator);
        return paths.Select(path => Path.GetFileNameWithoutExtension(path)).ToHashSet(StringComparer.OrdinalIgnoreCase);
    }
}
