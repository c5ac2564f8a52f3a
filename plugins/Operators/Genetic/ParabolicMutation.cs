namespace Moqsoa.Operators;

/// <summary>
/// Coordinate search by parabolic interpolation. Two children probe one variable of a parent, and a child of the next
/// brood goes to the lowest point of the parabola through the three. On a smooth problem that settles the variable at
/// once, which random steps do only after many trials.
/// </summary>
[Component("parabolic", "Two children probe one variable, and a third goes to the lowest point of their parabola.")]
public sealed class ParabolicMutation(ParabolicMutation.Settings settings) : IVariation
{
    private readonly BroodItems<LineSearch?> searchesByBrood = new();
    private readonly Stack<LineSearch> probed = new(BroodItems<LineSearch?>.UsualSize);
    private readonly KindRouter kinds = new(OtherKinds.Unchanged, takesShares: true);
    private ObjectiveRanges? ranges;
    private Pool<LineSearch>? pool;

    /// <summary>The second probe of <see cref="halfProbed"/>, which may have to wait for the next brood.</summary>
    private Population? secondProbe;
    private LineSearch? halfProbed;

    public sealed record Settings(
        [Setting("The shortest probing step, as a share of the variable's range.", Min = 1e-12, Max = 0.5)]
        double Smallest = 0.01,
        [Setting("The longest. Steps are uniform on a log scale between the two.", Min = 1e-12, Max = 0.5)]
        double Largest = 0.3);

    public bool Changes(VariableKind kind) => kinds.Changes(kind);

    public bool Suits(SearchSpace space) => !kinds.Numbers(space).IsEmpty;

    public void Apply(Brood brood, IRun run)
    {
        if (!Suits(run.Space))
            return;

        var children = brood.Children;
        var searches = searchesByBrood.Start(children);
        for (var child = 0; child < children.Count; child++)
            searches.Add(TryInterpolate(brood, child) ? null : Probe(children, child, run));

        // If more searches wait than there are parents, they are dropped: by a later brood their parents will be gone.
        var areStale = probed.Count > brood.Parents.Count;
        while (areStale && probed.TryPop(out var search))
            pool!.Return(search);
    }

    public void Learn(Population children, Population survivors)
    {
        if (searchesByBrood.Find(children) is not { } searches)
            return;

        ranges ??= new ObjectiveRanges(children.Space.ObjectiveCount);
        ranges.Measure(survivors);
        for (var child = 0; child < searches.Count; child++)
        {
            if (searches[child] is not { } search || !search.Record(children, child, ranges))
                continue;
            if (double.IsNaN(search.Vertex))
                pool!.Return(search);
            else
                probed.Push(search);
        }

        searches.Clear();
    }

    private static Pool<LineSearch> NewPool(int objectiveCount) => new(() => new LineSearch(objectiveCount));

    /// <summary>The parent may have given way to a child since it was probed. That child then takes the step.</summary>
    private bool TryInterpolate(Brood brood, int child)
    {
        var parents = brood.Parents;
        while (probed.TryPop(out var search))
        {
            pool!.Return(search);
            for (var member = 0; member < parents.Count; member++)
            {
                if (parents.Serial(member) != search.Serial && parents.ParentSerial(member) != search.Serial)
                    continue;
                if (parents.Variables(member)[search.Variable] == search.Vertex)
                    break;
                brood.Children.Set(child, parents, member);
                brood.Children.Variables(child)[search.Variable] = search.Vertex;
                return true;
            }
        }

        return false;
    }

    private LineSearch Probe(Population children, int child, IRun run)
    {
        if (halfProbed is { } search)
        {
            children.Set(child, secondProbe!, 0);
            halfProbed = null;
            return search;
        }

        var space = run.Space;
        var j = kinds.Numbers(space)[run.Random.NextIndex(kinds.Numbers(space).Length)];
        var share = settings.Smallest * PortableMath.Pow(settings.Largest / settings.Smallest, run.Random.NextDouble());
        var step = Math.Max(share * (space.Upper[j] - space.Lower[j]), space.IsDiscrete(j) ? 1 : 0);
        pool ??= NewPool(space.ObjectiveCount);
        halfProbed = pool.Take();
        halfProbed.Start(children, child, j);
        secondProbe ??= new Population(space);
        secondProbe.Clear();
        secondProbe.Add(children, child);

        // Near a bound, both probes go inwards.
        var x = children.Variables(child)[j];
        children.Variables(child)[j] = x + step <= space.Upper[j] ? x + step : x - 2 * step;
        secondProbe.Variables(0)[j] = x - step >= space.Lower[j] ? x - step : x + 2 * step;
        return halfProbed;
    }
}
