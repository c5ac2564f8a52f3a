namespace Moqsoa.Operators;

/// <summary>
/// Gaussian mutation of all variables, with one covariance matrix that all members share and teach. The step size
/// follows the share of children that survive. Steps come in mirrored pairs, whose second difference measures the
/// curvature wherever on the front the parent lies, and the shape follows that.
/// </summary>
[Component("covariance", "A normal step in all numbers, which learns its size and the directions of narrow valleys.")]
[Citation(
    "Glasmachers, Tobias and Krause, Oswin", "The Hessian estimation evolution strategy",
    2020, Proceedings = "Parallel Problem Solving from Nature (PPSN XVI)")]
public sealed class CovarianceMutation(CovarianceMutation.Settings settings) : IVariation
{
    private readonly BroodItems<MirroredPair> pairsByBrood = new();
    private readonly HashSet<long> survivorSerials = new(BroodItems<MirroredPair>.UsualSize);
    private readonly KindRouter kinds = new(OtherKinds.Unchanged, takesShares: true);
    private StepDistribution? distribution;
    private CurvatureUpdate? update;
    private Pool<MirroredPair>? pool;

    /// <summary>The second child of <see cref="openPair"/>, which may have to wait for the next brood.</summary>
    private Population? mirrorImage;
    private MirroredPair? openPair;

    public sealed record Settings(
        [Setting("The first step size, as a share of each variable's range.", Min = 1e-12, Max = 1)] double Step = 0.1,
        [Setting("The share of surviving children at which the step size stays as it is.", Min = 0.01, Max = 0.9)]
        double Success = 0.25);

    public bool Changes(VariableKind kind) => kinds.Changes(kind);

    public bool Suits(SearchSpace space) => !kinds.Numbers(space).IsEmpty;

    public void Apply(Brood brood, IRun run)
    {
        if (!Suits(run.Space))
            return;

        if (distribution is null || IsNewPopulation(brood.Parents))
            Start(run.Space);

        var children = brood.Children;
        mirrorImage ??= new Population(run.Space);
        var pairs = pairsByBrood.Start(children);
        for (var child = 0; child < children.Count; child++)
        {
            if (openPair is not null)
            {
                children.Set(child, mirrorImage, 0);
                pairs.Add(openPair);
                openPair = null;
                continue;
            }

            pairs.Add(openPair = pool!.Take());
            openPair.Start(children, child, run.Random);
            mirrorImage.Clear();
            mirrorImage.Add(children, child);
            distribution!.AddStep(openPair.Normals, children.Variables(child), mirrorImage.Variables(0));
        }
    }

    public void Learn(Population children, Population survivors)
    {
        if (distribution is null || pairsByBrood.Find(children) is not { } pairs)
            return;

        var surplus = CountSurvivors(children, survivors) - settings.Success * children.Count;
        var damping = 1 + Math.Sqrt(distribution.Width);
        distribution.Scale(PortableMath.Exp(Math.Clamp(surplus / damping, -0.5, 0.5)));
        for (var child = 0; child < pairs.Count; child++)
        {
            if (pairs[child].Record(children, child))
                update!.Add(pairs[child]);
        }

        pairs.Clear();
        update!.Apply(survivors);
    }

    /// <summary>After a restart no member has a parent, and the old population's steps are too short.</summary>
    private static bool IsNewPopulation(Population parents)
    {
        for (var member = 0; member < parents.Count; member++)
        {
            if (parents.ParentSerial(member) != 0)
                return false;
        }

        return parents.Count > 1;
    }

    private void Start(SearchSpace space)
    {
        int[] numbers = [.. kinds.Numbers(space)];
        pool ??= new Pool<MirroredPair>(() => new MirroredPair(space, numbers.Length));
        distribution = new StepDistribution(space, numbers, settings.Step);
        (update, openPair) = (new CurvatureUpdate(space, distribution, pool), null);
    }

    private int CountSurvivors(Population children, Population survivors)
    {
        var oldest = long.MaxValue;
        for (var child = 0; child < children.Count; child++)
            oldest = Math.Min(oldest, children.Serial(child));
        survivorSerials.Clear();
        for (var member = 0; member < survivors.Count; member++)
        {
            if (survivors.Serial(member) >= oldest)
                survivorSerials.Add(survivors.Serial(member));
        }

        var count = 0;
        for (var child = 0; child < children.Count; child++)
            count += survivorSerials.Contains(children.Serial(child)) ? 1 : 0;
        return count;
    }
}
