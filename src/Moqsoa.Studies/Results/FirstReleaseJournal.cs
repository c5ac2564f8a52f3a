using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>Migrates a journal of release 1.0, which has objectives and constraints but no raw outputs.</summary>
internal static class FirstReleaseJournal
{
    /// <summary>
    /// Writes the journal again with its names, and with each raw output that a column merely repeats.
    /// </summary>
    public static void Migrate(ResultsFolder folder, RunKey run, JournalHeader named, SimulatorInfo? simulator)
    {
        var path = folder.Journal(run);
        var entries = JournalReader.Entries(path);
        if (simulator is not null)
        {
            var outputs = OutputsBehind(named, folder.ReadFingerprint(named.Problem)!, simulator);
            entries = entries.Select(entry => WithRawOutputs(entry, named.Columns!, outputs, simulator));
        }

        Journal.Write(path, named, entries);
    }

    /// <summary>For each column, the simulator's output that it holds unchanged, or null.</summary>
    public static string?[] OutputsBehind(JournalHeader named, Fingerprint old, SimulatorInfo simulator)
    {
        var definitions = new ModelDefinitions(old, simulator.Comparer);

        // An objective that is just the variable x has the column min_x or max_x.
        var variables = named.Variables!.SelectMany(name => new[] { name, "min_" + name, "max_" + name })
            .ToHashSet(simulator.Comparer);
        return
        [
            .. named.Columns!
                .Select(definitions.UndefinedNameBehind)
                .Select(name => name is null || variables.Contains(name) ? null : name),
        ];
    }

    private static JournalEntry WithRawOutputs(
        JournalEntry entry, IReadOnlyList<string> columns, string?[] outputs, SimulatorInfo simulator)
    {
        if (entry.Outputs?.Length != columns.Count)
            return entry;

        // The other columns are kept as text, so that they show in evaluations/ and no formula takes them for outputs.
        var raw = new Dictionary<string, double>();
        var computed = new Dictionary<string, string>();
        for (var column = 0; column < columns.Count; column++)
        {
            if (outputs[column] is { } output)
                raw[output] = entry.Outputs[column];
            else if (!simulator.Outputs.Contains(columns[column], simulator.Comparer))
                computed[columns[column]] = Csv.Number(entry.Outputs[column]);
        }

        return entry.With(new SimulatorOutputs(raw) { Texts = computed });
    }
}
