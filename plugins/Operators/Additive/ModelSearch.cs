namespace Moqsoa.Operators;

/// <summary>Trains an <see cref="AdditiveModel"/>, and improves each child by hill climbing on it.</summary>
internal sealed class ModelSearch
{
    private const int TrialsPerVariable = 4, MostTrials = 1000;

    private readonly AdditiveSearch.Settings settings;
    private readonly Neighbourhood[] neighbourhoods;
    private readonly AdditiveModel model;
    private readonly SearchDirections directions;
    private readonly int objectiveCount;
    private readonly int[] before, after;

    /// <summary>The objectives and then the constraints: of the child so far, and what a move would add.</summary>
    private readonly double[] outputs, changes;

    public ModelSearch(SearchSpace space, AdditiveSearch.Settings settings)
    {
        (this.settings, objectiveCount) = (settings, space.ObjectiveCount);
        neighbourhoods = Neighbourhood.AllOf(space, settings.Order);
        outputs = new double[space.ObjectiveCount + space.ConstraintCount];
        changes = new double[outputs.Length];
        before = new int[neighbourhoods.Sum(neighbourhood => neighbourhood.Length)];
        after = new int[before.Length];
        model = new AdditiveModel(neighbourhoods.Sum(neighbourhood => neighbourhood.FeatureCount), outputs.Length);
        directions = new SearchDirections(space.ObjectiveCount);
    }

    /// <summary>Whether the space has nothing for it to model.</summary>
    public bool IsEmpty => neighbourhoods.Length == 0;

    /// <summary>Moves each child, which is still a copy of the same member of <paramref name="parents"/>.</summary>
    public void Improve(Brood brood, Population parents, RandomSource random)
    {
        model.Replay(random);
        directions.Draw(brood.Elite, random);
        var children = brood.Children;
        for (var child = 0; child < children.Count; child++)
        {
            parents.Objectives(child).CopyTo(outputs);
            parents.Constraints(child).CopyTo(outputs.AsSpan(objectiveCount));
            var neighbourhood = DrawNeighbourhood(random);
            neighbourhood.Load(children.Variables(child));
            Climb(neighbourhood, directions.For(parents.Objectives(child)), random);
            neighbourhood.Store(children.Variables(child));
        }
    }

    public void Learn(Population parents, Population children)
    {
        for (var child = 0; child < children.Count; child++)
        {
            if (children.HasFailed(child) || parents.HasFailed(child) || parents.Serial(child) == 0)
                continue;
            for (var m = 0; m < objectiveCount; m++)
                changes[m] = children.Objectives(child)[m] - parents.Objectives(child)[m];
            for (var c = 0; c < changes.Length - objectiveCount; c++)
                changes[objectiveCount + c] = children.Constraints(child)[c] - parents.Constraints(child)[c];
            ListFeatures(parents.Variables(child), before);
            ListFeatures(children.Variables(child), after);
            model.Observe(before, after, changes);
        }
    }

    /// <summary>Makes the moves that promise a gain. If none does, it makes the one that promises least loss.</summary>
    private void Climb(Neighbourhood neighbourhood, ReadOnlySpan<double> weights, RandomSource random)
    {
        var trials = settings.Trials ?? Math.Min(TrialsPerVariable * neighbourhood.Length, MostTrials);
        var limit = Math.Max(1, (int)PortableMath.Pow(settings.Moves + 1, random.NextDouble()));
        Array.Clear(changes);
        var (made, current) = (0, PredictedOutcome(weights));
        var (leastBad, leastBadOutcome) = (default(Move), current);
        for (var trial = 0; trial < trials && made < limit; trial++)
        {
            var move = neighbourhood.Draw(random);
            Array.Clear(changes);
            neighbourhood.Predict(move, model, changes);
            var outcome = PredictedOutcome(weights);
            if (outcome.IsBetterThan(current))
            {
                neighbourhood.Make(move);
                for (var k = 0; k < outputs.Length; k++)
                    outputs[k] += changes[k];
                made++;
                current = outcome with { Loss = 0 };
            }
            else if (trial == 0 || outcome.IsBetterThan(leastBadOutcome))
            {
                (leastBad, leastBadOutcome) = (move, outcome);
            }
        }

        if (made == 0)
            neighbourhood.Make(leastBad);
    }

    /// <summary>The outcome of adding <see cref="changes"/> to <see cref="outputs"/>.</summary>
    private Outcome PredictedOutcome(ReadOnlySpan<double> weights)
    {
        var (violation, loss) = (0.0, 0.0);
        for (var m = 0; m < weights.Length; m++)
            loss += weights[m] * changes[m];
        for (var k = weights.Length; k < changes.Length; k++)
            violation += double.MaxNative(0, outputs[k] + changes[k]);
        return new Outcome(violation, loss);
    }

    /// <summary>Each has a chance in proportion to its number of variables.</summary>
    private Neighbourhood DrawNeighbourhood(RandomSource random)
    {
        var (k, left) = (0, random.NextIndex(before.Length));
        while (left >= neighbourhoods[k].Length)
            left -= neighbourhoods[k++].Length;
        return neighbourhoods[k];
    }

    private void ListFeatures(ReadOnlySpan<double> point, Span<int> features)
    {
        foreach (var neighbourhood in neighbourhoods)
        {
            neighbourhood.Load(point);
            neighbourhood.ListFeatures(features[..neighbourhood.Length]);
            features = features[neighbourhood.Length..];
        }
    }

    /// <summary>What a move promises: the violation after it, and the rise in the weighted objectives.</summary>
    private readonly record struct Outcome(double Violation, double Loss)
    {
        public bool IsBetterThan(Outcome other) =>
            Violation < other.Violation || (Violation == other.Violation && Loss < other.Loss);
    }
}
