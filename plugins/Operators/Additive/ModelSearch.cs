namespace Moqsoa.Operators;

/// <summary>Teaches an <see cref="AdditiveModel"/>, and climbs it from each child.</summary>
internal sealed class ModelSearch
{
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
        neighbourhoods = Neighbourhood.AllOf(space, settings.Places);
        outputs = new double[space.ObjectiveCount + space.ConstraintCount];
        changes = new double[outputs.Length];
        before = new int[neighbourhoods.Sum(neighbourhood => neighbourhood.Length)];
        after = new int[before.Length];
        model = new AdditiveModel(neighbourhoods.Sum(neighbourhood => neighbourhood.FeatureCount), outputs.Length, settings.Replays);
        directions = new SearchDirections(space.ObjectiveCount);
    }

    public void Improve(Brood brood, RandomSource random)
    {
        if (neighbourhoods.Length == 0)
            return;

        model.Rehearse(random);
        directions.Draw(brood.Parents, random);
        var children = brood.Children;
        for (var child = 0; child < children.Count; child++)
        {
            children.Objectives(child).CopyTo(outputs);
            children.Constraints(child).CopyTo(outputs.AsSpan(objectiveCount));
            var neighbourhood = DrawNeighbourhood(random);
            neighbourhood.Load(children.Variables(child));
            Climb(neighbourhood, directions.For(children.Objectives(child)), random);
            neighbourhood.Store(children.Variables(child));
        }
    }

    public void Learn(Population parents, Population children)
    {
        for (var child = 0; child < children.Count; child++)
        {
            // A parent that an earlier operator has changed no longer matches its values; the model takes that as noise.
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

    /// <summary>Makes each move that promises a gain. If none does, it makes the one that promises least loss.</summary>
    private void Climb(Neighbourhood neighbourhood, ReadOnlySpan<double> weights, RandomSource random)
    {
        var (made, violation) = (0, Violation(outputs));
        var (leastBad, leastLoss) = (default(Move), (double.PositiveInfinity, double.PositiveInfinity));
        for (var trial = 0; trial < settings.Trials && made < settings.Moves; trial++)
        {
            var move = neighbourhood.Draw(random);
            neighbourhood.Predict(move, model, changes);
            var (newViolation, loss) = (0.0, 0.0);
            for (var m = 0; m < weights.Length; m++)
                loss += weights[m] * changes[m];
            for (var k = weights.Length; k < changes.Length; k++)
                newViolation += Math.Max(0, outputs[k] + changes[k]);

            if (newViolation < violation || (newViolation == violation && loss < 0))
            {
                neighbourhood.Make(move);
                for (var k = 0; k < outputs.Length; k++)
                    outputs[k] += changes[k];
                (made, violation) = (made + 1, newViolation);
            }
            else if (trial == 0 || newViolation < leastLoss.Item1 || (newViolation == leastLoss.Item1 && loss < leastLoss.Item2))
            {
                (leastBad, leastLoss) = (move, (newViolation, loss));
            }
        }

        if (made == 0)
            neighbourhood.Make(leastBad);
    }

    private double Violation(ReadOnlySpan<double> values)
    {
        var violation = 0.0;
        foreach (var value in values[objectiveCount..])
            violation += Math.Max(0, value);
        return violation;
    }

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
}
