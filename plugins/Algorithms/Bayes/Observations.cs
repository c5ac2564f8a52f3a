namespace Moqsoa.Algorithms;

/// <summary>Follows a run's history, and keeps what the models need of it in bounded memory and time.</summary>
internal sealed class Observations(IRun run, int trainingSize)
{
    private readonly SearchSpace space = run.Space;
    private readonly IEvaluationHistory history = run.History;
    private readonly TrainingSet training = new(run.Space, trainingSize);
    private readonly ParetoSet front = new(run.Space);
    private readonly HashSet<ulong> tried = [];
    private readonly Population arrivals = new(run.Space);
    private long followed;

    /// <summary>How many evaluations it has been given.</summary>
    public long Count { get; private set; }

    /// <summary>How many different designs are among them.</summary>
    public long TriedCount => tried.Count;

    public Population Training => training.Members;

    /// <summary>The non-dominated designs, thinned if there are many; or the least infeasible.</summary>
    public Population Front => front.Members;

    /// <summary>An acquisition's work on a front grows fast with the objectives.</summary>
    private int FrontCapacity => space.ObjectiveCount switch { <= 3 => 256, 4 => 128, _ => 64 };

    public bool HasTried(ulong key) => tried.Contains(key);

    public void Follow()
    {
        var (evaluated, dropped) = (history.Evaluated, history.Dropped);
        arrivals.Clear();
        for (var member = (int)Math.Max(0, followed - dropped); member < evaluated.Count; member++)
            arrivals.Add(evaluated, member);
        followed = dropped + evaluated.Count;
        Add(arrivals);
    }

    /// <summary>Adds those members that were evaluated before the run began to keep a history.</summary>
    public void AddUnrecorded(Population members)
    {
        arrivals.Clear();
        for (var member = 0; member < members.Count; member++)
        {
            if (members.Serial(member) != 0 && tried.Add(SnappedKey(members.Variables(member))))
                arrivals.Add(members, member);
        }

        arrivals.RestoreEvaluatedValues();
        Add(arrivals);
    }

    private void Add(Population members)
    {
        for (var member = 0; member < members.Count; member++)
        {
            space.Snap(members.Variables(member));
            tried.Add(PointKey.Of(members.Variables(member)));
        }

        Count += members.Count;
        training.Add(members);
        front.Add(members);
        if (Front.Count > FrontCapacity)
            Ranking.Thin(Front, FrontCapacity * 7 / 8);
    }

    private ulong SnappedKey(ReadOnlySpan<double> point)
    {
        double[] snapped = [.. point];
        space.Snap(snapped);
        return PointKey.Of(snapped);
    }
}
