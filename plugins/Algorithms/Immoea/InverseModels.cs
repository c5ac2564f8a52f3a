namespace Moqsoa.Algorithms;

/// <summary>
/// Makes each region's children. A model is a Gaussian process from one objective to one variable with zero mean, the
/// kernel f f' and a fixed noise, so its prediction has a closed form.
/// </summary>
internal sealed class InverseModels(SearchSpace space, int groupSize)
{
    private const double Noise = 1e-4;

    private readonly int[] variables = [.. Enumerable.Range(0, space.VariableCount)];
    private readonly Scratch<int> picks = new();
    private readonly Scratch<double> normals = new();

    public void Sample(Population population, Groups regions, Brood brood, RandomSource random)
    {
        var parents = picks.Take(population.Count);
        var count = 0;
        for (var region = 0; region < regions.Count; region++)
            count += DrawParents(population, regions[region], parents[count..], random);
        brood.Reset(population, population, parents[..count]);

        var noise = normals.Take(population.Count * Math.Min(groupSize, variables.Length));
        random.FillNormal(noise);
        for (int region = 0, child = 0; region < regions.Count; region++)
        {
            var members = regions[region];
            var share = Share(population, members);
            for (var m = 0; m < space.ObjectiveCount && share > 0; m++)
                Predict(brood.Children, child + m * share, share, m, Targets(population, members, m), noise, random);
            for (var end = child + (share > 0 ? share * space.ObjectiveCount : members.Length); child < end; child++)
            {
                foreach (ref var mate in brood.Mates(child))
                    mate = members[random.NextIndex(members.Length)];
            }
        }
    }

    /// <summary>The region's range of an objective, widened by half of it at each end.</summary>
    private static (double From, double To) Targets(Population population, ReadOnlySpan<int> members, int objective)
    {
        var (min, max) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var member in members)
        {
            var value = population.Objectives(member)[objective];
            (min, max) = (double.MinNative(min, value), double.MaxNative(max, value));
        }

        return (min - (max - min) / 2, max + (max - min) / 2);
    }

    /// <summary>The children that a region makes for each objective, or 0 if it can only copy its members.</summary>
    private int Share(Population population, ReadOnlySpan<int> members) =>
        members.Length < 2 * space.ObjectiveCount || population.HasFailed(members[0]) ? 0 : members.Length / space.ObjectiveCount;

    private int DrawParents(Population population, Span<int> members, Span<int> parents, RandomSource random)
    {
        var share = Share(population, members);
        if (share == 0)
        {
            members.CopyTo(parents);
            return members.Length;
        }

        for (var m = 0; m < space.ObjectiveCount; m++)
            random.Draw(members, share).CopyTo(parents[(m * share)..]);
        return share * space.ObjectiveCount;
    }

    /// <summary>The children are still copies of their parents, so they are their own training set.</summary>
    private void Predict(Population children, int first, int count, int objective, (double From, double To) targets, ReadOnlySpan<double> noise, RandomSource random)
    {
        var (width, stride) = (space.VariableCount, space.ObjectiveCount);
        var f = children.AllObjectives[(first * stride + objective)..];
        var squares = Noise;
        for (var j = 0; j < count; j++)
            squares += f[j * stride] * f[j * stride];

        var group = random.Draw(variables, groupSize);
        var (step, next) = ((targets.To - targets.From) / (count - 1), first * group.Length);
        foreach (var variable in group)
        {
            var x = children.AllVariables[(first * width + variable)..];
            var products = 0.0;
            for (var j = 0; j < count; j++)
                products += f[j * stride] * x[j * width];

            var (slope, spread) = (products / squares, random.NextDouble());
            var (lower, upper) = (space.Lower[variable], space.Upper[variable]);
            for (var j = 0; j < count; j++)
            {
                var target = targets.From + j * step;
                var value = target * slope + spread * Math.Sqrt(Noise + Noise * target * target / squares) * noise[next++];
                x[j * width] = value >= lower && value <= upper ? value : lower + random.NextDouble() * (upper - lower);
            }
        }
    }
}
