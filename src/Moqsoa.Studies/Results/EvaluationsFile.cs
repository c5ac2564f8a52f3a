using System.Text;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Writes evaluations/PROBLEM/ALGORITHM/RUN.csv from a run's journals: every design that it paid for, in order, with
/// all of the simulator's outputs. A last column gives the cause of each failure, if there were any.
/// </summary>
internal static class EvaluationsFile
{
    private static readonly Lock Writing = new();

    /// <summary>Writes the file unless it is newer than the journal.</summary>
    public static void Update(ResultsFolder folder, RunKey run)
    {
        var journal = folder.Journal(run);
        var written = File.GetLastWriteTimeUtc(folder.StandIns.Newest(folder.Evaluations(run)));
        if (File.Exists(journal) && written <= File.GetLastWriteTimeUtc(journal))
            Write(folder, run);
    }

    /// <summary>Brings the files of all runs up to date, except those that cannot be written now.</summary>
    public static void UpdateAll(ResultsFolder folder, Manifest manifest)
    {
        var runs =
            from problem in folder.HasCostlyRuns ? manifest.Problems : []
            from algorithm in manifest.Algorithms
            from run in Enumerable.Range(1, manifest.Runs)
            select new RunKey(problem.Name, algorithm.Name, run);
        foreach (var run in runs)
        {
            try
            {
                Update(folder, run);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // A folder may be read-only, and its report is still worth printing.
            }
        }
    }

    /// <summary>Threads take turns, so that a refresh that began earlier never replaces a run's final file.</summary>
    public static void Write(ResultsFolder folder, RunKey run)
    {
        lock (Writing)
            WriteFromJournals(folder, run);
    }

    /// <summary>Writes the file of a run that has no journal. Each entry must have its raw outputs.</summary>
    public static void Write(ResultsFolder folder, RunKey run, ProblemShape shape, IEnumerable<JournalEntry> entries)
    {
        using var content = new MemoryStream();
        var stage = JournalHeader.Of(shape);
        WriteTable(content, stage.Variables!, entries.Select(entry => (stage, entry)));
        folder.StandIns.Write(folder.Evaluations(run), content.ToArray());
    }

    private static void WriteFromJournals(ResultsFolder folder, RunKey run)
    {
        // A journal of release 1.0 does not name its numbers. It gets names when its run is continued.
        if (RunStages.LatestHeader(folder, run)?.Variables is not { } variables)
            return;

        var readAt = DateTime.UtcNow;
        var evaluations = RunStages.Evaluations([.. RunStages.Earlier(folder, run), folder.Journal(run)]);
        var path = folder.StandIns.Write(folder.Evaluations(run), stream => WriteTable(stream, variables, evaluations));

        // The journal may have grown meanwhile, and must then count as the newer of the two.
        File.SetLastWriteTimeUtc(path, readAt.AddSeconds(-1));
    }

    private static void WriteTable(
        Stream stream, IReadOnlyList<string> variables, IEnumerable<(JournalHeader, JournalEntry)> evaluations)
    {
        var outputs = new OrderedDictionary<string, int>();
        var hasFailures = false;
        foreach (var (stage, entry) in evaluations)
        {
            hasFailures |= entry.Error is not null;
            foreach (var name in OutputNames(stage, entry))
                outputs.TryAdd(name, outputs.Count);
        }

        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        writer.Write(Csv.Header(Header(variables, outputs.Keys, hasFailures)));
        var cells = new string[outputs.Count];
        foreach (var (stage, entry) in evaluations)
        {
            FillCells(cells, outputs, stage, entry);
            var design = entry.Design.Select((value, j) => Csv.Value(value, stage.ChoicesAt(j)));
            writer.Write(string.Join(',', design.Concat(cells)));
            writer.Write(hasFailures ? $",{Csv.Text(entry.Error ?? "")}\n" : "\n");
        }
    }

    /// <summary>A problem that is not an <see cref="ISimulatedProblem"/> has no outputs but its columns.</summary>
    private static IEnumerable<string> OutputNames(JournalHeader stage, JournalEntry entry)
    {
        var columns = entry.Outputs is null ? null : stage.Columns;
        IEnumerable<string> numbers = entry.Raw?.Keys ?? columns ?? [];
        return numbers.Concat(entry.Texts?.Keys ?? []);
    }

    /// <summary>A simulator may repeat a variable among its outputs, but no two columns may share a name.</summary>
    private static List<string> Header(IReadOnlyList<string> variables, IEnumerable<string> outputs, bool hasFailures)
    {
        var taken = new HashSet<string>(variables);
        string Unused(string name) => taken.Add(name) ? name : Unused(name + "_2");
        return [.. variables, .. outputs.Concat(hasFailures ? [KnownDesigns.FailureColumn] : []).Select(Unused)];
    }

    private static void FillCells(
        string[] cells, OrderedDictionary<string, int> outputs, JournalHeader stage, JournalEntry entry)
    {
        Array.Fill(cells, "");

        // An entry that was added after the header was written may have further outputs.
        void Set(string name, string cell)
        {
            if (outputs.TryGetValue(name, out var column))
                cells[column] = cell;
        }

        var numbers = entry.Raw ?? (stage.Columns ?? []).Zip(entry.Outputs ?? [], KeyValuePair.Create);
        foreach (var (name, value) in numbers)
            Set(name, Csv.Number(value));
        foreach (var (name, text) in entry.Texts ?? Enumerable.Empty<KeyValuePair<string, string>>())
            Set(name, Csv.Text(text));
    }
}
