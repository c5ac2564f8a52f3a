using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>A circuit with its includes in place.</summary>
/// <param name="Text">From its title up to, but without, its .end.</param>
/// <param name="StartupFile">The .spiceinit beside it, if there is one.</param>
/// <param name="Parameters">The .param names outside subcircuits.</param>
/// <param name="Measurements">The results of .meas, and of meas and print in a .control block.</param>
internal sealed partial record Netlist(string Text, string? StartupFile, IReadOnlyList<string> Parameters, IReadOnlyList<string> Measurements)
{
    /// <summary>Whether .meas cards ask for several analyses with no .control block, of which ngspice 39 measures one.</summary>
    public bool HasUnmeasuredAnalysis { get; private init; }

    public static Netlist Of(string text, string? startupFile)
    {
        var (parameters, measurements, depth, inControl) = (new List<string>(), new List<string>(), 0, false);
        var (analyses, hasControl) = (new HashSet<string>(), false);
        foreach (var card in Continuation().Replace(Comment().Replace(text, ""), " ").Split('\n').Skip(1))
        {
            switch (card.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                case [".subckt", ..]:
                    depth++;
                    break;
                case [".ends", ..]:
                    depth--;
                    break;
                case [var block and (".control" or ".endc"), ..]:
                    (inControl, hasControl) = (block == ".control", true);
                    break;
                case [".param", ..] when depth == 0:
                    parameters.AddRange(Assigned().Matches(Bracketed().Replace(card, "0")).Select(match => match.Value));
                    break;
                case [".meas" or ".measure" or "meas", var analysis, var name, ..] words when inControl || words[0] != "meas":
                    analyses.Add(analysis);
                    measurements.Add(name);
                    break;
                case ["print", .. var names] when inControl:
                    measurements.AddRange(names);
                    break;
            }
        }

        return new Netlist(text, startupFile, parameters, measurements) { HasUnmeasuredAnalysis = analyses.Count > 1 && !hasControl };
    }

    [GeneratedRegex(@"^[ \t]*\*.*|(?:;|[ \t]\$[ \t]|[ \t]//).*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<!\s)\s*\n[ \t]*\+")]
    private static partial Regex Continuation();

    [GeneratedRegex(@"\{[^{}]*\}|'[^']*'")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\b\w+(?=\s*=(?!=))")]
    private static partial Regex Assigned();
}
