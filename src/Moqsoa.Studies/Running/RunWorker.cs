using Moqsoa.Hosting.Binding;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Running;

/// <summary>Carries out single runs of a study and stores them. A run that fails is stored with its cause.</summary>
internal sealed class RunWorker(Study study, ResultsFolder folder, IServiceProvider services, Tally tally, CancellationToken stopping)
{
    public WorkerPool StartPool(ProblemEntry problem, int workers) => new(workers, () =>
    {
        var workshop = NewWorkshop();
        return (workshop.Build<IProblem>(problem.Recipe), workshop);
    });

    /// <summary><paramref name="pool"/> is given for a costly problem.</summary>
    public void Complete(PlannedRun planned, WorkerPool? pool)
    {
        stopping.ThrowIfCancellationRequested();
        var (problem, key) = (planned.Problem, planned.Key);
        var record = new RunRecord(problem.Origin.Id, planned.Algorithm.Origin.Id);
        if (planned.Algorithm.Imported is { } imported)
        {
            Store(key, record with { FrontDigest = Write(folder.Front(key), ObjectiveNames(problem), ImportedFront(imported[problem.Name][key.Run - 1], problem)) });
            tally.Finish(planned, null, null);
            return;
        }

        record = record with { Seed = Study.SeedOf(study.Settings.Seed, key.Run) };
        using var journal = pool is null ? null : StorageException.Guard(() => new Journal(folder.Journal(key), new JournalHeader(record.Problem, record.Algorithm), stopping));

        // A finished run is repeated only for new snapshots or a damaged file, and must end where it did.
        var earlier = folder.ReadRecord(key) is { Error: null } old && (old.Problem, old.Algorithm) == (record.Problem, record.Algorithm) ? old : null;
        var isWhole = earlier is not null && folder.ReadRun(key) is not null;
        if (isWhole && earlier!.Covers(problem.Terms.Snapshots))
        {
            // An overlapping shard has done it meanwhile.
            tally.Finish(planned, null, null);
            return;
        }

        try
        {
            var output = Execute(planned, problem.Terms with { StopAt = earlier?.Evaluations }, pool is null ? null : new PooledEvaluator(problem.Shape, pool, journal, stopping));
            Store(planned, record with { Seconds = earlier?.Seconds ?? Math.Round(output.Seconds, 6) }, output);
            tally.Finish(planned, output, null);
        }
        catch (Exception error) when (error is not StorageException && !stopping.IsCancellationRequested)
        {
            if (error is HopelessProblemException && journal?.LastNumber <= (problem.Terms.GiveUpAfter ?? Appraiser.CostlyPatience))
                journal.Discard();
            record = record with { Error = Blame.For(error, planned.Algorithm.Recipe, problem.Recipe), Trace = error is RunFailedException or InputException ? null : error.ToString() };
            if (!isWhole)
                Store(key, record);
            tally.Finish(planned, null, record.Error, hopeless: error is HopelessProblemException or InputException);
        }
    }

    private static IEnumerable<string> ObjectiveNames(ProblemEntry problem) => problem.Shape.Objectives.Select(objective => objective.Name);

    private static PointSet ImportedFront(PointSet points, ProblemEntry problem)
    {
        PointSet Flipped(PointSet set)
        {
            var values = set.Values.ToArray();
            problem.Terms.Coding.FlipSigns(values);
            return new PointSet(set.Dimension, values);
        }

        return Flipped(Dominance.Nondominated(Flipped(points)));
    }

    private static string Write(string path, IEnumerable<string> columns, PointSet rows)
    {
        var content = Csv.WriteNumbers(columns, rows);
        StorageException.Guard(() => WholeFile.Write(path, content));
        return Digest.Of(content);
    }

    private Workshop NewWorkshop() => new(services, study.Folder, stopping);

    private RunOutput Execute(PlannedRun planned, RunTerms terms, PooledEvaluator? pooled)
    {
        if (tally.WhyHopeless(planned.Problem) is { } cause)
            throw new InputException(cause);
        using var workshop = NewWorkshop();
        var algorithm = workshop.Build<IAlgorithm>(planned.Algorithm.Recipe);
        var evaluator = (IEvaluator?)pooled ?? new DirectEvaluator(workshop.Build<IProblem>(planned.Problem.Recipe));
        var run = new Run(terms, evaluator, Study.SeedOf(study.Settings.Seed, planned.Number), folder.Failures(planned.Key), stopping);
        tally.Start(planned, () => pooled?.Answered ?? run.Evaluations);
        return run.Execute(algorithm);
    }

    private void Store(PlannedRun planned, RunRecord record, RunOutput output)
    {
        var (terms, key) = (planned.Problem.Terms, planned.Key);
        Store(key, record with
        {
            Evaluations = output.Evaluations,
            FailedEvaluations = output.FailedEvaluations,
            MostBrokenConstraint = output.MostBrokenConstraint,
            FrontDigest = Write(folder.Front(key), terms.Coding.Columns, output.Front),
            InfeasibleDigest = output.LeastInfeasible.Count == 0 ? null : Write(folder.Infeasible(key), terms.Coding.Columns, output.LeastInfeasible),
            Snapshots = terms.Snapshots.Count == 0 ? null : terms.Snapshots,
            SnapshotsDigest = terms.Snapshots.Count == 0 ? null : Write(folder.Snapshots(key), ObjectiveNames(planned.Problem).Prepend("evaluations"), output.Snapshots),
        });
    }

    private void Store(RunKey key, RunRecord record) => StorageException.Guard(() => WholeFile.Write(folder.Record(key), Json.Line(record, Json.Indented.RunRecord)));
}
