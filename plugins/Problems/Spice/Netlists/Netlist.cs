namespace Moqsoa.Problems;

/// <summary>A SPICE netlist with the files that it needs, and the names that a study can set or read in it.</summary>
/// <param name="Folder">The folder of its file, which ngspice starts in.</param>
/// <param name="Files">What to put in a scratch folder.</param>
/// <param name="Parameters">The .param names outside subcircuits.</param>
/// <param name="Measurements">Its results.</param>
/// <param name="Reuse">How one process can simulate many designs, or null if each needs its own.</param>
internal sealed record Netlist(
    string Folder, FileSet Files, IReadOnlyList<string> Parameters, Measurements Measurements, Reuse? Reuse)
{
    /// <summary>The name of the netlist's copy.</summary>
    public const string FileName = "moqsoa.cir";

    /// <summary>The names of its models and subcircuits.</summary>
    public required IReadOnlySet<string> Models { get; init; }

    /// <summary>The choices that it has a place for.</summary>
    public required IReadOnlySet<string> UsedChoices { get; init; }

    /// <summary>What a netlist calls a variable. A name there cannot have brackets, so w[2] is w_2.</summary>
    public static string NameOf(Variable variable) => variable.List is null
        ? variable.Name
        : variable.Name.Replace('[', '_').Replace("]", "", StringComparison.Ordinal);
}
