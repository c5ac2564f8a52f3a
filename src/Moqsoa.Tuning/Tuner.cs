using System.Globalization;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Toolkit;
using Moqsoa.Tuning.Planning;
using Moqsoa.Tuning.Racing;

namespace Moqsoa.Tuning;

/// <summary>
/// Automatic algorithm configuration: races the candidate configurations of a study's <c>tune</c> block, and writes
/// the winner to the results folder.
/// </summary>
internal sealed class Tuner(Study study, TuningPlan plan, ResultsFolder folder, IServiceProvider services)
{
    public string PresetFile => folder.At("tuned.yaml");

    public string CandidatesFile => folder.At("candidates.csv");

    /// <summary>Runs all races. The test of the winner is planned, and left for the caller to run.</summary>
    /// <param name="options">The races run in many small batches, and its progress refers to the current batch.</param>
    /// <param name="onBatchStarting">Is told before each batch how many runs of the budget are done.</param>
    /// <param name="onRaceEnded">Is given the result of each race.</param>
    /// <param name="stopping">Interrupts the tuning.</param>
    public TuningOutcome Tune(
        RunnerOptions options,
        Action<int> onBatchStarting,
        Action<RaceResult> onRaceEnded,
        CancellationToken stopping)
    {
        var racesFolder = new ResultsFolder(folder.At("races"));
        RequireOwnFiles(racesFolder);
        using var folderLock = new StudyRunner(services).LockExclusive(folder, stopping);
        PrepareFolders(racesFolder, options.Fresh);

        var evaluator = new CandidateEvaluator(
            study, plan.Metric, racesFolder, services, options, onBatchStarting, stopping);
        var search = new IteratedRace(plan.Space, plan.Settings, study.Problems.Count, study.Settings.Seed, evaluator);

        // Until a race has ended with scores, the untuned algorithm counts as the winner.
        var lastRace = new RaceResult(
            Number: 0, CandidateCount: 1, BlockCount: 0, Elites: search.Candidates, RunsUsed: 0);
        foreach (var race in search.RunRaces().TakeWhile(_ => evaluator.HasScores))
        {
            lastRace = race;
            onRaceEnded(race);
        }

        if (search.Candidates.Count == 1)
        {
            throw new InputException(
                $"{plan.Space.Settings[0].Path.Location}: no values of tune.vary were found that "
                + $"{plan.Space.Untuned.Name} accepts and does not have already.");
        }

        FolderCleaner.RemoveTemporaries(racesFolder);

        var winner = lastRace.Elites[0];
        var tuned = winner.Algorithm with { Name = FindFreeName(winner.Algorithm) };
        var preset = FormatPreset(tuned, winner, lastRace.RunsUsed);
        Study? test = null;
        if (evaluator.HasScores)
        {
            AtomicFile.Write(PresetFile, preset);
            folder.StandIns.Write(CandidatesFile, FormatCandidates(search, lastRace));
            test = TestStudy(winner.IsUntuned ? null : tuned);
        }

        return new TuningOutcome(winner, preset, test, evaluator.Failures, lastRace.RunsUsed, evaluator.RunsReused);
    }

    private static Mapping MappingOf(string key, Node value) => new(default, [new MappingEntry(key, value)]);

    private static string BlankIfZero(int number) => number == 0 ? "" : number.ToString(CultureInfo.InvariantCulture);

    /// <summary>As a cell of text, a negative number would get an apostrophe, and no longer read as a number.</summary>
    private static string ValueCell(string value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _) ? value : Csv.Text(value);

    /// <summary>Every tuning leaves a races folder. Without one, files with our names must be the user's own.</summary>
    private void RequireOwnFiles(ResultsFolder racesFolder)
    {
        MissingRuns.RequireOwnFolder(folder);
        string[] outputFiles = [PresetFile, CandidatesFile];
        if (!Directory.Exists(racesFolder.Root) && outputFiles.FirstOrDefault(Path.Exists) is { } usersFile)
        {
            throw new InputException(
                $"{usersFile} is not from a tuning, and would be overwritten. Choose another folder with --out.");
        }
    }

