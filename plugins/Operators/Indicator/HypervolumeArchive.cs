namespace Moqsoa.Operators;

/// <summary>A bounded archive by hypervolume contribution, after Knowles, Corne and Fleischer (2003).</summary>
[Component(
    "hypervolume",
    "Keeps the non-dominated; when full, drops the least hypervolume contribution, "
    + "which is sampled from five objectives on.")]
[Citation(
    "Knowles, J. D. and Corne, D. W. and Fleischer, M.",
    "Bounded archiving using the Lebesgue measure",
    2003, Proceedings = "Congress on Evolutionary Computation (CEC)", Pages = "2490-2497")]
public sealed class HypervolumeArchive(HypervolumeArchive.Settings settings) : IArchive
{
    private readonly Scratch<int> frontBuffer = new();
    private ParetoSet set = null!;
    private HypervolumeThinner thinner = null!;
    private int capacity;

    public Population Members => set.Members;

    public int MostMembers => settings.Size ?? 0;

    public void Start(IRun run, int size)
    {
        capacity = settings.Size ?? size;
        set = new ParetoSet(run.Space);
        thinner = new HypervolumeThinner(run, settings.Reference);
    }

    public void Add(Population candidates, IRun run)
    {
        set.Add(candidates);
        if (Members.Count <= capacity)
            return;
        var front = frontBuffer.Take(Members.Count);
        for (var i = 0; i < front.Length; i++)
            front[i] = i;
        thinner.Thin(Members, front, capacity);
        Members.Keep(front[..capacity]);
    }

    public sealed record Settings(
        [Setting("The most members; by default the algorithm's population.", Min = 1, Max = 100_000)] int? Size = null,
        [Setting(ReferenceSetting.Summary, Min = 1.001, Max = 100)]
        double Reference = ReferenceSetting.Default);
}
