using Moqsoa.Hosting.Binding;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Studies.Running;

/// <summary>
/// What a costly run has before its current stage starts: the known designs, and the evaluations of its earlier stages,
/// rated under the study as it is now.
/// </summary>
internal sealed class RunHistory(RunSettings settings, string? failureLogPath)
{
    /// <summary>An evaluation that failed under other values of these settings might succeed now.</summary>
    private static readonly string[] TimeoutAndRetryKeys = ["timeout", "retries"];

    public EvaluationTable Table { get; } = new(settings);

    /// <summary>An instance of the problem for the run's own thread to rate outputs with, if it has formulas.</summary>
    public Lazy<ISimulatedProblem?> Simulated { get; init; } = new(() => null);

    public FailureLog Failures { get; } = new(settings.Encoding.Shape, failureLogPath);

    /// <summary>The front for those who watch the run. The current stage adds to it.</summary>
    public FrontTracker Tracker { get; } = TrackKnown(settings);

    /// <summary>
    /// The evaluations of the earlier stages. All count against the budget, whether or not they are of use.
    /// </summary>
    public long Evaluations { get; private set; }

    /// <summary>The time that earlier stages of this same study took, which counts against a time limit.</summary>
    public TimeSpan Elapsed { get; private set; }

    /// <summary>Each earlier stage's header, and the evaluation count at its end.</summary>
    public List<(JournalHeader Header, long Evaluations)> Stages { get; } = [];

    /// <summary>How many evaluations the variables no longer allow.</summary>
    public long OutOfBounds { get; private set; }

    /// <summary>How many evaluations lack something that the objectives or constraints now need, by its name.</summary>
    public Dictionary<string, long> Lacking { get; } = [];

    /// <summary>Reads a run's earlier stages, and stores the front that they give for those who watch it.</summary>
    public static RunHistory Read(
        ResultsFolder folder, PlannedRun planned, RunSettings settings, ComponentFactory factory)
    {
        var problem = planned.Problem;
        var history = new RunHistory(settings, folder.Failures(planned.Key))
        {
            Simulated = new(
                () => problem.Simulator is null ? null : factory.Build<ISimulatedProblem>(problem.Component)),
        };
        if (RunStages.Earlier(folder, planned.Key) is [_, ..] journals)
            history.Load(folder, journals, planned, history.Simulated.Value);

        StorageException.Guard(() => PaidEvaluations.WriteStart(folder, planned, history.Tracker.Read()));
        return history;
    }

    /// <summary><paramref name="simulated"/> rates the raw outputs, if there are any.</summary>
    private void Load(ResultsFolder folder, List<string> journals, PlannedRun planned, ISimulatedProblem? simulated)
    {
        var problem = planned.Problem;
        var rater = new OutputRater(problem.Shape, simulated);
        var comparer = simulated?.OutputComparer ?? StringComparer.Ordinal;
        var values = new double[problem.Shape.Objectives.Count + problem.Shape.Constraints.Count];
        var storedColumns = Array.Empty<int>();
        var wouldFailAgain = true;
        var choices = problem.Shape.Variables.Select(variable => variable.Choices);
        foreach (var (header, entry) in RunStages.Evaluations(journals, choices))
        {
            if (Stages.Count == 0 || !ReferenceEquals(Stages[^1].Header, header))
            {
                var old = folder.ReadFingerprint(header.Problem);
                storedColumns = StoredColumns(header, old, problem, comparer, values.Length);
                wouldFailAgain = TimeoutAndRetryKeys.All(
                    key => old?.Parts.GetValueOrDefault(key) == problem.Fingerprint.Parts.GetValueOrDefault(key));
                Stages.Add((header, 0));
            }

            if (header.BelongsTo(planned))
                Elapsed = TimeSpan.FromSeconds(Math.Max(Elapsed.TotalSeconds, entry.Seconds));
            Evaluations = entry.Number;
            Stages[^1] = (header, Evaluations);
            if (entry.Design.Length != problem.Shape.Variables.Count || !problem.Shape.Allows(entry.Design))
            {
                OutOfBounds++;
                Tracker.Add([], []);
                continue;
            }

            for (var column = 0; column < values.Length; column++)
            {
                var stored = storedColumns[column];
                values[column] = stored >= 0 && stored < entry.Outputs?.Length ? entry.Outputs[stored] : double.NaN;
            }

            var outputs = entry.RawValues(rater.Outputs, comparer);
            var firstUnrated = entry.HasFailedOutright ? 0 : rater.Rate(entry.Design, outputs, values);
            if (firstUnrated is not { } unrated)
            {
                Table.AddGiven(entry.Design, values, entry.Number);
            }
            else if (entry.Error is null && storedColumns[unrated] < 0
                && rater.FirstMissing(unrated, outputs) is { } output)
            {
                var name = rater.Outputs[output];
                Lacking[name] = Lacking.GetValueOrDefault(name) + 1;
            }
            else
            {
                Failures.Add(entry, values);
                if (wouldFailAgain || entry.Error is null)
                    Table.AddGiven(entry.Design, values, entry.Number);
            }

            Tracker.Add(entry.Design, values);
        }
    }

    public static FrontTracker TrackKnown(RunSettings settings)
    {
        var tracker = new FrontTracker(StudySerializer.ToProblemInfo(settings));
        for (var i = 0; i < settings.Known?.Designs.Count; i++)
            tracker.AddKnown(settings.Known.Designs[i], settings.Known.Values[i]);
        return tracker;
    }

    /// <summary>
    /// For each objective and constraint, its position in a stage's entries, or -1 if it is not there.
    /// </summary>
    private static int[] StoredColumns(
        JournalHeader header, Fingerprint? old, ProblemEntry problem, StringComparer comparer, int count)
    {
        var before = old is null ? null : new ModelDefinitions(old, comparer);
        var now = new ModelDefinitions(problem.Fingerprint, comparer);
        var stored = header.Columns?.ToList() ?? [];
        return
        [
            .. problem.RunSettings.Encoding.Columns.Take(count)
                .Select(name => before?.MeansTheSame(name, now) == true ? stored.IndexOf(name) : -1),
        ];
    }
}
