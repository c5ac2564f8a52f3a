namespace Moqsoa.Operators;

/// <summary>After Knowles, Corne and Fleischer (2003).</summary>
[Component("hypervolume", "Keeps the non-dominated; when full, drops the least hypervolume contribution, which is sampled from five objectives on.")]
public sealed class HypervolumeArchive(HypervolumeArchive.Settings settings) : IArchive
{
    private readonly Scratch<int> storage = new();
    private ParetoSet set = null!;
    private LeastContributors contributors = null!;
    private int size;

    public Population Members => set.Members;

    public void Start(IRun run, int size)
    {
        this.size = settings.Size ?? size;
        set = new ParetoSet(run.Space);
        contributors = new LeastContributors(run, settings.Reference);
    }

    public void Add(Population candidates, IRun run)
    {
        set.Add(candidates);
        if (Members.Count <= size)
            return;
        var front = storage.Take(Members.Count);
        for (var i = 0; i < front.Length; i++)
            front[i] = i;
        contributors.Thin(Members, front, size);
        Members.Keep(front[..size]);
    }

    public sealed record Settings(
        [Setting("The most members; by default the algorithm's population.", Min = 1, Max = 100_000)] int? Size = null,
        [Setting(LeastContributors.ReferenceSummary, Min = 1.001, Max = 100)] double Reference = LeastContributors.DefaultReference);
}