    private void PrepareFolders(ResultsFolder racesFolder, bool fresh)
    {
        Directory.CreateDirectory(racesFolder.Root);
        if (fresh)
        {
            FolderCleaner.RemoveResults(folder);
            FolderCleaner.RemoveResults(racesFolder);
        }

        // This throws if the stored runs of an earlier test conflict with the study, which the user should learn
        // before the races and not after them.
        MissingRuns.Find(TestStudy(null).Runs, folder);
    }

    /// <summary>The study that tests the winner. <paramref name="tuned"/> is null if that is the untuned one.</summary>
    private Study TestStudy(AlgorithmEntry? tuned)
    {
        var otherMetrics = study.Metrics
            .Where(metric => !metric.Info.Name.Equals(plan.Metric.Info.Name, StringComparison.OrdinalIgnoreCase));
        return study with
        {
            Settings = study.Settings with { Runs = plan.TestRuns, Published = null },
            Problems = plan.TestProblems,
            Algorithms = tuned is null ? plan.Baselines : [tuned, .. plan.Baselines],
            Metrics = [plan.Metric, .. otherMetrics],
            Compare = study.Compare with { Against = (tuned ?? plan.Baselines[0]).Name },
            Published = [],
            Sections = [],
        };
    }

    /// <summary>
    /// The stored test runs of an earlier winner keep their name, such as <c>nsga2-tuned</c>. A different winner then
    /// gets the next one, <c>nsga2-tuned-2</c>.
    /// </summary>
    private string FindFreeName(AlgorithmEntry winner)
    {
        var name = plan.PresetName;
        for (var number = 2; IsNameTaken(winner with { Name = name }); number++)
            name = $"{plan.PresetName}-{number}";
        return name;
    }

    private bool IsNameTaken(AlgorithmEntry tuned) =>
        plan.Baselines.Any(baseline => baseline.Name == tuned.Name)
        || TestStudy(tuned).Runs.Any(run => run.Algorithm.Name == tuned.Name && IsStoredWithOtherSettings(run));

    /// <summary>A finished run names its algorithm in its record, and an interrupted one in its journal.</summary>
    private bool IsStoredWithOtherSettings(PlannedRun run)
    {
        var storedFingerprint = folder.ReadRun(run.Key)?.Record.Algorithm
            ?? RunStages.LatestHeader(folder, run.Key)?.Algorithm;
        return storedFingerprint is not null && storedFingerprint != run.Algorithm.Fingerprint.Id;
    }

    private string FormatPreset(AlgorithmEntry tuned, Candidate winner, int runs)
    {
        var problems = string.Join(", ", study.Problems.Select(problem => problem.Name));
        return $"# {plan.Space.Untuned.Name} tuned for {plan.Metric.Info.Name} on {problems} in {runs} runs.\n"
            + (winner.IsUntuned ? "# No candidate beat the untuned settings, so these are the same.\n" : "")
            + YamlWriter.Block(MappingOf("presets", MappingOf(tuned.Name, tuned.Component.Resolved)));
    }

    /// <summary>The text of candidates.csv. Only the elites of the last race have a place.</summary>
    private string FormatCandidates(IteratedRace search, RaceResult lastRace)
    {
        var blocksRun = search.BlocksRun;
        var elites = lastRace.Elites.ToList();
        string Row(Candidate candidate)
        {
            string[] cells =
            [
                BlankIfZero(candidate.Number),
                BlankIfZero(candidate.FirstRace),
                BlankIfZero(blocksRun[candidate].Count()),
                BlankIfZero(elites.IndexOf(candidate) + 1),
                .. plan.Space.ValuesOf(candidate.Algorithm).Select(ValueCell),
                CandidateEvaluator.FolderName(candidate),
            ];
            return string.Join(',', cells) + "\n";
        }

        var settingPaths = plan.Space.Settings.Select(setting => setting.Path.Text);
        return Csv.Header(["candidate", "race", "runs", "place", .. settingPaths, "folder"])
            + string.Concat(search.Candidates.Select(Row));
    }
}
