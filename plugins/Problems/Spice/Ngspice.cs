using System.Globalization;
using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>Simulates one design in ngspice's batch mode, in a scratch folder of its own.</summary>
internal sealed partial class Ngspice(SpiceProblem.Settings settings, Netlist netlist, IReadOnlyList<string> outputs, IStudyContext study)
{
    private const string Deck = "moqsoa.cir";

    public double[] Run(string[] values)
    {
        var scratch = Directory.CreateTempSubdirectory("moqsoa-spice-");
        try
        {
            Prepare(scratch.FullName, values);
            using var child = new ChildProcess([settings.Program, "-b", Deck], scratch.FullName, study);
            child.Allow(settings.Timeout);
            child.CloseInput();
            return Measure(child);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private void Prepare(string scratch, string[] values)
    {
        foreach (var file in settings.Files ?? [])
        {
            var copy = Path.Join(scratch, file);
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(Path.Join(study.Folder, file), copy, overwrite: true);
        }

        if (netlist.StartupFile is { } startup)
            File.WriteAllText(Path.Join(scratch, ".spiceinit"), startup);

        // In ngspice the last definition of a parameter holds everywhere, also in the parameters derived from it.
        using var deck = File.CreateText(Path.Join(scratch, Deck));
        deck.Write(netlist.Text);
        foreach (var (name, value) in settings.Variables.Keys.Zip(values))
            deck.Write($".param {name}={value}\n");
        deck.Write(".end\n");
    }

    // The exit codes 0 and 1 tell little: 0 follows a failed measurement, and 1 follows a good .control block without 'quit'.
    private double[] Measure(ChildProcess child)
    {
        var results = outputs.ToDictionary(name => name, string? (_) => null, StringComparer.OrdinalIgnoreCase);
        try
        {
            while (child.ReadLine() is { } line)
            {
                if (Result().Match(line) is { Success: true } result && results.ContainsKey(result.Groups[1].Value))
                    results[result.Groups[1].Value] = result.Groups[2].Value;
            }
        }
        catch (TimeoutException)
        {
            throw child.Fail(string.Create(CultureInfo.InvariantCulture, $"ngspice timed out after {settings.Timeout.TotalSeconds} s. If it needs longer, raise 'timeout'."));
        }

        if (child.ExitCode is not (0 or 1))
            throw child.Fail($"ngspice exited with code {child.ExitCode}.");
        return [.. outputs.Select(name => Numbers.TryParse(results[name] ?? "", out var value) ? value : throw child.Fail(WhyMissing(name, child.ExitCode, results)))];
    }

    private string WhyMissing(string name, int? exitCode, Dictionary<string, string?> results) =>
        exitCode != 0 && results.Values.All(value => value is null)
            ? $"ngspice exited with code {exitCode} and no measurement."
            : $"ngspice gave no value for the measurement '{name}'." + (netlist.HasUnmeasuredAnalysis ? " In batch mode it may measure only its last analysis: run each one in a .control block." : "");

    [GeneratedRegex(@"^\s*([^\s=]+)\s*=\s*(\S+)")]
    private static partial Regex Result();
}
