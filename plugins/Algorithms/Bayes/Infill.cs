namespace Moqsoa.Algorithms;

/// <summary>
/// Chooses designs to evaluate (infill points) by an acquisition function times the chance of feasibility. After each
/// choice the models take their prediction for the outcome, so that the next design differs from it.
/// </summary>
internal sealed class Infill(IModel model, IAcquisition acquisition, int trainingSize, IRun run)
{
    private const int LeastParents = 6;

    /// <summary>The hyperparameters are tuned again when the data have grown by this share.</summary>
    private const double GrowthBetweenTunings = 0.3;

    /// <summary>
    /// The random draws in search of an untried design, per design tried. If only one is left, they miss it with a
    /// chance of e^-20.
    /// </summary>
    private const int DrawsPerTried = 20;

    /// <summary>Even a hopeless new design scores this, and so beats a repeat.</summary>
    private const double LowestScore = -1e300;

    private static readonly double LogHalf = PortableMath.Log(0.5);

    private readonly OutputModels models = new(model, run);
    private readonly ExpectedFront front = new(run.Space.ObjectiveCount);
    private readonly LocalSearch localSearch = new(run.Space, run.Random);
    private readonly HashSet<ulong> believed = [];
    private readonly Scratch<double> scoreBuffer = new();
    private bool isFitted;
    private long countAtFit;
    private double countForTuning;

    public Observations Observations { get; } = new(run, trainingSize);

    /// <summary>The best designs so far, near which candidates are worth trying.</summary>
    public Population Parents { get; } = new(run.Space);

    /// <summary>Fits the models to the evaluations so far. It returns false if too few have succeeded.</summary>
    /// <param name="leastNew">With fewer new evaluations than this, the models stay as they are.</param>
    public bool Update(int leastNew = 1)
    {
        Observations.Follow();
        if (!isFitted || Observations.Count - countAtFit >= leastNew)
            isFitted = TryFit();
        if (!isFitted)
            return false;

        var underWay = run.History.UnderWay;
        for (var i = 0; i < underWay.Count; i++)
            Believe(underWay[i]);
        return true;
    }

    /// <summary>
    /// Improves the best of the candidates by some steps of local search, writes it to <paramref name="design"/>, and
    /// returns which candidate it came from. Candidates are snapped to designs in place.
    /// </summary>
    public int Choose(Span<double> candidates, int refinementSteps, Span<double> design)
    {
        if (!front.IsEmpty)
            acquisition.Prepare(front.Points, front.Reference(run.Random), models.Objectives, run);
        var scores = Score(candidates);
        var best = LocalSearch.IndexOfHighest(scores);
        candidates.Slice(best * design.Length, design.Length).CopyTo(design);
        localSearch.Improve(design, scores[best], refinementSteps, Score);
        return best;
    }

    /// <summary>
    /// Replaces a repeat with a random untried design, if there is one. In a discrete space that is nearly used up,
    /// all the candidates near good designs may be repeats.
    /// </summary>
    public void ReplaceRepeat(Span<double> design)
    {
        var draws = DrawsPerTried * (Observations.TriedCount + believed.Count + 1);
        for (; draws > 0 && IsRepeat(design); draws--)
        {
            run.Space.Sample(design, run.Random);
            run.Space.Snap(design);
        }
    }

    /// <summary>Makes later choices expect that this design is being evaluated.</summary>
    public void Believe(ReadOnlySpan<double> design)
    {
        if (!believed.Add(PointKey.Of(design)))
            return;
        models.Predict(design);
        if (models.LogFeasibility[0] >= LogHalf)
            front.Add(models.PredictedObjectives(0));
        models.Believe(design);
    }

    private bool IsRepeat(ReadOnlySpan<double> design)
    {
        var key = PointKey.Of(design);
        return believed.Contains(key) || (Observations.HasTried(key) && !run.History.IsNoisy);
    }

    private bool TryFit()
    {
        var (training, best) = (Observations.Training, Observations.Front);
        var penalties = new PenaltyValues(training, best);
        List<int> usable = [.. Enumerable.Range(0, training.Count).Where(i => penalties.IsUsable(training, i))];
        if (usable.Count < 2)
            return false;

        countAtFit = Observations.Count;
        var tune = countAtFit >= countForTuning;
        if (tune)
            countForTuning = countAtFit * (1 + GrowthBetweenTunings);
        models.Fit(training, usable, tune);
        believed.Clear();
        front.Reset(training, usable);

        Parents.Clear();
        for (var member = 0; member < best.Count; member++)
        {
            if (penalties.IsUsable(best, member))
                Parents.Add(best, member);
        }

        if (run.History.IsNoisy)
            ExpectPredictedValues(training);
        else
            ExpectObservedValues();
        if (Parents.Count < LeastParents)
        {
            Parents.Gather(training, [.. usable]);
            Parents.Keep([.. Ranking.BestIndices(Parents, LeastParents)]);
        }

        return true;
    }

    private void ExpectObservedValues()
    {
        for (var member = 0; member < Parents.Count; member++)
        {
            if (Parents.Violation(member) == 0)
                front.AddNondominated(Parents.Objectives(member));
        }
    }

    /// <summary>Under noise the best values seen are partly luck, which a new design should not have to beat.</summary>
    private void ExpectPredictedValues(Population members)
    {
        models.Predict(members.AllVariables);
        for (var member = 0; member < members.Count; member++)
        {
            if (models.LogFeasibility[member] >= LogHalf)
                front.Add(models.PredictedObjectives(member));
        }
    }

    /// <summary>Until a feasible design is known, a candidate's score is its chance of being one.</summary>
    private Span<double> Score(Span<double> candidates)
    {
        var width = run.Space.VariableCount;
        var scores = scoreBuffer.Filled(candidates.Length / width, 0);
        for (var i = 0; i < scores.Length; i++)
            run.Space.Snap(candidates.Slice(i * width, width));
        models.Predict(candidates);
        if (!front.IsEmpty)
            acquisition.Score(models.Means, models.Deviations, scores);
        for (var i = 0; i < scores.Length; i++)
        {
            var score = double.MaxNumber(scores[i] + models.LogFeasibility[i], LowestScore);
            scores[i] = IsRepeat(candidates.Slice(i * width, width)) ? double.NegativeInfinity : score;
        }

        return scores;
    }
}
